// Compiles one imported file. Every plugin, loader and transformer is an adapter around this.
import { dirname, resolve } from "node:path";
import { compileLinked, type Linking, PACKAGE_LINKING } from "../compile.js";
import type { SourceMap } from "../emit/source-map.js";
import { renewDeclarations } from "../node/declarations.js";
import {
  followLinks,
  inlineMapUrl,
  pathFrom,
  readIfPresent,
  readSource,
  UserError,
  withMapUrl,
} from "../node/files.js";
import { checkedOptions, type ModuleOptions, misspeltOptions, queryOptions } from "../node/options.js";
import { manifestOf, optionsFor } from "../node/project.js";
import { type Diagnostic, formatDiagnostic } from "../syntax/diagnostics.js";
import { asUrlPath } from "../syntax/paths.js";

export interface PluginOptions extends ModuleOptions {
  /** Writes `name.bcl.d.ts` beside each imported file. The default is true. */
  readonly dts?: boolean;
}

export interface Import {
  readonly path: string;
  /** Empty, or from its `?` on. */
  readonly query: string;
  /** The default is to read the file. */
  readonly content?: string | Uint8Array;
}

/** How a tool takes its modules. */
export interface Tool extends Partial<Linking> {
  readonly format?: "esm" | "cjs";
  /** The default of `debug`. */
  readonly isForDebugging?: boolean;
}

export interface Message {
  readonly text: string;
  /** The path is absolute, and the column counts from 0, as bundlers have it. */
  readonly place?: { readonly file: string; readonly line: number; readonly column: number };
}

export interface Output {
  readonly code: string;
  /** Its sources are paths from the file's directory. */
  readonly map: SourceMap;
}

type Outcome =
  { readonly output: Output; readonly error?: undefined } | { output?: undefined; readonly error: Message };

export type Compiled = Outcome & {
  readonly warnings: readonly Message[];
  /** The absolute path of each file that was looked for, and whether it exists. */
  readonly files: ReadonlyMap<string, boolean>;
};

function messageOf(diagnostics: readonly Diagnostic[]): Message {
  const [{ file, line, column }] = diagnostics;
  return {
    text: diagnostics.map(formatDiagnostic).join("\n"),
    place: { file: resolve(file), line, column: column - 1 },
  };
}

export function compileImport({ path, query, content }: Import, options: PluginOptions, tool: Tool): Compiled {
  const { format, isForDebugging, ...linking } = tool;
  // Positions are written into the bundle, which must not give away the paths of the machine that built it.
  const filename = pathFrom(".", path);
  const files = new Map([[path, true]]);
  const manifest = manifestOf(path);
  if (manifest) files.set(manifest.path, true);
  const warnings: Message[] = misspeltOptions(query).map((text) => ({ text: `${filename}${query}: ${text}` }));
  try {
    const asked = queryOptions(query, filename);
    const { code, map, dts, diagnostics } = compileLinked(
      content ?? readSource(path),
      {
        debug: isForDebugging,
        ...optionsFor(path, checkedOptions(options, "the options of bcl-js"), asked),
        target: "bundler",
        format,
        filename,
        relativePath: (source) => pathFrom(dirname(path), source),
        realPath: followLinks,
        readFile(other) {
          const found = readIfPresent(other);
          files.set(resolve(other), found !== undefined);
          return found;
        },
      },
      { ...PACKAGE_LINKING, ...linking },
    );
    warnings.push(...diagnostics.filter(({ severity }) => severity === "warning").map((each) => messageOf([each])));
    if (code === undefined || !map || dts === undefined)
      return { error: messageOf(diagnostics.filter(({ severity }) => severity === "error")), warnings, files };
    // The declarations are those of an import without a query.
    if ((options.dts ?? true) && Object.keys(asked).length === 0) warnings.push(...writeTypes(path, dts));
    return { output: { code, map }, warnings, files };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { error: { text: error.message }, warnings, files };
  }
}

function writeTypes(path: string, dts: string): Message[] {
  try {
    renewDeclarations(`${path}.d.ts`, dts);
    return [];
  } catch (error) {
    return [{ text: `cannot write types: ${(error as Error).message}` }];
  }
}

/** The files that were read. */
export function presentFiles({ files }: Compiled): string[] {
  return [...files].filter(([, exists]) => exists).map(([path]) => path);
}

export function withInlineMap({ code, map }: Output): string {
  return withMapUrl(code, inlineMapUrl({ ...map, sources: map.sources.map(asUrlPath) }));
}

/** An error whose stack would only show the compiler. */
export function plainError({ text }: Message): Error {
  return Object.assign(new SyntaxError(text), { stack: `SyntaxError: ${text}` });
}
