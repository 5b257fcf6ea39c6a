// For code that names its variables, or fills its EVALs, with words that are known only as it runs.
import type { Context } from "../context.js";
import { isPlainName } from "../values/names.js";
import { printed } from "../values/printed.js";
import { foldCase, toText, type Value } from "../values/value.js";
import { globalStorage } from "./globals.js";
import { globalVariable, type Variable } from "./variable.js";

/** Longer ones could together pass the limit on an evaluated text. */
const LONGEST_HOLE = 65_536;

/** Whether a value's text, put into a command, is one word or part of one, and stands for itself. */
export function isPlainWord(value: Value | undefined): boolean {
  return typeof value === "number" || isPlainText(value);
}

/** The second expression is slow to make, so it waits until it is needed. */
function isPlainText(value: Value = ""): boolean {
  const text = toText(value);
  if (text.length > LONGEST_HOLE) return false;
  return /^[\w.,:/+-]+$/.test(text) || (/[^\0-~]/.test(text) && /^[\p{L}\w.,:/+-]+$/u.test(text));
}

/** Whether a value's text stands for itself between double quotes. */
export function isQuotable(value: Value | undefined): boolean {
  return typeof value === "number" || (value !== undefined && isQuotableText(toText(value)));
}

function isQuotableText(text: string): boolean {
  return (
    text.length <= LONGEST_HOLE && !/["$[\\\]]/.test(text) && (/^[ -~]*$/.test(text) || /^[\p{L} -~]*$/u.test(text))
  );
}

/** The value that a command reads from a value's text: it has no hidden digits. */
export function asWritten(value: Value): Value {
  return Number.isInteger(value) ? value : fractionOrText(value);
}

function fractionOrText(value: Value): Value {
  return typeof value === "number" && Math.abs(value) < 1e14 ? printed(value) : toText(value);
}

/** Finds the globals that one PROC is given by name. */
export class Links {
  private readonly bcl: Context;
  private readonly ownKeys: readonly string[];
  private readonly known = new Map<Value, Variable>();

  /** `ownKeys` are the folded names of the PROC's variables. */
  constructor(bcl: Context, ownKeys: readonly string[]) {
    this.bcl = bcl;
    this.ownKeys = ownKeys;
  }

  /** Undefined for a name that is not plain, is one of the PROC's own, or is not spelt as its global is. */
  to(name: Value): Variable | undefined {
    return this.known.get(name) ?? this.add(name as string);
  }

  private add(name: string): Variable | undefined {
    if (!isPlainName(name) || name.length > LONGEST_HOLE || this.ownKeys.includes(foldCase(name))) return undefined;
    if (globalStorage(this.bcl, name).name === name) this.known.set(name, globalVariable(this.bcl, name));
    return this.known.get(name);
  }
}
