// Warnings about data that may have been misread. Each file gets at most one.
import { type Context, perInstance } from "../context.js";
import { writeTo } from "../hosts/console.js";
import { visible } from "../report.js";
import { detached } from "../values/bytes.js";

/** The start of what a plain READ returned, if that would not SPLIT into clean lines. */
interface Suspect {
  readonly owner: WeakRef<Context>;
  readonly path: string;
  readonly head: string;
}

const MAX_SUSPECTS = 1000;
const HEAD_LENGTH = 256;

const warnedPaths = /* @__PURE__ */ perInstance(() => new Set<string>());

/** The latest comes last. SPLIT is not told its instance, so all instances share these. */
let suspects: Suspect[] = [];

/** SPLIT shows its operands to this. It is set only while there are suspects. */
export let watchSplit: ((text: string, separators: string) => void) | undefined;

function warnOnce(bcl: Context, path: string, problem: string, option: string): void {
  if (warnedPaths(bcl).has(path)) return;
  warnedPaths(bcl).add(path);
  const remedy = path === "stdin" ? `first run OPEN stdin R ${option}` : `add ${option} to its OPEN`;
  writeTo(bcl, `${visible(`warning: "${path}" ${problem}; ${remedy}`)}\n`, "stderr");
}

/** The encoding that the zero bytes among ASCII characters point to. */
function unmarkedUtf16(text: string): string | undefined {
  if (/^(?:[\t-~]\0){2}/.test(text)) return "utf-16le";
  return /^(?:\0[\t-~]){2}/.test(text) ? "utf-16be" : undefined;
}

/** Looks at text that was decoded as UTF-8 for want of a named encoding. Returns whether to go on looking. */
export function checkDecoded(bcl: Context, path: string, text: string, isStart: boolean): boolean {
  const utf16 = isStart && unmarkedUtf16(text);
  if (utf16) warnOnce(bcl, path, "is not UTF-8: it looks like UTF-16 without a byte-order mark", `ENCODING ${utf16}`);
  // Other data with zero bytes is binary, and no encoding would help.
  if (text.includes("\0")) return false;
  const at = text.search(/[\udc80-\udcff]/u);
  if (at < 0) return true;
  const sample = text.slice(Math.max(0, at - 15), at + 15);
  warnOnce(bcl, path, `is not UTF-8, at "${sample}"`, "ENCODING windows-1252 (or the encoding that it has)");
  return false;
}

/** Why text would not come apart into clean lines. */
function obstacleIn(text: string, splitsAtReturn: boolean): string | undefined {
  if (/^(?:\udcff\udcfe|\udcfe\udcff)/.test(text) || unmarkedUtf16(text)) return "is UTF-16";
  if (text[0] === "\ufeff") return "starts with a byte-order mark";
  if (splitsAtReturn || !text.includes("\r")) return undefined;
  if (text.includes("\r\n")) return "has CRLF line ends";
  return text.includes("\n") ? undefined : "has CR line ends";
}

function checkSplit(text: string, separators: string): void {
  const obstacle = separators.includes("\n") && obstacleIn(text, separators.includes("\r"));
  if (!obstacle) return;
  // Its first line identifies the text, since programs often trim it first.
  const [start] = /^[\r\n]*[^\r\n]*/.exec(text.slice(0, HEAD_LENGTH / 4)) as RegExpExecArray;
  const found = suspects.findLast(({ head }) => head.includes(start));
  if (!found) return;
  suspects = suspects.filter(({ owner, path }) => path !== found.path || owner.deref() !== found.owner.deref());
  if (suspects.length === 0) watchSplit = undefined;
  const bcl = found.owner.deref();
  const utf16 = unmarkedUtf16(text);
  const problem = `${obstacle}, which a plain READ leaves in the lines that SPLIT makes`;
  if (bcl) warnOnce(bcl, found.path, problem, utf16 ? `ENCODING ${utf16}` : "TEXT");
}

/** Remembers what a plain READ returned, in case it is SPLIT into lines. */
export function noteRead(bcl: Context, path: string, text: string): void {
  if (!obstacleIn(text, false) || warnedPaths(bcl).has(path)) return;
  if (suspects.length >= MAX_SUSPECTS) suspects = suspects.slice(MAX_SUSPECTS / 2);
  suspects.push({ owner: new WeakRef(bcl), path, head: detached(text.slice(0, HEAD_LENGTH)) });
  watchSplit = checkSplit;
}
