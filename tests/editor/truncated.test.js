// Every request, on the examples as they look while they are being typed.
import { expect, test } from "vitest";
import { examples } from "./examples.js";
import service from "./internals.js";

const TYPED = `#: type Box {size: integer}\n#: b array<integer, Box>\n#: proc p(a: Box[], @c) -> float\nPROC p WITH a @c DO
  SWITCH \${a} CASE 'x' TRY SET b(1,size) "[p $b($c,size)]" CATCH e END END ; p \\\n 1\nEND`;
const texts = { ...examples, "typed.bcl": TYPED };
/** Every cut is asked about at its end, and one in this many at every position. */
const STRIDE = Number(process.env.BCL_CUTS ?? 397);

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

test.each(Object.entries(texts))("%s", (filename, whole) => {
  const options = { filename, readFile: (path) => texts[path] };
  let answers = 0;
  for (let cut = 0; cut <= whole.length; cut++) {
    const text = whole.slice(0, cut);
    const view = service.entryView(text, options);
    const isThorough = cut % STRIDE === 0;
    if (isThorough || cut % 11 === 0 || whole === TYPED) askAboutFile(view, text, options);
    for (let offset = isThorough ? 0 : cut; offset <= cut; offset++) answers += askAt(view, text, offset);
  }
  expect(answers).toBeGreaterThan(whole.length);
});
