// The types of words and expressions. Nothing here reports; the rules do.

import { constantOf } from "../analysis/constants.js";
import type { Result } from "../commands/builtin.js";
import type { Arithmetic, BuiltinCall, Expression, Join, Place } from "../syntax/tree.js";
import { eachChild } from "../syntax/walk.js";
import { literalText } from "../syntax/word.js";
import type { Declared, DeclaredSignature } from "./declarations.js";
import {
  BOOLEAN,
  FLOAT,
  INTEGER,
  isContainer,
  isSame,
  listOf,
  SOME_NUMBER,
  STRING,
  type Type,
  typeOfSpelling,
  UNKNOWN,
} from "./types.js";
import { commandWords, writtenItems } from "./written-lists.js";

export interface Typed {
  readonly type: Type;
  /** The declaration that the type comes from. A rule is enforced only where one is involved. */
  readonly origin?: Declared;
  /** It came through an undeclared variable, which fits anything: a misfit is only a warning. */
  readonly isLoose?: boolean;
}

export const UNTYPED: Typed = { type: UNKNOWN };

/** What typing needs to know about the place in the program. */
export interface Surroundings {
  place(place: Place): Typed;
  /** The declared type of a place's variable, whatever its index. */
  whole(place: Place): Typed;
  /** The type of a place's variable as an array, declared or followed. */
  array(place: Place): Typed;
  element(place: Place, key: Expression): Typed;
  signature(key: string): DeclaredSignature | undefined;
  isQuoted(node: Expression): boolean;
}

const RESULTS: Readonly<Record<Result, Type>> = {
  boolean: BOOLEAN,
  integer: INTEGER,
  number: SOME_NUMBER,
  string: STRING,
  list: listOf(STRING),
  value: UNKNOWN,
};

/** The list commands whose result has the type of their first word, and where the words that they add begin. */
export const LIST_KEEPERS: ReadonlyMap<string, number> = new Map([
  ["LAPPEND", 1],
  ["LINSERT", 2],
  ["LREPLACE", 3],
  ["LRANGE", 3],
  ["LSORT", Number.POSITIVE_INFINITY],
]);

export function arrayPlace({ operands: [first] }: BuiltinCall): Place | undefined {
  return first?.as === "array" && "place" in first ? first.place : undefined;
}

export function elementOf(list: Typed): Typed {
  return list.type.is === "list" ? { ...list, type: list.type.element } : UNTYPED;
}

/** The indexes of a LINDEX, of which one written word may hold several. */
export function indexesOf([, ...indexes]: readonly Expression[]): readonly Expression[] {
  const inner = indexes.length === 1 ? writtenItems(indexes[0]) : undefined;
  return inner && (inner.length > 1 || indexes[0].type === "builtin") ? inner : indexes;
}

function commonType(types: readonly Type[]): Type {
  return types.length > 0 && types.every((type) => isSame(type, types[0])) ? types[0] : UNKNOWN;
}

function sumType(types: readonly Type[]): Type {
  if (types.some(({ is }) => is === "float")) return FLOAT;
  return types.every(({ is }) => is === "integer") ? INTEGER : SOME_NUMBER;
}

export class Typing {
  private readonly around: Surroundings;
  private readonly known = new Map<Expression, Typed>();

  constructor(around: Surroundings) {
    this.around = around;
  }

  of(node: Expression): Typed {
    let typed = this.known.get(node);
    if (!typed) {
      typed = this.compute(node);
      if (!typed.origin && this.hasLooseOperand(node)) typed = { ...typed, isLoose: true };
      this.known.set(node, typed);
    }
    return typed;
  }

  private hasLooseOperand(node: Expression): boolean {
    const isList = node.type === "builtin" && node.row.name === "LIST";
    let found = false;
    if (isList || /^(arithmetic|unary|conditional|function|built)$/.test(node.type)) {
      eachChild(node, (operand) => {
        found ||= this.of(operand as Expression).isLoose === true;
      });
    }
    return found;
  }

  private compute(node: Expression): Typed {
    switch (node.type) {
      case "literal":
        return { type: node.isBare || node.text === "" ? typeOfSpelling(node.text) : STRING };
      case "number":
        return { type: typeOfSpelling(node.text.trim()) };
      case "join":
        return { type: this.ofJoin(node) };
      case "read":
      case "incr":
      case "lappend": {
        const typed = this.around.place(node.place);
        if (typed.origin) return typed;
        return { type: node.type === "incr" ? SOME_NUMBER : node.type === "lappend" ? listOf(UNKNOWN) : UNKNOWN };
      }
      case "set":
        return this.of(node.value);
      case "append":
        return { type: STRING };
      case "builtin":
        return this.ofBuiltin(node);
      case "call": {
        const origin = this.around.signature(node.key)?.result;
        return origin ? { type: origin.type, origin } : UNTYPED;
      }
      case "exists":
      case "boolean":
      case "not":
      case "comparison":
      case "booleanTest":
      case "logical":
        return { type: BOOLEAN };
      case "normalize":
        return this.of(node.operand);
      case "built": {
        const { type } = this.of(node.text);
        return type.is === "integer" || type.is === "float" || type.is === "boolean" ? { type } : UNTYPED;
      }
      case "unary":
        return { type: node.operator === "~" ? INTEGER : sumType([this.of(node.operand).type]) };
      case "arithmetic":
        return { type: this.ofArithmetic(node) };
      case "conditional":
        return { type: commonType([this.of(node.whenTrue).type, this.of(node.whenFalse).type]) };
      case "function": {
        const { whole, run } = node.definition;
        if (whole === "always") return { type: INTEGER };
        const keepsType = (whole !== undefined && run !== "mathDouble") || run === "power";
        const type = keepsType ? sumType(node.args.map((arg) => this.of(arg).type)) : FLOAT;
        return { type: run === "power" && type === INTEGER ? SOME_NUMBER : type };
      }
      default:
        return UNTYPED;
    }
  }

  /** Bare pieces such as `-$n` or `$a$b` may well spell a number. */
  private ofJoin(node: Join): Type {
    const written = node.parts.map((part) => literalText(part) ?? "0").join("");
    return this.around.isQuoted(node) || typeOfSpelling(written) === STRING ? STRING : UNKNOWN;
  }

  private ofArithmetic({ operator, left, right }: Arithmetic): Type {
    if (operator === "/") return FLOAT;
    if (operator === "<<" || operator === ">>" || operator === "&" || operator === "|") return INTEGER;
    const type = sumType([this.of(left).type, this.of(right).type]);
    return operator === "**" && (constantOf(right) ?? 0) < 0 ? FLOAT : type;
  }

  private ofBuiltin(node: BuiltinCall): Typed {
    const { name } = node.row;
    const values = commandWords(node);
    const array = arrayPlace(node);
    if (array) return this.ofArrayCommand(node, array, values);
    if (name === "LIST") {
      const elements = values.map((value) => this.of(value));
      // A written list takes the type that is asked of it, so only declared elements give it one of its own.
      return {
        type: listOf(elements.every(({ origin }) => origin) ? commonType(elements.map(({ type }) => type)) : UNKNOWN),
      };
    }
    if (name === "LINDEX") return indexesOf(values).reduce(elementOf, this.of(values[0]));
    if (LIST_KEEPERS.has(name) || name === "CONCAT") {
      const lists = (name === "CONCAT" ? values : [values[0]]).map((value) => this.of(value));
      const isUniform = lists.length > 0 && commonType(lists.map(({ type }) => type)).is === "list";
      // An edited list of keys and values is no longer that array's.
      return isUniform
        ? { ...lists[0], type: listOf(elementOf(lists[0]).type) }
        : { type: name === "CONCAT" ? UNKNOWN : listOf(UNKNOWN) };
    }
    if (name === "REGEXP") {
      const flags = node.operands[2];
      return { type: flags?.as === "constant" && `${flags.constant}`.includes("ALL") ? INTEGER : BOOLEAN };
    }
    if (name === "SCAN") return { type: node.operands.length > 2 ? INTEGER : listOf(UNKNOWN) };
    return {
      type:
        name.startsWith("CLOCK") && node.implementation.result === "number"
          ? INTEGER
          : RESULTS[node.implementation.result],
    };
  }

  private ofArrayCommand(node: BuiltinCall, place: Place, [key]: readonly Expression[]): Typed {
    const { name } = node.row;
    if (name === "ARRAY VALUE" || name === "ARRAY INCR") {
      const element = this.around.element(place, key);
      return element.origin || name === "ARRAY VALUE" ? element : { type: SOME_NUMBER };
    }
    if (node.implementation.result !== "list") return { type: RESULTS[node.implementation.result] };
    const whole = this.around.array(place);
    const { type } = whole;
    if (!isContainer(type)) return { type: listOf(UNKNOWN) };
    const isFlat = type.is === "array" && !isContainer(type.element);
    if (name === "ARRAY NAMES") return { ...whole, type: listOf(isFlat ? type.key : STRING) };
    const element = isFlat ? commonType([type.key, type.element]) : UNKNOWN;
    return { ...whole, type: { is: "list", element, pairsOf: key ? undefined : type } };
  }
}
