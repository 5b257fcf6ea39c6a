// The runtime's exports for the hosts, and the commands that reach them.
export * from "../commands/clock.js";
export * from "../commands/events.js";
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
} from "../commands/files.js";
export * from "../commands/glob-files.js";
export * from "../commands/handles.js";
export * from "../commands/input.js";
export * from "../commands/output.js";
export { after, afterAsync, argv, env, exec, exitProgram, raise } from "../commands/process.js";
export type { FileInfo, FileSystem, Host, HostFile } from "./host.js";
export * from "./node/index.js";
export { launch } from "./node/launch.js";
