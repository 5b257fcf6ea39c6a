import { bunPlugin } from "./bun-plugin.js";
import type { PluginOptions } from "./compile-import.js";

export type { PluginOptions };

export default function bcl(options: PluginOptions = {}): { name: string; setup(builder: unknown): void } {
  return bunPlugin(options);
}

// `require` gives the function, which is also its own `default`.
bcl.default = bcl;

export { bcl as "module.exports" };
