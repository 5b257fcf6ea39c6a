// File names are bytes, and need not be UTF-8. Node keeps such a name only in a buffer.
import { decodeBytes, encodeText, hasRawBytes } from "../../values/bytes.js";
import { fileModule } from "./system.js";

export function nativePath(path: string): string | Buffer {
  return hasRawBytes(path) ? Buffer.from(encodeText(path)) : path;
}

export function listNames(directory: string): string[] {
  return fileModule().readdirSync(nativePath(directory), "buffer").map(decodeBytes);
}

export function resolveLinks(path: string): string | undefined {
  try {
    return decodeBytes(fileModule().realpathSync.native(nativePath(path), "buffer"));
  } catch {
    return undefined;
  }
}
