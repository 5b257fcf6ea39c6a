import type { Diagnostic } from "../syntax/diagnostics.js";
import type { ParsedFile } from "../syntax/parser.js";

/** Drops what `# bcl-ignore code …` silences: on the comment's own line, or on the next if it stands alone. */
export function withoutSilenced(files: readonly ParsedFile[], diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const silenced = new Set<string>();
  for (const { source, comments } of diagnostics.length > 0 ? files : []) {
    for (const { start, end } of comments) {
      const codes = /#\s*bcl-ignore\s+([\w\s,-]+)/.exec(source.text.slice(start, end))?.[1].split(/[\s,]+/);
      if (!codes) continue;
      const standsAlone = source.text.slice(source.lineStart(start), start).trim() === "";
      const line = source.position(start).line + (standsAlone ? 1 : 0);
      for (const code of codes) silenced.add(`${code} ${line} ${source.path}`);
    }
  }
  return diagnostics.filter(({ code, line, file }) => !silenced.has(`${code} ${line} ${file}`));
}
