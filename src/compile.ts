import { moduleReader } from "./analysis/loaded-modules.js";
import { lint } from "./check/lint.js";
import { withoutSilenced } from "./check/silencing.js";
import { generateModule } from "./codegen/module.js";
import type { EvaluatorUse } from "./codegen/module-writer.js";
import { declarationsOf } from "./emit/declarations.js";
import { print } from "./emit/print.js";
import { printWithMap, type SourceMap } from "./emit/source-map.js";
import { type Examined, examine, type SourceOptions } from "./front-end.js";
import type { Diagnostic } from "./syntax/diagnostics.js";
import type { ParsedFile } from "./syntax/parser.js";
import type { Program } from "./syntax/program.js";

export interface CompileOptions extends SourceOptions {
  /** The default is `esm`. */
  readonly format?: "esm" | "cjs";
  /**
   * `node`, the default, also runs as a program, and finds an error's position through the source map. `bundler`
   * is only a module: it is smaller, and carries its positions, so they survive bundling and minifying.
   */
  readonly target?: "node" | "bundler";
  /** The top level runs at the first use of an export, and not on import. */
  readonly lazy?: boolean;
  /** The milliseconds that each call from JavaScript, and the top level, may take. */
  readonly timeLimit?: number;
  /** Builds for a debugger: nothing is optimised, and values are what they look like. */
  readonly debug?: boolean;
  /** The default is true. */
  readonly sourceMap?: boolean;
  /** How the output refers to a source file, in the map and in imports. The default suits output in the working directory. */
  readonly relativePath?: (path: string) => string;
}

/** After an error there are only diagnostics. */
export interface CompileResult {
  /** It has no `sourceMappingURL` comment: whoever writes it knows where the map goes. */
  readonly code?: string;
  readonly map?: SourceMap;
  /** TypeScript declarations. */
  readonly dts?: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** How the output meets the code around it. */
export interface Linking {
  readonly runtime: string;
  readonly evaluator: string;
  /** Makes output for Node note its positions too, and names their files. */
  readonly positionName?: (path: string) => string;
  /** False if it will be bundled into a format that cannot await. */
  readonly awaitsTopLevel?: boolean;
  /** Writes the relative path of a LOADed module as the importing tool reads it. */
  readonly specifier?: (path: string) => string;
  /** It goes into a bundle, where the evaluator's size is worth a warning. */
  readonly isBundled?: boolean;
  /** Its declarations cannot import the package's types. */
  readonly isStandalone?: boolean;
}

export const PACKAGE_LINKING: Linking = { runtime: "bcl-js/runtime", evaluator: "bcl-js/evaluator" };

/** Reads and checks a program, with every warning. */
export function inspect(source: string | Uint8Array, options: SourceOptions): Examined {
  if (typeof source !== "string" && !ArrayBuffer.isView(source))
    throw new TypeError("the source must be a string or a Uint8Array");
  return examine(source, options, {
    readModule: moduleReader(options.readFile),
    lint,
  });
}

function evaluatorWarning({ files }: Program, { file, line, column, what }: EvaluatorUse): Diagnostic[] {
  const { source } = files.find((each) => each.source.path === file) as ParsedFile;
  const warning: Diagnostic = {
    severity: "warning",
    code: "links-evaluator",
    message: `the bundle holds the evaluator, which is large, because of ${what}`,
    hint: "if that is meant, add # bcl-ignore links-evaluator",
    file,
    line,
    column,
    endLine: line,
    endColumn: column + 1,
    source: source.lineText(line),
  };
  return withoutSilenced(files, [warning]);
}

export function compileLinked(
  source: string | Uint8Array,
  options: CompileOptions,
  { specifier = (path) => path, isBundled, isStandalone = false, ...linking }: Linking,
): CompileResult & { readonly usesEvaluator?: boolean } {
  const { format = "esm", target = "node", lazy = false, debug, timeLimit, relativePath = (path) => path } = options;
  if (timeLimit !== undefined && !(Number.isFinite(timeLimit) && timeLimit > 0))
    throw new TypeError("timeLimit must be a number of milliseconds above 0");
  const { analysis, signatures, diagnostics } = inspect(source, options);
  if (!analysis) return { diagnostics };
  const { tree, usesEvaluator, evaluatorUse } = generateModule(analysis, {
    ...linking,
    format,
    target,
    lazy,
    debug,
    timeLimit,
    signatures,
    relativePath: (path) => specifier(relativePath(path)),
  });
  if (isBundled && evaluatorUse) diagnostics.push(...evaluatorWarning(analysis.program, evaluatorUse));
  const sources = analysis.program.files.map((file) => file.source);
  const printed =
    options.sourceMap === false ? { code: print(tree) } : printWithMap(tree, sources, ({ path }) => relativePath(path));
  const dts = declarationsOf(analysis, signatures, { lazy, isStandalone });
  return { ...printed, dts, diagnostics, usesEvaluator };
}

/** Compiles BCL to a JavaScript module. It does no I/O of its own, and reports bad input only through `diagnostics`. */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): CompileResult {
  const { usesEvaluator: _, ...result } = compileLinked(source, options, PACKAGE_LINKING);
  return result;
}
