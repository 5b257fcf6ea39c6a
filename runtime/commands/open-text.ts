// OPEN with options. It is apart from `openFile`, so that only programs that may name an encoding link the code pages.
import type { Context } from "../context.js";
import { fail } from "../errors.js";
import { fileOperation } from "../hosts/access.js";
import { channelNamed } from "../io/channels.js";
import { encodingNamed } from "../io/code-pages.js";
import { type Encoding, markedEncoding, UTF_8 } from "../io/encodings.js";
import type { FileChannel } from "../io/file-channel.js";
import { standardInput } from "../io/standard-input.js";
import { modeOf, openFile } from "./handles.js";

/** The encoding that the options name. */
function parseOptions(words: readonly string[]): Encoding | undefined {
  let encoding: Encoding | undefined;
  for (let at = 0; at < words.length; at++) {
    const option = words[at].toUpperCase();
    if (option === "ENCODING") encoding = encodingNamed(words[++at] ?? fail(`missing value for "${words[at - 1]}"`));
    else if (option !== "TEXT") fail(`bad option "${words[at]}": must be TEXT or ENCODING`);
  }
  return encoding;
}

/** The encoding that a file's mark names. A file that may only be written has none. */
function markOf(bcl: Context, path: string): Encoding | undefined {
  const head = new Uint8Array(3);
  try {
    const file = fileOperation(bcl, "OPEN", "open")(path, "R");
    try {
      file.read(head, 0);
    } finally {
      file.close();
    }
  } catch {
    return undefined;
  }
  return markedEncoding(head);
}

export function openText(bcl: Context, path: string, ...words: string[]): string {
  const mode = /^(text|encoding)$/i.test(words[0]) ? "R" : modeOf(words.shift() ?? "R");
  if (words.length === 0) return openFile(bcl, path, mode);
  const encoding = parseOptions(words);
  if (path === "stdin" && mode === "R") {
    standardInput(bcl).reader.decodeAs(encoding);
    return path;
  }
  const handle = openFile(bcl, path, mode);
  const channel = channelNamed(bcl, handle) as FileChannel;
  channel.reader.decodeAs(encoding);
  if (channel.canWrite) channel.encodeAs((channel.size() > 0 && markOf(bcl, path)) || (encoding ?? UTF_8));
  return handle;
}
