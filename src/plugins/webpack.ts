import type { PluginOptions } from "./compile-import.js";
import { webpackPlugin } from "./webpack-plugin.js";

export type { PluginOptions };

export default function bcl(options: PluginOptions = {}): { apply(compiler: unknown): void } {
  return webpackPlugin(options);
}

// `require` gives the function, which is also its own `default`.
bcl.default = bcl;

export { bcl as "module.exports" };
