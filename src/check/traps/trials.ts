// Finds out whether a command must fail by running its own function, with a harmless stand-in for each computed word.
import { type Context, createContext } from "../../../runtime/context.js";
import { BclError } from "../../../runtime/errors.js";
import * as runtime from "../../../runtime/index.js";
import type { BuiltinCall } from "../../syntax/tree.js";

/**
 * The commands that are tried, each with the stand-ins for its words; the last one repeats. They must be such that
 * the command fails with them only if it fails with anything. A `?` is a word that has to be known.
 */
const STAND_INS: Readonly<Record<string, readonly string[]>> = {
  LLENGTH: [""],
  LINDEX: ["", "0"],
  LRANGE: ["", "0"],
  LINSERT: ["", "0"],
  LREPLACE: ["x", "0"],
  LSORT: ["", "?"],
  LSEARCH: [""],
  JOIN: [""],
  "STRING INDEX": ["", "0"],
  "STRING RANGE": ["", "0"],
  "STRING REPLACE": ["", "0"],
  "STRING REPEAT": ["", "0"],
  "STRING TOUPPER": ["", "0"],
  "STRING TOLOWER": ["", "0"],
  "STRING TOTITLE": ["", "0"],
  "STRING FIRST": ["", "", "0"],
  "STRING LAST": ["", "", "0"],
  "STRING WORDSTART": ["", "0"],
  "STRING WORDEND": ["", "0"],
  "STRING COMPARE": ["", "", "0"],
  "STRING EQUAL": ["", "", "0"],
  "STRING MAP": [""],
  "STRING IS": ["?", ""],
  FORMAT: ["?", "1"],
  SCAN: ["", "?"],
  REGEXP: ["?", "0"],
  REGSUB: ["?", "0"],
  "BINARY FORMAT": ["?", "1"],
  "BINARY SCAN": [" ".repeat(64), "?"],
  "CLOCK FORMAT": ["0", "?"],
  "CLOCK SCAN": ["?"],
  "CLOCK ADD": ["0", "?"],
  OPEN: ["x", "?"],
  GLOB: ["x", "?"],
  READ: ["stdout", "0"],
  SEEK: ["stdin", "0", "?"],
  AFTER: ["0"],
  EXIT: ["0"],
  "EVENT TIMER": ["0"],
  "EVENT CREATE": ["stdin", "?", "x", "?"],
  "EVENT DELETE": ["stdin", "?"],
};

/** The commands whose first word is never passed on: a real one could take long, or name a handle. */
const IGNORES_FIRST = /^(STRING REPEAT|READ|SEEK|EVENT (CREATE|DELETE))$/;

/** The errors that a stand-in can cause. */
const OWN_FAULTS = /"std(in|out)"|^number of elements in list/;

/** Ends a trial that has accepted its words, and goes on to the world. */
const ACCEPTED = /* @__PURE__ */ new BclError("accepted");

function sealedContext(compat: boolean): Context {
  const refuse = (): never => {
    throw ACCEPTED;
  };
  return createContext(Object.defineProperties({}, { files: { get: refuse }, sleep: { get: refuse } }), compat);
}

type AnyFunction = (...args: unknown[]) => unknown;
const functions = runtime as unknown as Readonly<Record<string, AnyFunction>>;

export function isTried({ row, implementation }: BuiltinCall): boolean {
  // That form of LSORT has its words in another order.
  return Object.hasOwn(STAND_INS, row.name) && implementation.run !== "listSortAt";
}

/** The error that an action raises. */
export function failureOf(action: () => unknown): BclError | undefined {
  try {
    action();
  } catch (error) {
    if (
      error instanceof BclError &&
      error !== ACCEPTED &&
      error.exitCode === undefined &&
      !OWN_FAULTS.test(error.message)
    )
      return error;
  }
  return undefined;
}

/** `texts` has the text of each word that is known. */
export function tryCommand(
  node: BuiltinCall,
  texts: readonly (string | undefined)[],
  compat: boolean,
): BclError | undefined {
  const { name } = node.row;
  const standIns = STAND_INS[name];
  const words = texts.map((text, at) => {
    const standIn = standIns[Math.min(at, standIns.length - 1)];
    // Matching a real text could take any time.
    const isIgnored = at === 0 ? IGNORES_FIRST.test(name) : at === 1 && name.startsWith("REG");
    return (isIgnored ? undefined : text) ?? (standIn === "?" ? undefined : standIn);
  });
  // A width or a count of millions would be honoured.
  if (
    words.includes(undefined) ||
    (name.endsWith("FORMAT") && name !== "CLOCK FORMAT" && /\d{5}|\*/.test(words[0] ?? ""))
  )
    return undefined;
  const { run, compatRun = run, takes } = node.implementation;
  let next = 0;
  return failureOf(() => {
    const args = node.operands.map((operand): unknown => {
      if (operand.as === "constant") return operand.constant;
      if ("place" in operand) return () => {};
      const word = words[next++];
      return typeof operand.as === "object" ? functions[operand.as.prepare](word) : word;
    });
    functions[compat ? compatRun : run](...(takes ? [sealedContext(compat)] : []), ...args);
  });
}

export function tryFunction(name: string, args: readonly number[]): BclError | undefined {
  return Object.hasOwn(functions, name) ? failureOf(() => functions[name](...args)) : undefined;
}
