// The word `false` tests as true. This follows it through variables, elements, lists, parameters and results.
import type { Analysis } from "../../analysis/model.js";
import { eachPlace, isWrite } from "../../analysis/places.js";
import {
  type Block,
  type Expression,
  operandValues,
  type Place,
  type Statement,
  type TreeNode,
} from "../../syntax/tree.js";
import { blocksOf, eachChild, isLoop, isStatement, mayComplete, walk } from "../../syntax/walk.js";
import type { Reporter, Site } from "../reporter.js";
import { arrayPlace } from "../typing.js";
import type { Usage } from "../usage.js";
import type { Variables } from "../variables.js";
import { ScopeWalker, testsOf } from "../walker.js";
import { pairsOf, writtenItems } from "../written-lists.js";
import { LatestValues } from "./latest-values.js";
import { isCommand } from "./spot.js";
import { isFlag, isHandedBack, type Position, WordCopies } from "./word-copies.js";
import { Holder, WordFlow } from "./word-flow.js";

const DEPARTURES: ReadonlySet<string> = new Set(["call", "eval", "invoke", "return", "break", "continue"]);
const COMPARERS: ReadonlySet<string> = new Set(["STRING EQUAL", "STRING COMPARE", "STRING MATCH", "STRING IS"]);
/** These give 0 or 1. */
const TRUTHS: ReadonlySet<string> = new Set(["comparison", "booleanTest", "logical", "not", "exists"]);

/** The words of a statement, without those of its blocks. */
function headOf(statement: Statement): TreeNode[] {
  const words: TreeNode[] = [];
  eachChild(statement, (child) => isStatement(child) || words.push(child));
  return words;
}

function comparedWords(node: TreeNode): readonly Expression[] | undefined {
  if (node.type === "comparison") return [node.left, node.right];
  return node.type === "builtin" && COMPARERS.has(node.row.name) ? operandValues(node) : undefined;
}

type Test = readonly [Holder, Site];

class Follower extends ScopeWalker implements Position {
  private readonly variables: Variables;
  private readonly flow: WordFlow;
  private readonly tests: Test[];
  private readonly values: LatestValues;
  private readonly copies: WordCopies;

  constructor(variables: Variables, flow: WordFlow, tests: Test[]) {
    super(variables.analysis, variables.scope);
    this.variables = variables;
    this.flow = flow;
    this.tests = tests;
    this.values = new LatestValues(flow);
    this.copies = new WordCopies(variables, flow, this.values, this);
  }

  get loops(): number {
    return this.loopDepth;
  }

  protected override block(body: Block): void {
    this.values.inBlock(() => {
      for (const statement of body) {
        const head = headOf(statement);
        const compared = this.comparedIn(statement, head);
        const visit = (): void => this.statement(statement, head);
        if (compared.length === 0) visit();
        else this.values.whileCompared(compared, isLoop(statement) || !blocksOf(statement).every(mayComplete), visit);
      }
    });
  }

  /** The variables that a statement compares with `true` or `false`. */
  private comparedIn(statement: Statement, head: readonly TreeNode[]): Usage[] {
    const words = statement.type === "switch" && head.some(isFlag) ? [statement.subject] : [];
    walk(head, (node) => {
      if (node.type === "booleanTest") words.push(node.operand);
      const sides = comparedWords(node);
      if (sides?.some(isFlag)) words.push(...sides);
    });
    return words.flatMap((word) => this.variables.readBy(word) ?? []);
  }

  private statement(statement: Statement, head: readonly TreeNode[]): void {
    if (statement.type === "proc") return;
    const loops = isLoop(statement) ? 1 : 0;
    this.loopDepth += loops;
    for (const word of head) this.visit(word);
    this.follow(statement);
    for (const block of blocksOf(statement)) this.block(block);
    this.loopDepth -= loops;
  }

  protected visit(node: TreeNode): void {
    if (node.type === "literal" || node.type === "number" || (node.type === "named" && !node.index)) return;
    this.visitChildren(node);
    this.follow(node);
  }

  private follow(node: TreeNode): void {
    const { copies } = this;
    for (const test of testsOf(node)) {
      if (TRUTHS.has(test.type)) continue;
      const holder = new Holder();
      copies.copy(test, holder);
      this.tests.push([holder, this.site(test)]);
    }
    eachPlace(node, (place, use) => {
      if (isWrite(use)) this.write(node, place);
    });
    if (node.type === "call") {
      this.variables.parametersOf(node.key).forEach((parameter, at) => {
        if (node.args[at]) copies.copy(node.args[at], this.flow.holder(parameter));
      });
    } else if (node.type === "return" && this.scope.proc && !this.isInSourcedFile) {
      const returned = this.variables.readBy(node.value);
      if (!returned || !isHandedBack(returned)) copies.copy(node.value, this.flow.holder(this.scope.proc.key));
    } else if (isCommand(node, "ARRAY SET")) {
      const words = writtenItems(operandValues(node)[0]) ?? [];
      for (const [key, value] of pairsOf(words)) copies.storeElement(arrayPlace(node), key, value);
    }
    if (DEPARTURES.has(node.type) || (node.type === "builtin" && node.implementation.callsProcs))
      this.values.departures++;
  }

  private write(node: TreeNode, place: Place): void {
    const { copies } = this;
    const usage = copies.usageAt(place);
    if (!usage || place.type !== "named") return;
    if (place.index) {
      if (node.type === "set") copies.storeElement(place, place.index, node.value);
      return;
    }
    const holder = new Holder();
    if (node.type === "set") copies.copy(node.value, holder);
    else if (node.type === "lappend") {
      for (const source of copies.sourcesOf(place)) source.targets.set(holder, 0);
      if (node.items.length === 1) copies.copy(node.items[0], holder, 1);
    } else if (node.type === "foreach") {
      const items = writtenItems(node.list);
      for (const item of items ?? [node.list]) copies.copy(item, holder, items ? 0 : -1);
    }
    this.values.assign(usage, holder, this.loopDepth);
  }
}

export function lintFalseWords({ program }: Analysis, all: readonly Variables[], reporter: Reporter): void {
  if (!program.files.some(({ source }) => /(?<!= ?)false/i.test(source.text))) return;
  const flow = new WordFlow();
  const tests: Test[] = [];
  for (const variables of all) new Follower(variables, flow, tests).run();
  flow.spread();
  for (const [{ words }, site] of tests) {
    const [word] = words;
    if (!word) continue;
    const tested = site.end - site.start > 40 ? "this" : site.file.source.text.slice(site.start, site.end);
    const isHere = word.file === site.file && word.start >= site.start && word.end <= site.end;
    reporter.warn(site, "false-is-true", `${tested} may be the word false, which tests as true`, {
      hint: `write 0 or [EXPR false] in place of the word, or test ${tested} == true`,
      related: isHere ? undefined : { ...word, message: "the word comes from here" },
    });
  }
}
