import type { PluginOptions } from "./compile-import.js";
import { esbuildPlugin } from "./esbuild-plugin.js";

export type { PluginOptions };

export default function bcl(options: PluginOptions = {}): { name: string; setup(build: unknown): void } {
  return esbuildPlugin(options);
}

// `require` gives the function, which is also its own `default`.
bcl.default = bcl;

export { bcl as "module.exports" };
