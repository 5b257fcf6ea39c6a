// Turns the words of a template into functions of its holes. None of them changes anything, so any may be run again.
import { normalized } from "../../runtime/values/arithmetic.js";
import { toText, type Value } from "../../runtime/values/value.js";
import { elementAt, filled } from "../../runtime/variables/computed-elements.js";
import type { Frame } from "../../runtime/variables/frame.js";
import { Element, type Place } from "../../runtime/variables/places.js";
import type { BuiltinCall, Expression, Operand, Place as WrittenPlace } from "../syntax/tree.js";
import { runtimeFunction } from "./lower-commands.js";
import { ARITHMETIC, comparisonOf, numberReader } from "./operations.js";

export type Filled<Result = Value> = (frame: Frame, holes: readonly Value[]) => Result;

/** Thrown where only the evaluator can tell what a text does. */
export const UNSUITED: unique symbol = Symbol("unsuited");

export function unsuited(): never {
  throw UNSUITED;
}

/** While a template is parsed, a hole is a name, or a number where an expression needs an operand. */
export const NAME_MARK: RegExp = /_h(\d+)_/;
export const NUMBER_MARK = 987_654_000;

/** The texts around a word's holes, and which holes those are. */
function holesIn(text: string): { readonly texts: string[]; readonly which: number[] } {
  const pieces = text.split(NAME_MARK);
  return { texts: pieces.filter((_, at) => at % 2 === 0), which: pieces.filter((_, at) => at % 2).map(Number) };
}

export function textWord(text: string): Filled {
  const { texts, which } = holesIn(text);
  if (which.length === 0) return () => text;
  const [only] = which;
  if (texts.length === 2 && texts.join("") === "") return (_, holes) => holes[only];
  return (_, holes) =>
    filled(
      texts,
      which.map((at) => holes[at]),
    );
}

/** A name that is read as one word after a `$` too. */
export function nameWord(text: string): Filled<string> {
  const word = textWord(text);
  let checked: Value | undefined;
  return (frame, holes) => {
    const name = word(frame, holes);
    if (name !== checked) checked = typeof name === "string" && /^[a-z_]\w*$/i.test(name) ? name : unsuited();
    return name as string;
  };
}

const LOOKING = /^(ARRAY (SIZE|EXISTS|NAMES|GET)|LIST|LLENGTH|LINDEX|LRANGE|STRING (LENGTH|INDEX|RANGE))$/;

export class Words {
  /** The holes that were found as operands. */
  readonly operands = new Set<number>();
  private readonly toNumber: (value: Value) => number;

  constructor(compat: boolean) {
    this.toNumber = numberReader(compat);
  }

  place(place: WrittenPlace): Filled<Place> {
    if (place.type !== "named") return unsuited();
    const name = nameWord(place.name);
    const { index } = place;
    if (!index) {
      return (frame, holes) => {
        const spelling = name(frame, holes);
        return frame.variable(spelling).spelt(spelling);
      };
    }
    const { texts, which } = holesIn(index.type === "literal" ? index.text : "");
    const pattern = texts.join("*");
    const hasShape = which.length > 0 && !texts.join("").includes("*") && !/\*[*\d]|\d\*/.test(pattern);
    const key = this.value(index);
    return (frame, holes) => {
      const spelling = name(frame, holes);
      const array = frame.variable(spelling).elements;
      if (!hasShape || pattern === "*") return new Element(array, key(frame, holes), spelling);
      return elementAt(
        array,
        spelling,
        pattern,
        which.map((at) => holes[at]),
      );
    };
  }

  number(node: Expression): Filled<number> {
    const [word, toNumber] = [this.value(node), this.toNumber];
    return (frame, holes) => toNumber(word(frame, holes));
  }

  values(nodes: readonly Expression[]): Filled<Value[]> {
    const words = nodes.map((node) => this.value(node));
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
          ? (frame, holes) => place(frame, holes).get()
          : (frame, holes) => +place(frame, holes).exists();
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
      const name = operand.place.type === "named" ? nameWord(operand.place.name) : unsuited();
      return (frame, holes) => frame.array(name(frame, holes));
    }
    const word = this.value(operand.value);
    if (operand.as === "value") return word;
    const prepare = typeof operand.as === "object" ? runtimeFunction(operand.as.prepare) : String;
    return (frame, holes) => prepare(toText(word(frame, holes)));
  }
}
