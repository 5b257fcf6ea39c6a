// EOF is 1 only once a read has met the end, so a loop that tests it before GETS also handles an empty last "line".
import { constantOf } from "../../analysis/constants.js";
import { eachPlace, isWrite } from "../../analysis/places.js";
import { type BuiltinCall, type Expression, operandValues, type TreeNode, type While } from "../../syntax/tree.js";
import { contains, walk } from "../../syntax/walk.js";
import { testsOf } from "../walker.js";
import { isCommand, type Spot } from "./spot.js";

/** The EOF of a test that holds while that has the given truth. */
function eofIn(test: Expression, truth: boolean): BuiltinCall | undefined {
  if (test.type === "builtin") return truth && test.row.name === "EOF" ? test : undefined;
  if (test.type === "not") return eofIn(test.operand, !truth);
  if (test.type === "booleanTest") return eofIn(test.operand, truth === test.truth);
  if (test.type === "logical") return eofIn(test.left, truth) ?? eofIn(test.right, truth);
  if (test.type !== "comparison" || (test.operator !== "==" && test.operator !== "!=")) return undefined;
  const other = constantOf(test.right);
  return other === undefined ? undefined : eofIn(test.left, truth === ((other !== 0) === (test.operator === "==")));
}

/** The loop's EOF, and the statements that it guards. */
function guardOf({ test, body }: While): [BuiltinCall | undefined, readonly TreeNode[]] {
  const [first] = body;
  const [branch] = first?.type === "if" ? first.branches : [];
  const early = branch?.body.at(-1)?.type === "break" ? eofIn(branch.test, true) : undefined;
  return early ? [early, body.slice(1)] : [eofIn(test, false), body];
}

/** A SET that keeps a value for this pass, and adds nothing up. */
function onlyHolds(command: Expression): boolean {
  if (command.type !== "set" || command.place.type !== "named" || command.place.index) return false;
  const { key } = command.place;
  return (
    !contains(command.value, (node) => node.type === "named" && node.key === key) || command.value.type === "builtin"
  );
}

/** Follows what a loop has read through its variables, to see whether anything depends on there being a line. */
class LineTracker {
  private readonly holders = new Set<string>();
  private readonly gets: TreeNode;
  private readonly spot: Spot;
  allowsForEnd = false;
  acts = false;

  constructor(gets: TreeNode, spot: Spot) {
    this.gets = gets;
    this.spot = spot;
  }

  private dependsOnLine(root: TreeNode): boolean {
    return contains(
      root,
      (node) => node === this.gets || isCommand(node, "EOF") || (node.type === "named" && this.holders.has(node.key)),
    );
  }

  private decides(node: TreeNode): boolean {
    if (node.type === "try") return this.dependsOnLine(node);
    if (node.type === "switch") return this.dependsOnLine(node.subject);
    if (node.type !== "call") return testsOf(node).some((test) => this.dependsOnLine(test));
    const [callee] = this.spot.analysis.definitions.get(node.key) ?? [];
    const mayDecide = callee?.proc?.body.some(({ type }) => type !== "command" && type !== "return") ?? true;
    return (mayDecide || callee.calls.size > 0) && this.dependsOnLine(node);
  }

  /** A loop that uses the line before its GETS reads ahead, and so meets the end in time. */
  isReadAhead(earlier: readonly TreeNode[]): boolean {
    const readsLine = (node: TreeNode): boolean => node.type === "read" && this.dependsOnLine(node);
    return earlier.some((statement) => contains(statement, readsLine));
  }

  follow(statement: TreeNode): void {
    walk([statement], (node) => {
      this.allowsForEnd ||= this.decides(node);
      eachPlace(node, (place, use) => {
        if (place.type === "named" && isWrite(use) && this.dependsOnLine(node)) this.holders.add(place.key);
      });
    });
    // An empty line has no words to loop over, and adds nothing to a text.
    if (statement.type !== "command") this.acts ||= statement.type !== "foreach";
    else {
      const { command } = statement;
      const addsNothing =
        command.type === "append" && command.suffix.type === "join" && command.suffix.parts.length === 1;
      this.acts ||= command !== this.gets && !onlyHolds(command) && !addsNothing;
    }
  }
}

export function checkReadLoop(loop: While, spot: Spot): void {
  const [eof, body] = guardOf(loop);
  if (!eof) return;
  const handle = spot.quote(operandValues(eof)[0]);
  const handleOf = ({ operands: [first] }: BuiltinCall): string =>
    first && "value" in first ? spot.quote(first.value) : "stdin";
  let gets: BuiltinCall | undefined;
  const at = body.findIndex(
    (statement) =>
      statement.type === "command" &&
      contains(statement, (node) => {
        if (isCommand(node, "GETS") && handleOf(node) === handle) gets = node;
        return gets !== undefined;
      }),
  );
  if (!gets) return;
  const tracker = new LineTracker(gets, spot);
  for (const statement of body.slice(at)) tracker.follow(statement);
  if (tracker.allowsForEnd || !tracker.acts || tracker.isReadAhead(body.slice(0, at))) return;
  const message = "EOF is 1 only after a read has met the end, so this loop makes one pass too many";
  spot.warn(eof, "eof-before-read", message, `write WHILE [GETS ${handle} line] >= 0 DO`);
}
