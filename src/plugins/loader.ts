// A loader for webpack, and for the tools that take its loaders, such as Rspack and Turbopack.
import { dirname, resolve } from "node:path";
import type { LoaderContext } from "webpack";
import { compileImport, type PluginOptions, plainError } from "./compile-import.js";
import { FOREIGN_QUERY } from "./ids.js";

export const raw = true;

export default function bclLoader(this: unknown, content: string | Uint8Array): typeof content | undefined {
  const context = this as LoaderContext<PluginOptions>;
  const { resourcePath: path, resourceQuery: query = "" } = context;
  if (FOREIGN_QUERY.test(query)) return content;
  const isForDebugging = context.mode === "development";
  const { output, error, warnings, files } = compileImport({ path, query, content }, context.getOptions(), {
    isBundled: true,
    isForDebugging,
  });
  for (const [file, exists] of files) {
    if (exists) context.addDependency(file);
    else context.addMissingDependency?.(file);
  }
  for (const { text } of warnings) context.emitWarning(Object.assign(new Error(text), { stack: "" }));
  if (error) throw plainError(error);
  const sources = output.map.sources.map((source) => resolve(dirname(path), source));
  context.callback(null, output.code, { ...output.map, file: path, sources });
  return undefined;
}

// `require` gives the function, with the other exports on it.
Object.assign(bclLoader, { raw, default: bclLoader });

export { bclLoader as "module.exports" };
