// The long texts that were used last, so that a loop over a few of them scans each once.
//
// JavaScript can tell two texts of one length apart only by reading both, which copies them if they have grown. Loops
// use their texts in the same order on each pass, so each text notes which one followed it, and that one is tried first.
import { LongText } from "./long-text.js";
import { pieceOf } from "./text-piece.js";

const REMEMBERED = 12;
/** A text has a follower for each of this many reads since it last grew, and as many again since it last shrank. */
const READS = 8;

/** The latest first. */
const recent: LongText[] = [];

function remember(known: LongText, position: number): LongText {
  for (let at = recent.length; at > position; at--) recent[at] = recent[at - 1];
  recent[position] = known;
  if (recent.length > REMEMBERED) (recent.pop() as LongText).followers = undefined;
  return known;
}

/** A text that is being consumed hands its place in the order to what is left of it. It stays known, in case it is not. */
export function succeed(known: LongText, rest: LongText): void {
  remember(new LongText(known.text, known.pieces, known.count), 1);
  known.text = rest.text;
  known.pieces = rest.pieces;
  known.count = rest.count;
  known.reads = READS;
}

function positionOf(text: string, expected: LongText | undefined): number {
  const guess = expected ? recent.indexOf(expected) : -1;
  if (guess >= 0 && recent[guess].text === text) return guess;
  for (let at = 0; at < recent.length; at++) if (at !== guess && recent[at].text === text) return at;
  return -1;
}

export function recalled(text: string): LongText | undefined {
  if (recent.length === 0) return undefined;
  const latest = recent[0];
  let at = positionOf(text, latest.followers?.[latest.reads]);
  if (at < 0) return undefined;
  const known = recent[at];
  latest.followers ??= [];
  latest.followers[latest.reads] = known;
  if ((known.reads + 1) % READS !== 0) known.reads++;
  // An equal text elsewhere in memory would be compared in full each time.
  known.text = text;
  for (; at > 0; at--) recent[at] = recent[at - 1];
  recent[0] = known;
  return known;
}

export function examined(text: string): LongText {
  const known = recalled(text);
  if (known) {
    known.settle();
    return known;
  }
  const piece = pieceOf(text);
  return remember(new LongText(text, [piece], piece.count), 0);
}
