import { type PluginOptions, plugin } from "./plugin.js";

export type { PluginOptions };

export default function bcl(options?: PluginOptions): { name: string; setup(build: unknown): void } {
  return plugin.esbuild(options);
}
