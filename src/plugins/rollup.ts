import type { PluginOptions } from "./compile-import.js";
import { rollupPlugin } from "./rollup-plugin.js";

export type { PluginOptions };

export default function bcl(options: PluginOptions = {}): { name: string } {
  return rollupPlugin(options, { isBundled: true });
}

// `require` gives the function, which is also its own `default`.
bcl.default = bcl;

export { bcl as "module.exports" };
