// A slice keeps the whole of its text in memory, so a short part that leaves a long text is copied.
import { detached } from "./bytes.js";

export function cutFrom(whole: string, part: string): string {
  return whole.length > 1024 && part.length < 256 ? detached(part) : part;
}

/** For one of the parts that a text is split into. To copy all those of a whole file would double its memory. */
export function elementFrom(whole: string, part: string): string {
  return whole.length > 1_048_576 ? part : cutFrom(whole, part);
}
