// Every request, on the examples as they look while they are being typed.
import { expect, test } from "vitest";
import { examples } from "./examples.js";
import service from "./internals.js";

const TYPED = `#: type Box {size: integer}\n#: b array<integer, Box>\n#: proc p(a: Box[], @c) -> float\nPROC p WITH a @c DO
  SWITCH \${a} CASE 'x' TRY SET b(1,size) "[p $b($c,size)]" CATCH e END END ; p \\\n 1\nEND`;
const texts = { ...examples, "typed.bcl": TYPED };
/** How many cuts of each text are asked about at every position. Forty times as many are asked about at their ends. */
const CUTS = Number(process.env.BCL_CUTS ?? 1);

function check(spans, { length }) {
  for (const span of spans.filter(Boolean))
    if (!(span.start >= 0 && span.start <= span.end && span.end <= length)) throw new Error(JSON.stringify(span));
}

function askAboutFile(view, text, options) {
  const tokens = service.tokensOf(view);
  const outline = service.outlineOf(view);
  const own = service.inspect(text, options).diagnostics.filter(({ file }) => file === options.filename);
  const fixes = own.flatMap((diagnostic) => service.fixesFor(view, diagnostic)).map(({ edit }) => edit);
  check([...tokens, ...outline, ...service.formattingEdits(view), ...fixes], text);
  expect(tokens.filter(({ start }, at) => start < tokens[at - 1]?.end)).toEqual([]);
  expect(service.foldsOf(view.file).filter(({ lastLine }) => lastLine > text.split("\n").length)).toEqual([]);
}

/** Returns how many of the requests had an answer. */
function askAt(view, text, offset) {
  const meanings = service.meaningsAt([view], offset, () => []);
  const references = service.placesOf(meanings, ({ occurrences }) => occurrences);
  const places = [...references, ...service.definitionsAt([view], offset)].filter(({ file }) => file === view.file);
  const [completions, hover] = [service.completionsAt(view, offset), service.hoverAt(view, offset)];
  check([completions, hover, ...places], text);
  // A rename reads the program again, and does the same anywhere in a name.
  const { edits } = /\w/.test(text[offset] ?? "") ? {} : service.rename(meanings, "fresh");
  const answers = [completions.items[0], hover, places[0], service.signatureAt(view, offset), edits];
  return answers.filter(Boolean).length;
}

/** Evenly spread, or all that there are. */
function cutsOf({ length }, count) {
  return new Set(Array.from({ length: count }, (_, at) => Math.round((length * (at + 1)) / (count + 1))));
}

test.each(Object.entries(texts))(
  "%s",
  (filename, whole) => {
    const options = { filename, readFile: (path) => texts[path] };
    const thorough = cutsOf(whole, CUTS);
    let answers = 0;
    for (const cut of [...thorough, ...cutsOf(whole, (whole === TYPED ? whole.length : 40) * CUTS)]) {
      const text = whole.slice(0, cut);
      const view = service.entryView(text, options);
      askAboutFile(view, text, options);
      for (let offset = thorough.delete(cut) ? 0 : cut; offset <= cut; offset++) answers += askAt(view, text, offset);
    }
    expect(answers).toBeGreaterThan(40);
  },
  CUTS * 120_000,
);
