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
  pathDirname,
  pathExtension,
  pathTail,
  pwd,
} from "../commands/files.js";
export * from "../commands/glob-files.js";
export { closeFile, flush, openFile, seek, tell } from "../commands/handles.js";
export * from "../commands/input.js";
export * from "../commands/open-text.js";
export * from "../commands/output.js";
export { after, afterAsync, argv, env, exec, exitProgram, raise } from "../commands/process.js";
export { loadSockets } from "../commands/sockets.js";
export { joinedFloods } from "./floods.js";
export type { FileInfo, FileSystem, Host, HostFile, PathRules } from "./host.js";
export * from "./node/index.js";
export { launch } from "./node/launch.js";
export type { HostConnection, HostServer, HostSocket, Sockets } from "./sockets.js";
