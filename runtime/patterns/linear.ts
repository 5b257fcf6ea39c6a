// Searches with re2js, in time linear in the text, for the matches that JavaScript's engine would find.
import type { Matcher, RE2JS } from "re2js";
import { linearEngine } from "./engine.js";
import { isWordBoundary, linearSource } from "./linear-syntax.js";
import { rewriteLoops } from "./loops.js";
import { backtrackingFinder, type Finder, type Match, type Span } from "./pattern.js";
import { withStandIns } from "./stand-ins.js";
import type { Translation } from "./syntax.js";
import type { PatternNode } from "./tree.js";

interface Program {
  readonly compiled: RE2JS;
  readonly groups: readonly number[];
  readonly passOf: ReadonlyMap<number, number>;
}

function programOf(pattern: PatternNode, flags: number): Program | undefined {
  const engine = linearEngine();
  try {
    const { tree, passOf } = rewriteLoops(pattern);
    const { source, groups } = linearSource(tree, flags);
    return engine && { compiled: engine.compile(source, engine.LOOKBEHINDS), groups, passOf };
  } catch {
    // Written out, its counted loops are too large.
    return undefined;
  }
}

/** Of the copies of a group, the one that matched last counts, and only if that was in the latest pass of its loop. */
function matchOf(matcher: Matcher, text: string, { groups, passOf }: Program): Match {
  const spans = new Map<number, Span>();
  groups.forEach((number, copy) => {
    const span: Span = [matcher.start(copy), matcher.end(copy)];
    const [start, end] = spans.get(number) ?? [-1, -1];
    if ((span[1] - end || span[0] - start) > 0) spans.set(number, span);
  });
  const whole = spans.get(0) as Span;
  const indices: (Span | undefined)[] = [whole];
  for (const [number, pass] of passOf) {
    if ((spans.get(number)?.[0] ?? -1) < (spans.get(pass)?.[0] ?? Number.POSITIVE_INFINITY)) spans.delete(number);
    if (number > 0) indices[number] = spans.get(number);
  }
  const texts = indices.map((span) => span && text.slice(span[0], span[1]));
  return Object.assign(texts as [string, ...string[]], { index: whole[0], indices });
}

export function linearFinder(tree: PatternNode, translation: Translation): Finder | undefined {
  const program = programOf(tree, translation.flags);
  if (!program) return undefined;
  const searchable = translation.tokens.some(isWordBoundary) ? withStandIns(tree, translation) : (text: string) => text;
  const backtrack = backtrackingFinder(translation);
  let latest: string | undefined;
  let matcher: Matcher | undefined;
  return (text, offset) => {
    if (text !== latest) {
      const searched = searchable(text);
      matcher = searched === undefined ? undefined : program.compiled.matcher(searched);
    }
    latest = text;
    if (!matcher) return backtrack(text, offset);
    return matcher.find(offset) ? matchOf(matcher, text, program) : null;
  };
}
