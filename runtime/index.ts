// Compiled programs import these names, so none may be removed or change its meaning.
// Applications need only `BclError`, `nodeHost` and the types.

export { BclArray } from "./arrays/array.js";
export { CompatArray } from "./arrays/compat-array.js";
export { keyPattern, pairKey, toKey } from "./arrays/keys.js";
export * from "./commands/arrays.js";
export * from "./commands/binary.js";
export * from "./commands/clock.js";
export * from "./commands/events.js";
export {
  fileCopy,
  fileDelete,
  fileDirname,
  fileExists,
  fileExtension,
  fileIsDirectory,
  fileIsFile,
  fileMkdir,
  fileMtime,
  fileRename,
  fileSize,
  fileTail,
  fileType,
  pwd,
} from "./commands/files.js";
export * from "./commands/format.js";
export * from "./commands/glob-files.js";
export * from "./commands/handles.js";
export * from "./commands/info.js";
export * from "./commands/input.js";
export * from "./commands/lists.js";
export * from "./commands/output.js";
export { after, afterAsync, argv, env, exec, exitProgram, raise } from "./commands/process.js";
export * from "./commands/regexp.js";
export * from "./commands/replaceable.js";
export { scan, scanTemplate } from "./commands/scan.js";
export { stringIs } from "./commands/string-classes.js";
export * from "./commands/strings.js";
export { BclError, caught, fail, located, mark, noSuchVariable, type StackFrame } from "./errors.js";
export type { FileInfo, FileSystem, Host, HostFile } from "./hosts/host.js";
export * from "./hosts/node/index.js";
export { launch } from "./hosts/node/launch.js";
export { type BclCommand, loadCommands } from "./module/commands.js";
export type { BclInput } from "./module/conversions.js";
export { procsOf } from "./module/exported-procs.js";
export { type BclModule, bareModuleOf, type Instance, type InstanceOptions, moduleOf } from "./module/instance.js";
export { start } from "./module/running.js";
export { signature } from "./module/signatures.js";
export { call, callAsync, define, proc } from "./procs.js";
export {
  bitAnd,
  bitNot,
  bitOr,
  divisor,
  forStep,
  normalized,
  power,
  shiftLeft,
  shiftRight,
  square,
} from "./values/arithmetic.js";
export { extended } from "./values/code-points.js";
export * from "./values/compare.js";
export { IndexedText } from "./values/indexed-text.js";
export { toList } from "./values/list-parser.js";
export * from "./values/math.js";
export * from "./values/owned-lists.js";
export { isTrue, preferNumber, toNumber, toNumberOrZero, toText } from "./values/value.js";
export { Frame, globalFrame } from "./variables/frame.js";
export { keepGlobals, shareArray, shareScalar, takeGlobals } from "./variables/globals.js";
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
