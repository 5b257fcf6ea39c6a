import type { Diagnostic } from "../syntax/diagnostics.js";
import type { ParsedFile } from "../syntax/parser.js";

/** Drops what `# bcl-ignore code` silences: on the comment's own line, or on the next if it stands alone. */
export function withoutSilenced(files: readonly ParsedFile[], diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const silenced = new Set<string>();
  for (const { source, comments } of diagnostics.length > 0 ? files : []) {
    for (const { start, end } of comments) {
      const code = /#\s*bcl-ignore\s+([\w-]+)/.exec(source.text.slice(start, end))?.[1];
      if (!code) continue;
      const standsAlone = source.text.slice(source.lineStart(start), start).trim() === "";
      silenced.add(`${code} ${source.position(start).line + (standsAlone ? 1 : 0)} ${source.path}`);
    }
  }
  return diagnostics.filter(({ code, line, file }) => !silenced.has(`${code} ${line} ${file}`));
}
