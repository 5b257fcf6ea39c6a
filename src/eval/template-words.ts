// Turns the words of a template into functions of its holes. None of them changes anything, so any may be run again.

import { normalized } from "../../runtime/values/arithmetic.js";
import { toText, type Value } from "../../runtime/values/value.js";
import { LOOKING, NUMBER_MARK } from "../syntax/templates.js";
import type { BuiltinCall, Expression, Operand, Place as WrittenPlace } from "../syntax/tree.js";
import { unsuited } from "../syntax/unsuited.js";
import { runtimeFunction } from "./lower-commands.js";
import { ARITHMETIC, comparisonOf, numberReader } from "./operations.js";
import { type Filled, Name, textWord } from "./template-holes.js";
import { TemplatePlace } from "./template-places.js";

export class Words {
  /** The holes that were found as operands. */
  readonly operands = new Set<number>();
  private readonly toNumber: (value: Value) => number;

  constructor(compat: boolean) {
    this.toNumber = numberReader(compat);
  }

  place(place: WrittenPlace): TemplatePlace {
    return place.type === "named" ? new TemplatePlace(place, place.index && this.value(place.index)) : unsuited();
  }

  number(node: Expression): Filled<number> {
    const [word, toNumber] = [this.value(node), this.toNumber];
    return (frame, holes) => toNumber(word(frame, holes));
  }

  values(nodes: readonly Expression[]): Filled<Value[]> {
    const words = nodes.map((node) => this.value(node));
    const [first, second] = words;
    if (words.length === 1) return (frame, holes) => [first(frame, holes)];
    if (words.length === 2) return (frame, holes) => [first(frame, holes), second(frame, holes)];
    return (frame, holes) => words.map((word) => word(frame, holes));
  }

  value(node: Expression): Filled {
    switch (node.type) {
      case "literal":
        return textWord(node.text);
      case "number": {
        const hole = node.value - NUMBER_MARK;
        if (!node.text.includes(`${NUMBER_MARK / 1000}`)) return () => node.value;
        this.operands.add(hole);
        return (_, holes) => (typeof holes[hole] === "number" ? holes[hole] : unsuited());
      }
      case "join": {
        const parts = this.values(node.parts);
        return (frame, holes) => parts(frame, holes).map(toText).join("");
      }
      case "read":
      case "exists": {
        const place = this.place(node.place);
        return node.type === "read"
          ? (frame, holes) => place.get(frame, holes)
          : (frame, holes) => +place.place(frame, holes).exists();
      }
      case "normalize": {
        const operand = this.value(node.operand);
        return (frame, holes) => normalized(operand(frame, holes));
      }
      case "arithmetic": {
        const [left, right, operate] = [this.number(node.left), this.number(node.right), ARITHMETIC[node.operator]];
        return (frame, holes) => operate(left(frame, holes), right(frame, holes));
      }
      case "comparison": {
        const [left, right, test] = [this.value(node.left), this.value(node.right), comparisonOf(node)];
        return (frame, holes) => +test(left(frame, holes), right(frame, holes));
      }
      default:
        return node.type === "builtin" && LOOKING.test(node.row.name) ? this.builtin(node) : unsuited();
    }
  }

  private builtin({ implementation, operands }: BuiltinCall): Filled {
    const run = runtimeFunction(implementation.run);
    const args = operands.map((operand) => this.operand(operand));
    return (frame, holes) => run(...args.map((arg) => arg(frame, holes))) as Value;
  }

  private operand(operand: Operand): Filled<unknown> {
    if (operand.as === "constant") return () => operand.constant;
    if ("place" in operand) {
      const name = operand.place.type === "named" ? new Name(operand.place.name) : unsuited();
      return (frame, holes) => frame.array(name.text(frame, holes));
    }
    const word = this.value(operand.value);
    if (operand.as === "value") return word;
    const prepare = typeof operand.as === "object" ? runtimeFunction(operand.as.prepare) : String;
    return (frame, holes) => prepare(toText(word(frame, holes)));
  }
}
