// How the value of an expression may be held. The code generator must produce exactly that.
import { constantOf, isWord, literalNumber } from "../analysis/constants.js";
import { certainTarget, isPrivateTo } from "../analysis/effects.js";
import {
  ANY,
  type Analysis,
  type Binding,
  isWithin,
  type Kind,
  LIST,
  NUMBER,
  REAL,
  type Scope,
  SMALL,
  TEXT,
  WHOLE,
} from "../analysis/model.js";
import type { Result } from "../commands/builtin.js";
import type { Arithmetic, Assignment, Expression, For, Place } from "../syntax/tree.js";

const RESULT_KINDS: Readonly<Record<Result, Kind>> = {
  boolean: SMALL,
  integer: SMALL,
  number: NUMBER,
  string: TEXT,
  list: LIST,
  value: ANY,
};

function kindOfNumber(n: number): Kind {
  return Number.isSafeInteger(n) ? SMALL : n % 1 ? REAL : WHOLE;
}

export function isWhole(kind: Kind): boolean {
  return isWithin(kind, SMALL | WHOLE);
}

/** Steps of one never leave the safe integers: at their edge, rounding takes the step back. */
function sumKind(kind: Kind, otherKind: Kind, other: Expression | undefined): Kind {
  if (!isWhole(kind | otherKind)) return NUMBER;
  const step = other ? constantOf(other) : 1;
  return isWithin(kind, SMALL) && step !== undefined && Math.abs(step) <= 1 ? SMALL : SMALL | WHOLE;
}

export class Kinds {
  private readonly analysis: Analysis;
  private readonly scope: Scope;
  /** Told of each variable and PROC whose kind an answer rests on. */
  private readonly depend: ((source: Binding | Scope) => void) | undefined;

  constructor(analysis: Analysis, scope: Scope, depend?: (source: Binding | Scope) => void) {
    this.analysis = analysis;
    this.scope = scope;
    this.depend = depend;
  }

  /** Of what a place holds, if it exists. */
  ofPlace(place: Place): Kind {
    if (place.type !== "named" || place.index) return ANY;
    const variable = this.scope.variableOf(place);
    if (variable.storage !== "scalar" || !isPrivateTo(this.scope, variable)) return ANY;
    if (this.analysis.options.compat && this.scope.unproven.has(place)) return ANY;
    this.depend?.(variable);
    return variable.kind;
  }

  /** Of an expression once it is converted to a number. */
  asNumber(node: Expression): Kind {
    const constant = constantOf(node);
    if (constant !== undefined) return kindOfNumber(constant);
    const kind = this.of(node);
    return isWithin(kind, NUMBER) ? kind : NUMBER;
  }

  ofCounter({ from, step }: For): Kind {
    return sumKind(this.asNumber(from), step ? this.asNumber(step) : SMALL, step);
  }

  of(node: Expression): Kind {
    switch (node.type) {
      case "literal": {
        const n = literalNumber(node);
        return n === undefined ? TEXT : kindOfNumber(n);
      }
      case "number":
        return kindOfNumber(node.value);
      case "read":
        return this.ofPlace(node.place);
      case "set":
        if (this.startsList(node)) return LIST;
        return (
          this.of(node.value) | (this.prefersNumber(node.place) && !isWithin(this.of(node.value), NUMBER) ? NUMBER : 0)
        );
      case "incr": {
        const before = this.ofPlace(node.place);
        return sumKind(isWithin(before, NUMBER) ? before : NUMBER, this.asNumber(node.amount), node.amount);
      }
      case "join":
      case "append":
      case "unset":
      case "global":
      case "load":
        return TEXT;
      case "lappend":
        return LIST;
      case "builtin":
        return RESULT_KINDS[node.implementation.result];
      case "call": {
        const target = certainTarget(this.analysis, this.scope, node.key);
        if (target) this.depend?.(target);
        return target?.result ?? ANY;
      }
      case "exists":
      case "boolean":
      case "not":
      case "comparison":
      case "booleanTest":
      case "logical":
        return SMALL;
      case "normalize":
      case "built": {
        const kind = this.of(node.type === "built" ? node.text : node.operand);
        return isWithin(kind, NUMBER) || (node.type === "normalize" && isWord(node.operand)) ? kind : ANY;
      }
      case "unary":
        return node.operator === "~" ? SMALL | WHOLE : this.asNumber(node.operand);
      case "arithmetic":
        return this.remembered(node);
      case "conditional":
        return this.of(node.whenTrue) | this.of(node.whenFalse);
      case "function": {
        const { whole } = node.definition;
        const staysWhole = whole === "if arguments are" && node.args.every((arg) => isWhole(this.asNumber(arg)));
        return whole === "always" || staysWhole ? SMALL | WHOLE : NUMBER;
      }
      default:
        return ANY;
    }
  }

  /** `SET items ""` before LAPPENDs stores an empty list, so that the variable is always one. */
  startsList({ place, value }: Assignment): boolean {
    return (
      value.type === "literal" &&
      value.text === "" &&
      place.type === "named" &&
      !place.index &&
      this.scope.variableOf(place).isListed
    );
  }

  /** Whether text stored here may be turned into a number on the way in. */
  prefersNumber(place: Place): boolean {
    return place.type === "named" && !place.index && this.scope.variableOf(place).numericDepth > 0;
  }

  private remembered(node: Arithmetic): Kind {
    const { kinds } = this.scope;
    if (!kinds || node.left.type !== "arithmetic") return this.ofArithmetic(node);
    if (!kinds.has(node)) kinds.set(node, this.ofArithmetic(node));
    return kinds.get(node) as Kind;
  }

  private ofArithmetic({ operator, left, right }: Arithmetic): Kind {
    if (operator === "/") return NUMBER;
    if (operator === "<<" || operator === ">>" || operator === "&" || operator === "|") return SMALL | WHOLE;
    const [a, b] = [this.asNumber(left), this.asNumber(right)];
    if (operator === "+" || operator === "-") return sumKind(a, b, right);
    if (!isWhole(a | b) || (operator === "**" && (constantOf(right) ?? -1) < 0)) return NUMBER;
    return operator === "%" && isWithin(b, SMALL) ? SMALL : SMALL | WHOLE;
  }
}
