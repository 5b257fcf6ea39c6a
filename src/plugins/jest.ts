// A transformer for Jest, for CommonJS and ES modules.
import { createHash } from "node:crypto";
import { isDebugged } from "../../runtime/hosts/node/system.js";
import { type Compiled, compileImport, type Output, type PluginOptions } from "./compile-import.js";
import { outputOrThrow } from "./direct-import.js";

interface Settings {
  readonly supportsStaticESM?: boolean;
  readonly instrument?: boolean;
}

export interface Transformer {
  getCacheKey(text: string, path: string, settings: Settings): string;
  process(text: string, path: string, settings: Settings): Output;
}

export function createTransformer(options: PluginOptions = {}): Transformer {
  // The file is read again, since Jest's text has been decoded as UTF-8.
  const compile = (path: string, { supportsStaticESM }: Settings): Compiled =>
    compileImport(
      { path, query: "" },
      { dts: false, ...options },
      { format: supportsStaticESM ? "esm" : "cjs", isForDebugging: isDebugged() },
    );
  return {
    // Only compiling tells which files the output depends on, so the output is its own key.
    getCacheKey: (_, path, settings) =>
      createHash("sha256")
        .update(JSON.stringify([path, compile(path, settings), settings.instrument]))
        .digest("hex"),
    process: (_, path, settings) => outputOrThrow(compile(path, settings)),
  };
}

export default { createTransformer };
