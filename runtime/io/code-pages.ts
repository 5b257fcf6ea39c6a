// Encodings by name. Bytes that a code page does not define are held raw, as those that are not UTF-8 are.
import { cached } from "../cache.js";
import { fail } from "../errors.js";
import { bytesAsText, fromUnits, WINDOWS_1252 } from "../values/bytes.js";
import { type Encoding, UTF_8, utf16 } from "./encodings.js";

/** Bytes 0x80 to 0xFF in the code pages of DOS and of the Windows console, which engines do not have. */
const DOS_PAGES: Readonly<Record<string, string>> = {
  cp437:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0",
  cp850:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
    "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0",
};

/** Names from Tcl, Windows and Python that engines do not know, or take for another encoding. */
const ALIASES: Readonly<Record<string, string>> = {
  latin1: "iso-8859-1",
  l1: "iso-8859-1",
  iso88591: "iso-8859-1",
  latin9: "iso-8859-15",
  usascii: "ascii",
  ibm437: "cp437",
  ibm850: "cp850",
  macroman: "macintosh",
  maccyrillic: "x-mac-cyrillic",
  shiftjis: "shift_jis",
  cp874: "windows-874",
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
};

const MULTI_BYTE = /^(?:shift_jis|euc-jp|euc-kr|gbk|gb18030|big5)$/;
const UPPER_BYTES = /* @__PURE__ */ Array.from({ length: 128 }, (_, at) => 0x80 + at);

/** `makeCodes` gives the bytes of every character beyond ASCII, the first byte highest. */
function encoderOf(makeCodes: () => Map<string, number>): Pick<Encoding, "encode" | "refused"> {
  let codes: Map<string, number> | undefined;
  const codeOf = (char: string): number | undefined => {
    const unit = char.charCodeAt(0);
    if (unit < 0x80 || (unit >= 0xdc80 && unit <= 0xdcff)) return unit & 0xff;
    codes ??= makeCodes();
    return codes.get(char);
  };
  return {
    refused: (text) => text.match(/[^\0-\x7f]/gu)?.find((char) => codeOf(char) === undefined),
    encode(text) {
      const bytes = new Uint8Array(2 * text.length);
      let length = 0;
      for (const char of text) {
        const code = codeOf(char) as number;
        if (code > 0xff) bytes[length++] = code >> 8;
        bytes[length++] = code;
      }
      return bytes.subarray(0, length);
    },
  };
}

/** `upper` holds the characters of bytes 0x80 to 0xFF. */
function singleByte(name: string, upper: string): Encoding {
  const units = Uint16Array.from({ length: 256 }, (_, byte) => (byte < 0x80 ? byte : upper.charCodeAt(byte - 0x80)));
  return {
    name,
    width: 1,
    decode: (bytes) => fromUnits(new Uint16Array(bytes).map((byte) => units[byte])),
    sizeAt: () => 1,
    ...encoderOf(() => new Map(UPPER_BYTES.map((byte) => [upper[byte - 0x80], byte]))),
  };
}

function engineEncoding(decoder: TextDecoder): Encoding {
  const name = decoder.encoding;
  const attempt = (bytes: Uint8Array): string | undefined => {
    const text = decoder.decode(bytes);
    return text.includes("\ufffd") ? undefined : text;
  };
  const singles = UPPER_BYTES.map((byte) => attempt(Uint8Array.of(byte)));
  if (!MULTI_BYTE.test(name)) {
    return singleByte(name, singles.map((char, at) => char ?? bytesAsText(Uint8Array.of(0x80 + at))).join(""));
  }
  const sizeAt = (bytes: Uint8Array, at: number, end: number): number => {
    if (bytes[at] < 0x80 || singles[bytes[at] - 0x80]) return 1;
    if (at + 1 < end && bytes[at + 1] < 0x40) return name === "gb18030" && bytes[at + 1] >> 4 === 3 ? 4 : 1;
    return name === "euc-jp" && bytes[at] === 0x8f ? 3 : 2;
  };
  const decodeDamaged = (bytes: Uint8Array): string => {
    let text = "";
    for (let at = 0; at < bytes.length; ) {
      const size = sizeAt(bytes, at, bytes.length);
      const char = attempt(bytes.subarray(at, at + size));
      text += char ?? bytesAsText(bytes.subarray(at, at + 1));
      at += char ? size : 1;
    }
    return text;
  };
  const makeCodes = (): Map<string, number> => {
    const codes = new Map<string, number>();
    for (const lead of UPPER_BYTES) {
      const single = singles[lead - 0x80];
      if (single) codes.set(single, lead);
      for (let trail = 0x40; !single && trail <= 0xfe; trail++) {
        const char = attempt(Uint8Array.of(lead, trail));
        if (char && !codes.has(char)) codes.set(char, (lead << 8) | trail);
      }
    }
    return codes;
  };
  return { name, width: 1, decode: (bytes) => attempt(bytes) ?? decodeDamaged(bytes), sizeAt, ...encoderOf(makeCodes) };
}

function decoderFor(label: string): TextDecoder | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}

export const encodingNamed: (name: string) => Encoding = /* @__PURE__ */ cached((given): Encoding => {
  const plain = given.toLowerCase().replace(/[-_ ]/g, "");
  const name = Object.hasOwn(ALIASES, plain) ? ALIASES[plain] : plain;
  const unicode = /^utf(8|16|16le|16be)(bom|sig)?$/.exec(name === "unicode" ? "utf16" : name);
  if (unicode) {
    const [, form, mark] = unicode;
    return { ...(form === "8" ? UTF_8 : utf16(form === "16be")), writesMark: form === "16" || mark !== undefined };
  }
  const latin1 = String.fromCharCode(...UPPER_BYTES);
  if (name === "iso-8859-1") return singleByte(name, latin1);
  if (name === "ascii") return singleByte(name, bytesAsText(Uint8Array.from(UPPER_BYTES)));
  if (Object.hasOwn(DOS_PAGES, name)) return singleByte(name, DOS_PAGES[name]);
  const decoder = decoderFor(name) ?? decoderFor(given);
  if (decoder?.encoding === "windows-1252") return singleByte(decoder.encoding, WINDOWS_1252 + latin1.slice(32));
  if (decoder?.encoding.startsWith("utf")) return encodingNamed(decoder.encoding);
  // Its bytes mean different things after each escape sequence, so it cannot be read line by line.
  if (decoder && decoder.encoding !== "iso-2022-jp") return engineEncoding(decoder);
  return fail(`unknown encoding "${given}"`, "some names are utf-8, utf-16, windows-1252, iso-8859-15 and shift_jis");
});
