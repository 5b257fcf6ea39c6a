// The frames that evaluated text adds to an error.
import { type BclError, MAX_FRAMES, type StackFrame } from "../../runtime/errors.js";
import { Source } from "../syntax/source.js";
import type { Activation } from "./code.js";

const MAX_STACKS = 20;

/** Where an activation is, in the text that it was given: its numbers may differ from those of its code's text. */
function frameOf({ code, next, numbers, procName }: Activation): StackFrame {
  let { source } = code;
  let offset = code.starts[next - 1];
  for (let at = code.holes.length - 1; at >= 0; at--) {
    const { start, end } = code.holes[at];
    source = new Source(source.path, source.text.slice(0, start) + numbers[at] + source.text.slice(end));
    if (end <= code.starts[next - 1]) offset += `${numbers[at]}`.length - (end - start);
  }
  const { line, column } = source.position(offset);
  return { proc: procName, file: source.path, line, column, source: source.lineText(line) };
}

export function framesOf(innermost: Activation): StackFrame[] {
  const frames: StackFrame[] = [];
  for (
    let running: Activation | undefined = innermost;
    running && frames.length < MAX_FRAMES;
    running = running.parent
  ) {
    if (!running.code.isHidden) frames.push(frameOf(running));
  }
  return frames;
}

/** Adds the frames of evaluated text to an error that is leaving `entry`, and notes the compiled code beyond that. */
export function addFrames(error: BclError, frames: readonly StackFrame[], entry: (...args: never[]) => unknown): void {
  error.compiledStacks ??= [{ stack: error.stack ?? "", before: 0 }];
  error.frames.push(...frames.slice(0, Math.max(0, MAX_FRAMES - error.frames.length)));
  if (error.compiledStacks.length >= MAX_STACKS) return;
  const outside = { stack: "", before: error.frames.length };
  Error.captureStackTrace?.(outside, entry);
  error.compiledStacks.push(outside);
}
