import { BclArray } from "../arrays/array.js";
import { cached } from "../cache.js";
import { type Context, perInstance } from "../context.js";
import { fail } from "../errors.js";
import { foldCase, type Value } from "../values/value.js";
import { Element, type Place } from "./places.js";
import { globalVariable, Variable } from "./variable.js";

/** The variable that a counting FOR sets. */
export const FOR_VARIABLE = "__FOR";

const folded = /* @__PURE__ */ cached(foldCase);

/** Where the index starts in a name such as `a(k)`, or -1. */
export function indexStart(name: string): number {
  return name.endsWith(")") ? name.indexOf("(") : -1;
}

/** What an ARRAY command sees when it is given an element's name. */
class NotAnArray extends BclArray {
  override set(): never {
    return fail(`can't set "${this.name}": variable isn't array`);
  }
}

/** A scope whose variables can be found by name. Only scopes with EVAL, computed names or INFO listings have one. */
export class Frame {
  readonly bcl: Context;
  readonly isGlobal: boolean;
  readonly variables = new Map<string, Variable>();
  /** The count of the innermost FOR that is running in this scope. */
  count: number | undefined;
  /** It is the frame of a PROC's written form, to which a call was handed over. */
  isHandedOver = false;
  private counter: Variable | undefined;

  constructor(bcl: Context, isGlobal = false) {
    this.bcl = bcl;
    this.isGlobal = isGlobal;
  }

  parameter(name: string, argument: Value | undefined, key = folded(name)): Variable {
    const variable = new Variable(this.bcl, name, true, argument);
    this.variables.set(key, variable);
    return variable;
  }

  variable(name: string, key = folded(name)): Variable {
    let variable = this.variables.get(key);
    if (!variable) {
      variable = this.isGlobal ? globalVariable(this.bcl, name) : new Variable(this.bcl, name);
      this.variables.set(key, variable);
    }
    return variable;
  }

  /** The variable or element that a computed name means. */
  place(name: string): Place {
    const open = indexStart(name);
    if (open < 0) return this.variable(name).spelt(name);
    const arrayName = name.slice(0, open);
    return new Element(this.variable(arrayName).elements, name.slice(open + 1, -1), arrayName);
  }

  read(name: string): Value {
    return this.place(name).get();
  }

  array(name: string): BclArray {
    return indexStart(name) < 0 ? this.variable(name).elements : new NotAnArray(name, { name, value: "" });
  }

  /** GLOBAL. */
  link(...names: string[]): void {
    if (this.isGlobal) return;
    for (const name of names) {
      if (indexStart(name) >= 0) {
        fail(`bad variable name "${name}": can't create a scalar variable that looks like an array element`);
      }
      this.variable(name).link();
    }
  }

  startPass(count: number): void {
    this.count = count;
    this.counter ??= this.variable(FOR_VARIABLE);
    this.counter.set(count);
  }

  /** Ends a FOR. `outer` is what `count` was before it. */
  endFor(outer: number | undefined): void {
    this.count = outer;
    if (outer !== undefined) this.startPass(outer);
  }
}

export function handedOverFrame(bcl: Context): Frame {
  const frame = new Frame(bcl);
  frame.isHandedOver = true;
  return frame;
}

export const globalFrame: (bcl: Context) => Frame = /* @__PURE__ */ perInstance((bcl) => new Frame(bcl, true));
