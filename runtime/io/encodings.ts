// The encodings that a file can name by its byte-order mark.
import { decodeBytes, encodeText } from "../values/bytes.js";

export interface Encoding {
  readonly name: string;
  /** The bytes of an ASCII character. */
  readonly width: 1 | 2;
  readonly isBigEndian?: boolean;
  /** A new file starts with a byte-order mark. */
  readonly writesMark?: boolean;
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
  /** The bytes of the character at `at`. The answer reaches past `end` if the character may be unfinished. */
  sizeAt(bytes: Uint8Array, at: number, end: number): number;
  /** The first character of `text` that it cannot hold. */
  refused?(text: string): string | undefined;
}

export const BYTE_ORDER_MARK = "\ufeff";

export const UTF_8: Encoding = {
  name: "utf-8",
  width: 1,
  decode: decodeBytes,
  encode: encodeText,
  sizeAt(bytes, at, end) {
    const lead = bytes[at];
    const size = lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    for (let next = at + 1; next < Math.min(at + size, end); next++) if ((bytes[next] & 0xc0) !== 0x80) return 1;
    return size;
  },
};

export function utf16(isBigEndian: boolean): Encoding {
  const name = isBigEndian ? "utf-16be" : "utf-16le";
  const decoder = new TextDecoder(name, { ignoreBOM: true });
  return {
    name,
    width: 2,
    isBigEndian,
    decode: (bytes) => decoder.decode(bytes),
    encode(text) {
      const units = new DataView(new ArrayBuffer(2 * text.length));
      for (let at = 0; at < text.length; at++) units.setUint16(2 * at, text.charCodeAt(at), !isBigEndian);
      return new Uint8Array(units.buffer);
    },
    sizeAt: (bytes, at) => ((bytes[isBigEndian ? at : at + 1] & 0xfc) === 0xd8 ? 4 : 2),
    refused: (text) => /[\ud800-\udfff]/u.exec(text)?.[0],
  };
}

/** The encoding whose mark starts `head`. */
export function markedEncoding([first, second, third]: Uint8Array): Encoding | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return UTF_8;
  return first >= 0xfe && first + second === 0xfe + 0xff ? utf16(first === 0xfe) : undefined;
}

/** Whether one or two more bytes could make `head` a mark. */
export function mayBecomeMark(head: Uint8Array): boolean {
  return head.length === 1 ? head[0] === 0xef || head[0] >= 0xfe : head.length === 2 && `${head}` === "239,187";
}
