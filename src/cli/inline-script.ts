// Keeps a bundle whole when a page holds it in a <script> element.
import { RolldownMagicString } from "rolldown";
import { parseSync, Visitor } from "rolldown/utils";

/** The one character to escape in `</script`, `<script` and `<!--`. There, a string and a pattern both allow it. */
const MARKUP = /(?<=<\/?)s(?=cript)|(?<=<!-)-/gi;

/** A tag such as `String.raw` would see an escape, so its text stays as it is. */
function taggedTexts(code: string): { start: number; end: number }[] {
  const texts: { start: number; end: number }[] = [];
  new Visitor({ TaggedTemplateExpression: ({ quasi }) => void texts.push(...quasi.quasis) }).visit(
    parseSync("bundle.js", code).program,
  );
  return texts;
}

export function withoutMarkup(code: string): { code: string; map: string } | undefined {
  const found = [...code.matchAll(MARKUP)];
  if (found.length === 0) return undefined;
  const tagged = taggedTexts(code);
  const edited = new RolldownMagicString(code);
  for (const { 0: char, index } of found) {
    if (tagged.some(({ start, end }) => start <= index && index < end)) continue;
    edited.overwrite(index, index + 1, `\\u00${char.charCodeAt(0).toString(16)}`);
  }
  return { code: edited.toString(), map: edited.generateMap({ hires: "boundary" }).toString() };
}
