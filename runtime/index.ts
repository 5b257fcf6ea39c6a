// Compiled programs import these names, so none may be removed or change its meaning.
// Applications need only `BclError`, `nodeHost` and the types.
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
} from "./arithmetic.js";
export { BclArray } from "./array.js";
export { extended } from "./code-points.js";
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
export * from "./compare.js";
export { CompatArray } from "./compat-array.js";
export { BclError, caught, fail, located, mark, noSuchVariable, type StackFrame } from "./errors.js";
export { Frame, globalFrame } from "./frame.js";
export { keepGlobals, shareArray, shareScalar, takeGlobals } from "./globals.js";
export type { FileInfo, FileSystem, Host, HostFile } from "./hosts/host.js";
export * from "./hosts/node/index.js";
export { launch } from "./hosts/node/launch.js";
export { IndexedText } from "./indexed-text.js";
export { keyPattern, pairKey, toKey } from "./keys.js";
export { toList } from "./list-parser.js";
export * from "./math.js";
export { type BclCommand, loadCommands } from "./module/commands.js";
export type { BclInput } from "./module/conversions.js";
export { procsOf } from "./module/exported-procs.js";
export { type BclModule, bareModuleOf, type Instance, type InstanceOptions, moduleOf } from "./module/instance.js";
export { start } from "./module/running.js";
export { signature } from "./module/signatures.js";
export * from "./owned-lists.js";
export { Element, outputTo } from "./places.js";
export { call, callAsync, define, proc } from "./procs.js";
export * from "./updates.js";
export { isTrue, preferNumber, toNumber, toNumberOrZero, toText } from "./values.js";
export {
  globalArray,
  globalVariable,
  missingGlobal,
  openGlobals,
  scalarFor,
  Variable,
} from "./variable.js";
