// `const` and `let`.
import type { Use } from "../analysis/places.js";
import { type Expression, type NamedPlace, operandValues, type TreeNode } from "../syntax/tree.js";
import type { Declared } from "./declarations.js";
import type { Reporter, Site } from "./reporter.js";

const EDITS: ReadonlySet<string> = new Set(["LAPPEND", "LINSERT", "LREPLACE"]);

/** Whether a value is the variable's own list, edited. */
function editsItself(value: Expression, key: string): boolean {
  if (value.type !== "builtin" || !EDITS.has(value.row.name)) return false;
  const [list] = operandValues(value);
  return list.type === "read" ? list.place.type === "named" && list.place.key === key : editsItself(list, key);
}

function changes(node: TreeNode, use: Use): boolean {
  if (use !== "array") return use !== "read" && use !== "exists" && use !== "link";
  if (node.type !== "builtin") return false;
  const { name } = node.row;
  if (name !== "ARRAY VALUE") return name === "ARRAY SET" || name === "ARRAY INCR" || name === "ARRAY UNSET";
  const store = operandValues(node)[2];
  return store?.type === "literal" && !/^(0|false|no|off)$/i.test(store.text);
}

export class ConstantRules {
  private readonly reporter: Reporter;
  /** Where each has been given its value. */
  private readonly givers = new Map<Declared, Site>();

  constructor(reporter: Reporter) {
    this.reporter = reporter;
  }

  /** A parameter has its value from the start. */
  give(declared: Declared, site: Site): void {
    this.givers.set(declared, site);
  }

  check(declared: Declared, site: Site, node: TreeNode, place: NamedPlace, use: Use, isInLoop: boolean): void {
    const { binding, name } = declared;
    if (binding === "variable" || !changes(node, use)) return;
    const isEdit =
      place.index ||
      use === "array" ||
      node.type === "lappend" ||
      (node.type === "set" && editsItself(node.value, place.key));
    if (binding === "let" && isEdit) return;
    const giver = this.givers.get(declared);
    const canGive =
      node.type === "set" || use === "output" || (node.type === "builtin" && node.row.name === "ARRAY SET");
    const isSameCommand = giver?.file === site.file && giver.start === site.start;
    if (canGive && !isInLoop && (!giver || isSameCommand)) {
      this.give(declared, site);
      return;
    }
    const message = `${name} is declared ${binding}, and cannot be ${binding === "const" ? "changed" : "set again"}`;
    const hint =
      canGive && !giver
        ? "this is inside a loop: set it before the loop"
        : `use another variable, or remove ${binding}`;
    this.reporter.error(site, "constant", message, { hint, related: { ...declared, message: "it is declared here" } });
  }
}
