import { moduleReader } from "./analysis/loaded-modules.js";
import { lint } from "./check/lint.js";
import { generateModule } from "./codegen/module.js";
import { declarationsOf } from "./emit/declarations.js";
import { print } from "./emit/print.js";
import { printWithMap, type SourceMap } from "./emit/source-map.js";
import { type Examined, examine, type SourceOptions } from "./front-end.js";
import type { Diagnostic } from "./syntax/diagnostics.js";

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

/** Where the output finds the runtime. */
export interface Linking {
  readonly runtime: string;
  readonly evaluator: string;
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

export function compileLinked(
  source: string | Uint8Array,
  options: CompileOptions,
  linking: Linking,
): CompileResult & { readonly usesEvaluator?: boolean } {
  const { analysis, signatures, diagnostics } = inspect(source, options);
  if (!analysis) return { diagnostics };
  const { format = "esm", target = "node", lazy = false, relativePath = (path: string): string => path } = options;
  const { tree, usesEvaluator } = generateModule(analysis, {
    format,
    target,
    lazy,
    relativePath,
    signatures,
    ...linking,
  });
  const sources = analysis.program.files.map((file) => file.source);
  const printed =
    options.sourceMap === false ? { code: print(tree) } : printWithMap(tree, sources, ({ path }) => relativePath(path));
  const dts = declarationsOf(analysis, signatures, { lazy, isStandalone: linking !== PACKAGE_LINKING });
  return { ...printed, dts, diagnostics, usesEvaluator };
}

/** Compiles BCL to a JavaScript module. It does no I/O of its own, and reports bad input only through `diagnostics`. */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): CompileResult {
  const { usesEvaluator: _, ...result } = compileLinked(source, options, PACKAGE_LINKING);
  return result;
}
