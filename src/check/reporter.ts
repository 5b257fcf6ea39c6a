import { type Diagnostic, diagnose, locate, type Problem } from "../syntax/diagnostics.js";
import type { ParsedFile } from "../syntax/parser.js";
import type { Span } from "../syntax/source.js";

export interface Site extends Span {
  readonly file: ParsedFile;
}

export interface Remark {
  readonly hint?: string;
  readonly related?: Site & { readonly message: string };
  readonly mustFail?: boolean;
}

/** Collects diagnostics, each once: a SOURCEd file is checked in every scope that runs it. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  private readonly errorLines = new Set<string>();
  private readonly seen = new Set<string>();

  error(site: Site, code: string, message: string, remark?: Remark): void {
    this.errorLines.add(`${site.file.source.position(site.start).line} ${site.file.source.path}`);
    this.add("error", site, code, message, remark);
  }

  warn(site: Site, code: string, message: string, remark?: Remark): void {
    this.add("warning", site, code, message, remark);
  }

  /** Looking for a near name takes time in proportion to the program, so only the first diagnostics get one. */
  get maySuggest(): boolean {
    return this.diagnostics.length < 200;
  }

  hasErrorOnLine({ file: { source }, start }: Site): boolean {
    return this.errorLines.has(`${source.position(start).line} ${source.path}`);
  }

  private add(severity: Diagnostic["severity"], site: Site, code: string, message: string, remark: Remark = {}): void {
    const { file, start, end } = site;
    const identity = `${start} ${code} ${file.source.path}`;
    if (this.seen.has(identity)) return;
    this.seen.add(identity);
    const { hint, related, mustFail } = remark;
    const found: Problem = { start, end, code, message, hint };
    this.diagnostics.push({
      ...diagnose(file.source, severity, found),
      ...(related && { related: { ...locate(related.file.source, related), message: related.message } }),
      ...(mustFail && { mustFail }),
    });
  }
}

export function siteOf(file: ParsedFile, { start, end }: Span): Site {
  return { file, start, end };
}
