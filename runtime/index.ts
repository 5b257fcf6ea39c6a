// Compiled programs import these names, so none may be removed or change its meaning.
// Applications need only `BclError`, `nodeHost` and the types.

export { BclArray } from "./arrays/array.js";
export { position } from "./arrays/column.js";
export { CompatArray } from "./arrays/compat-array.js";
export { keyPattern, pairKey, toKey } from "./arrays/keys.js";
export { numberView, view } from "./arrays/layout.js";
export { asArray, caselessSlot, makeRoom, missing, slot } from "./arrays/plain.js";
export * from "./commands/arrays.js";
export * from "./commands/index.js";
export * from "./commands/info.js";
export { ListEditor } from "./commands/list-editor.js";
export * from "./commands/replaceable.js";
export { DebugCall, debugging } from "./debug/calls.js";
export { shown, shownOthers, unshown } from "./debug/shown.js";
export { BclError, caught, fail, located, mark, noSuchVariable, type StackFrame } from "./errors.js";
export * from "./hosts/index.js";
export * from "./module/index.js";
export { call, callAsync, define, proc, writtenForm } from "./procs.js";
export { limitTime } from "./time-limit.js";
export {
  bitAnd,
  bitNot,
  bitOr,
  divisor,
  forStep,
  isSmall,
  normalized,
  power,
  shiftLeft,
  shiftRight,
  square,
} from "./values/arithmetic.js";
export * from "./values/compare.js";
export * from "./values/math.js";
export { forCount, printed, remainder } from "./values/printed.js";
export { isTrue, preferNumber, toNumber, toNumberOrZero, toText } from "./values/value.js";
export { asWritten, isPlainWord, isQuotable, Links } from "./variables/by-name.js";
export { elementIn, NamedElements } from "./variables/computed-elements.js";
export { Frame, globalFrame, handedOverFrame } from "./variables/frame.js";
export { keepGlobals, shareArray, shareScalar, takeGlobals } from "./variables/globals.js";
export { Pause } from "./variables/pause.js";
export { Element, outputTo } from "./variables/places.js";
export * from "./variables/updates.js";
export {
  globalArray,
  globalVariable,
  missingGlobal,
  openGlobals,
  scalarFor,
  Variable,
} from "./variables/variable.js";
