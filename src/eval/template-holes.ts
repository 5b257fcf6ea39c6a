// The holes of a template, as the parser's tree shows them.
import { isPattern } from "../../runtime/arrays/key-shape.js";
import { isPlainName } from "../../runtime/values/names.js";
import type { Value } from "../../runtime/values/value.js";
import { filled } from "../../runtime/variables/computed-elements.js";
import type { Frame } from "../../runtime/variables/frame.js";
import { holesIn } from "../syntax/templates.js";
import { unsuited } from "../syntax/unsuited.js";

export type Filled<Result = Value> = (frame: Frame, holes: readonly Value[]) => Result;

/** Whether a view can have the keys that these texts make, with an index in each hole between them. */
export function suitsView(texts: readonly string[]): boolean {
  return !texts.join("").includes("*") && isPattern(texts.join("*"));
}

export function textWord(text: string): Filled {
  const { texts, which } = holesIn(text);
  if (which.length === 0) return () => text;
  const [only] = which;
  if (texts.length === 2 && texts.join("") === "") return (_, holes) => holes[only];
  return (_, holes) =>
    filled(
      texts,
      which.map((at) => holes[at]),
    );
}

/** A word that names a variable or a PROC. */
export class Name {
  /** The hole that is the whole name, or -1. */
  private readonly hole: number;
  private readonly word: Filled;
  private checked: Value | undefined;

  constructor(text: string) {
    const { texts, which } = holesIn(text);
    this.hole = which.length === 1 && texts.join("") === "" ? which[0] : -1;
    this.word = textWord(text);
    this.checked = which.length === 0 ? text : undefined;
  }

  text(frame: Frame, holes: readonly Value[]): string {
    const name = this.hole < 0 ? this.word(frame, holes) : holes[this.hole];
    if (name !== this.checked) this.checked = isPlainName(name) ? name : unsuited();
    return name as string;
  }
}
