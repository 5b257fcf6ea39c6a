import { decodeBytes, WINDOWS_1252 } from "../../runtime/values/bytes.js";
import { type Diagnostic, diagnose, problem } from "./diagnostics.js";
import { Source } from "./source.js";

export interface Decoded {
  readonly source: Source;
  readonly diagnostics: readonly Diagnostic[];
}

/** Without a byte-order mark, UTF-16 shows in the zero bytes of its ASCII characters. */
export function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 1024);
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (!sample.includes(0) || Math.abs(zeros(1) - zeros(0)) * 4 < sample.length) return undefined;
  return zeros(1) > zeros(0) ? "utf-16le" : "utf-16be";
}

const RAW_BYTES = /[\udc80-\udcff]/gu;

function decodeLegacy(path: string, mixed: string): Decoded {
  // Valid UTF-8 runs stay as they are: files that two editors have saved hold both kinds.
  const text = mixed.replace(RAW_BYTES, (raw) => {
    const byte = raw.charCodeAt(0) & 0xff;
    return WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
  });
  const source = new Source(path, text);
  const start = new Source(path, mixed).text.search(RAW_BYTES);
  const message = "this file is not UTF-8, so it was read as Windows-1252";
  const found = problem({ start, end: start + 1 }, "legacy-encoding", message, "save it as UTF-8");
  return { source, diagnostics: [diagnose(source, "warning", found)] };
}

/** Reads a file as its author's editor saved it. */
export function decodeSource(path: string, content: string | Uint8Array): Decoded {
  if (typeof content === "string") return { source: new Source(path, content), diagnostics: [] };
  const order = utf16Order(content);
  const text = order ? new TextDecoder(order).decode(content) : decodeBytes(content);
  const zero = text.indexOf("\0");
  if (zero >= 0 && /\0.?\0/s.test(text)) {
    const source = new Source(path, text.slice(0, Math.min(zero, 60)).split(/[\r\n]/)[0]);
    const hint = "save it as UTF-8 or UTF-16, and write a zero character as \\x00";
    const found = problem({ start: 0, end: 1 }, "not-text", "this is not a text file: it holds zero bytes", hint);
    return { source: new Source(path, ""), diagnostics: [diagnose(source, "error", found)] };
  }
  return !order && text.search(RAW_BYTES) >= 0 ? decodeLegacy(path, text) : decodeSource(path, text);
}
