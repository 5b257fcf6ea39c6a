// Lights the JavaScript that the BCL under the cursor became.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";

const light = StateEffect.define();
const litLine = Decoration.line({ class: "matching-line" });
const litSpan = Decoration.mark({ class: "matching-span" });

export const lights = StateField.define({
  create: () => Decoration.none,
  update: (lit, { effects, docChanged }) =>
    effects.find((effect) => effect.is(light))?.value ?? (docChanged ? Decoration.none : lit),
  provide: (field) => EditorView.decorations.from(field),
});

/** The pieces of JavaScript that came from one BCL line. Lines and columns count from 0. */
function piecesFrom(map, bclLine, doc) {
  return decodedMappings(new TraceMap(map)).flatMap((segments, jsLine) => {
    const line = doc.line(jsLine + 1);
    return segments
      .filter(([, , sourceLine]) => sourceLine === bclLine)
      .map(([start, , , column]) => {
        const end = segments.find(([next]) => next > start)?.[0] ?? line.length;
        return { column, lineStart: line.from, from: line.from + start, to: line.from + end };
      });
  });
}

/** A substitution reaches to its closing bracket, and a command to the end of the line. */
function endOfWord(text, start) {
  if (text[start] !== "[") return text[start] === "$" ? start + 1 : text.length;
  let end = start + 1;
  for (let depth = 1; depth > 0 && end < text.length; end++) depth += { "[": 1, "]": -1 }[text[end]] ?? 0;
  return end;
}

export function lightMatch(jsView, map, bclState) {
  const { head } = bclState.selection.main;
  const line = bclState.doc.lineAt(head);
  const pieces = map ? piecesFrom(map, line.number - 1, jsView.state.doc) : [];
  const columns = pieces.map(({ column }) => column);
  const nearest = Math.max(Math.min(...columns), ...columns.filter((column) => column <= head - line.from));
  const end = endOfWord(line.text, nearest);
  const spans = pieces.filter(({ column, from, to }) => column >= nearest && column < end && from < to);
  const ranges = [
    ...[...new Set(pieces.map(({ lineStart }) => lineStart))].map((at) => litLine.range(at)),
    ...spans.map(({ from, to }) => litSpan.range(from, to)),
  ];
  const scrolling = spans.slice(0, 1).map(({ from }) => EditorView.scrollIntoView(from, { yMargin: 60 }));
  jsView.dispatch({ effects: [light.of(Decoration.set(ranges, true)), ...scrolling] });
}
