// Where the value of a word comes from.
import { type BuiltinCall, type Expression, operandValues, type Place, type TreeNode } from "../../syntax/tree.js";
import { outline } from "../../syntax/word.js";
import type { Site } from "../reporter.js";
import { arrayPlace } from "../typing.js";
import type { Usage } from "../usage.js";
import type { Variables } from "../variables.js";
import type { LatestValues } from "./latest-values.js";
import type { Holder, WordFlow } from "./word-flow.js";

/** The word `true` or `false`, or a list of them. */
export function isFlag(word: TreeNode): boolean {
  return word.type === "literal" && word.text.length < 1000 && /^\s*((true|false)(\s+|$))+$/i.test(word.text);
}

/** Such a parameter is followed for each call apart, since it is often a default. */
export function isHandedBack({ parameter, isReturned, writtenBy }: Usage): boolean {
  return parameter !== undefined && isReturned && writtenBy.size === 0;
}

/** Elements are told apart by the field at the end of their key. Numbers and computed keys are all one. */
function fieldOf(key: Expression): string {
  return /[\p{L}_][\p{L}\p{Nd}_]*$/u.exec(outline(key, " ").slice(-60))?.[0] ?? "*";
}

/** The point that a walk has reached. */
export interface Position {
  readonly loops: number;
  site(word: Expression): Site;
}

export class WordCopies {
  private readonly variables: Variables;
  private readonly flow: WordFlow;
  private readonly values: LatestValues;
  private readonly position: Position;

  constructor(variables: Variables, flow: WordFlow, values: LatestValues, position: Position) {
    this.variables = variables;
    this.flow = flow;
    this.values = values;
    this.position = position;
  }

  usageAt(place: Place | undefined): Usage | undefined {
    if (place?.type !== "named") return undefined;
    const usage = this.variables.find(place.key);
    const isGlobalRead = this.variables.analysis.options.compat && usage?.writers.size === 0;
    return (isGlobalRead && this.variables.globals.get(place.key)) || usage;
  }

  sourcesOf(place: Place | undefined, key = place?.type === "named" ? place.index : undefined): Holder[] {
    const usage = this.usageAt(place);
    if (!usage) return [];
    if (!key) return this.values.sources(usage, this.position.loops);
    const field = fieldOf(key);
    return field === "*"
      ? [this.flow.holder(usage, "(any)")]
      : [this.flow.holder(usage, field), this.flow.holder(usage, "(each)")];
  }

  /** Lets a word's value reach a holder, inside `depth` more lists. */
  copy(word: Expression, to: Holder, depth = 0): void {
    const from = (holders: readonly Holder[]): void => {
      for (const holder of holders) holder.targets.set(to, depth);
    };
    if (word.type === "literal") {
      if (/^false$/i.test(word.text)) this.flow.store(to, depth, this.position.site(word));
      if (isFlag(word) && /false/i.test(word.text)) this.flow.store(to, depth + 1, this.position.site(word));
    } else if (word.type === "read") from(this.sourcesOf(word.place));
    else if (word.type === "set") this.copy(word.value, to, depth);
    else if (word.type === "normalize") this.copy(word.operand, to, depth);
    else if (word.type === "join" && word.parts.length === 1) this.copy(word.parts[0], to, depth);
    else if (word.type === "conditional") for (const arm of [word.whenTrue, word.whenFalse]) this.copy(arm, to, depth);
    else if (word.type === "call") {
      from([this.flow.holder(word.key)]);
      this.variables.parametersOf(word.key).forEach((parameter, at) => {
        if (isHandedBack(parameter) && word.args[at]) this.copy(word.args[at], to, depth);
      });
    } else if (word.type === "builtin") this.copyResult(word, to, depth);
  }

  private copyResult(word: BuiltinCall, to: Holder, depth: number): void {
    const [first, second] = operandValues(word);
    if (word.row.name === "LINDEX") this.copy(first, to, depth - word.operands.length + 1);
    else if (word.row.name === "ARRAY VALUE") {
      for (const holder of this.sourcesOf(arrayPlace(word), first)) holder.targets.set(to, depth);
      if (second) this.copy(second, to, depth);
    } else if (word.row.name === "LIST" && operandValues(word).every(isFlag)) {
      // Other lists may be records, whose fields an index tells apart.
      for (const item of operandValues(word)) this.copy(item, to, depth + 1);
    }
  }

  storeElement(array: Place | undefined, key: Expression, value: Expression): void {
    const usage = this.usageAt(array);
    if (!usage) return;
    const field = fieldOf(key);
    this.copy(value, this.flow.holder(usage, "(any)"));
    // A setter that takes both the key and the value would make every field suspect.
    if (field !== "*" || value.type === "literal")
      this.copy(value, this.flow.holder(usage, field === "*" ? "(each)" : field));
  }
}
