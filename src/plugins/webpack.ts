import { type PluginOptions, plugin } from "./plugin.js";

export type { PluginOptions };

export default function bcl(options?: PluginOptions): { apply(compiler: unknown): void } {
  return plugin.webpack(options);
}
