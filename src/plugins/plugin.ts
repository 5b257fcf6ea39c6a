// One plugin for every bundler.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { createUnplugin, type UnpluginContext, type UnpluginInstance, type UnpluginMessage } from "unplugin";
import { PACKAGE_LINKING } from "../compile.js";
import { DECLARATIONS_HEADER } from "../emit/declarations.js";
import { BCL_FILE, withSlashes } from "../node/files.js";
import type { ModuleOptions } from "../node/options.js";
import { distPath } from "../node/package.js";
import { type Diagnostic, formatDiagnostic } from "../syntax/diagnostics.js";
import { compileFile } from "./compile-file.js";
import { type Compiled, rollupHooks, viteHooks } from "./vite-hooks.js";

export interface PluginOptions extends ModuleOptions {
  /** Writes `name.bcl.d.ts` beside each imported file. The default is true. */
  readonly dts?: boolean;
}

const RUNTIME_IMPORT = /^bcl-js\/(runtime|evaluator)$/;

function runtimePath(id: string): string {
  return distPath(id === PACKAGE_LINKING.runtime ? "runtime.js" : "evaluator.js");
}

function readOrEmpty(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** Leaves an unchanged file alone, so that watchers stay quiet, and never replaces one that a person wrote. */
function writeDeclarations(context: UnpluginContext, path: string, dts: string): void {
  const present = readOrEmpty(path);
  if (
    present === dts ||
    /[\\/]node_modules[\\/]/.test(path) ||
    (present !== "" && !present.startsWith(DECLARATIONS_HEADER))
  )
    return;
  try {
    writeFileSync(path, dts);
  } catch (error) {
    context.warn(`cannot write types: ${(error as Error).message}`);
  }
}

/** Bundlers count columns from 0. */
function messageOf(diagnostics: readonly Diagnostic[]): UnpluginMessage {
  const [{ file, line, column }] = diagnostics;
  return {
    message: diagnostics.map(formatDiagnostic).join("\n"),
    id: resolve(file),
    loc: { file: resolve(file), line, column: column - 1 },
  };
}

export const plugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(
  (options = {}, { framework }) => {
    const compiled = new Map<string, Compiled>();
    return {
      name: "bcl-js",
      enforce: "pre",
      // Plain Rollup resolves no packages, and the output must meet the runtime of the compiler that made it.
      // Under esbuild, this hook would take the path for a virtual module.
      resolveId: framework === "esbuild" ? undefined : { filter: { id: RUNTIME_IMPORT }, handler: runtimePath },
      esbuild: {
        setup: (build) => build.onResolve({ filter: RUNTIME_IMPORT }, ({ path }) => ({ path: runtimePath(path) })),
      },
      // Rollup keeps a map of several sources only from `load`, not from `transform`.
      load: {
        filter: { id: BCL_FILE },
        handler(id) {
          const dependencies = new Set([withSlashes(id)]);
          this.addWatchFile(id);
          const { code, map, dts, diagnostics } = compileFile(id, options, PACKAGE_LINKING, (path, exists) => {
            dependencies.add(withSlashes(path));
            if (exists) this.addWatchFile(path);
          });
          compiled.set(id, { dependencies, hasFailed: code === undefined });
          for (const each of diagnostics) if (each.severity === "warning") this.warn(messageOf([each]));
          if (code === undefined || !map) {
            this.error(messageOf(diagnostics.filter(({ severity }) => severity === "error")));
            // Only webpack and esbuild go on after an error.
            return { code: `throw new Error(${JSON.stringify(diagnostics.map(formatDiagnostic).join("\n"))});` };
          }
          if (options.dts ?? true) writeDeclarations(this, `${id}.d.ts`, dts as string);
          const sources =
            framework === "webpack" ? map.sources.map((source) => resolve(dirname(id), source)) : map.sources;
          return { code, map: { ...map, sources } };
        },
      },
      vite: viteHooks(compiled),
      rollup: rollupHooks,
    };
  },
);
