// How the value of an expression may be held. The code generator must produce exactly that.
import { isSmall } from "../../runtime/values/arithmetic.js";
import { constantOf, isWord, literalNumber } from "../analysis/constants.js";
import { certainTarget } from "../analysis/effects.js";
import type { Binding, Scope } from "../analysis/model.js";
import { COUNTER_KEY } from "../analysis/scopes.js";
import type { Result } from "../commands/builtin.js";
import type { Arithmetic, Assignment, Call, Expression, For, Place } from "../syntax/tree.js";
import { ANY, isWhole, isWithin, type Kind, LIST, NUMBER, REAL, SMALL, TEXT, WHOLE } from "./kind.js";
import type { Inferred, Plan, Version } from "./plan.js";
import type { Usage } from "./usage.js";
import { isTidyList } from "./written-lists.js";

const RESULT_KINDS: Readonly<Record<Result, Kind>> = {
  boolean: SMALL,
  integer: SMALL,
  number: NUMBER,
  string: TEXT,
  list: LIST,
  value: ANY,
};

const LONGEST_SMALL_STEP = 16;

function kindOfNumber(n: number): Kind {
  return isSmall(n) ? SMALL : n % 1 ? REAL : WHOLE;
}

function sumKind(kind: Kind, otherKind: Kind, other: Expression | undefined): Kind {
  if (!isWhole(kind | otherKind)) return NUMBER;
  const step = other ? constantOf(other) : 1;
  return isWithin(kind, SMALL) && step !== undefined && Math.abs(step) <= LONGEST_SMALL_STEP ? SMALL : SMALL | WHOLE;
}

export class Kinds {
  readonly version: Version;
  private readonly plan: Plan;
  private readonly scope: Scope;
  /** During inference, it is told of all that an answer rests on. */
  private readonly depend: ((source: Inferred) => void) | undefined;
  /** Afterwards answers are final, and these are kept so that long chains and nests take linear time. */
  private readonly known = new Map<Expression, Kind>();
  /** In a version of a loop, the variables that it has checked. */
  private small: ReadonlySet<Binding> | undefined;

  constructor(plan: Plan, version: Version, depend?: (source: Inferred) => void) {
    this.plan = plan;
    this.version = version;
    this.scope = version.scope;
    this.depend = depend;
  }

  /** The kinds that follow if these variables hold small integers. */
  withSmall(variables: ReadonlySet<Binding>): Kinds {
    const narrowed = new Kinds(this.plan, this.version);
    narrowed.small = variables;
    return narrowed;
  }

  resting(source: Inferred | undefined): Kind {
    if (source) this.depend?.(source);
    return source?.kind ?? ANY;
  }

  /** Of what a place holds, if it exists. */
  ofPlace(place: Place): Kind {
    if (place.type !== "named") return ANY;
    const loop = place.key === COUNTER_KEY && this.scope.hasLexicalCounter && this.plan.survey?.counters.get(place);
    if (loop) return this.ofCounter(loop);
    if (this.plan.analysis.options.compat && this.scope.unproven.has(place)) return ANY;
    const variable = this.scope.variableOf(place);
    return this.small?.has(variable) ? SMALL : this.resting(this.version.variables.get(variable));
  }

  /** The version for numbers of the PROC that a call names, if its arguments need no check for that. */
  numericTarget({ key, args }: Call): Version | undefined {
    const version = this.plan.numeric.get(this.plan.analysis.direct.get(key) as Scope);
    const fits = version?.scope.proc?.params.every((param, at) => {
      const assumed = version.assumed.get(version.scope.variables.get(param.key) as Binding);
      return !assumed || (at < args.length && isWithin(this.of(args[at]), assumed.kind));
    });
    return fits ? version : undefined;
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
      case "set": {
        if (this.storesList(node)) return LIST;
        const kind = this.of(node.value);
        return this.numericDepth(node.place) > 0 && !isWithin(kind, NUMBER) ? kind | NUMBER : kind;
      }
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
        return node.items.length > 0 ? LIST : ANY;
      case "builtin":
        return RESULT_KINDS[node.implementation.result];
      case "call":
        return this.remembered(node, () => this.ofCall(node));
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
      case "hole": {
        // Infinity comes back as text.
        const kind = this.of(node.operand);
        return isWithin(kind, SMALL) ? kind : (kind & NUMBER ? NUMBER : 0) | TEXT;
      }
      case "unary":
        return node.operator === "~" ? SMALL | WHOLE : this.asNumber(node.operand);
      case "arithmetic":
        return node.left.type === "arithmetic"
          ? this.remembered(node, () => this.ofArithmetic(node))
          : this.ofArithmetic(node);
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

  /** Whether a SET of written text stores a list: an empty one before LAPPENDs, or one whose elements are used. */
  storesList({ place, value }: Assignment): boolean {
    if (value.type !== "literal") return false;
    const usage = this.scalarUsage(place);
    return value.text === "" ? usage?.isListed === true : usage?.isTakenApart === true && isTidyList(value);
  }

  /** The deepest loop nesting that uses a place as a number. Text that is stored outside it is turned into one. */
  numericDepth(place: Place): number {
    return this.scalarUsage(place)?.numericDepth ?? 0;
  }

  private scalarUsage(place: Place): Usage | undefined {
    return place.type === "named" && !place.index ? this.plan.usageOf(this.scope.variableOf(place)) : undefined;
  }

  private remembered(node: Expression, find: () => Kind): Kind {
    if (this.depend) return find();
    if (!this.known.has(node)) this.known.set(node, find());
    return this.known.get(node) as Kind;
  }

  private ofCall(node: Call): Kind {
    const { plan } = this;
    const target = certainTarget(plan.analysis, this.scope, node.key);
    if (!target) return ANY;
    const usual = this.resting(plan.usual(target).result);
    return this.numericTarget(node) ? usual : usual | this.resting(plan.general(target).result);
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
