import type { PluginOptions } from "./compile-import.js";
import { vitePlugin } from "./vite-plugin.js";

export type { PluginOptions };

export default function bcl(options: PluginOptions = {}): { name: string } {
  return vitePlugin(options);
}

// `require` gives the function, which is also its own `default`.
bcl.default = bcl;

export { bcl as "module.exports" };
