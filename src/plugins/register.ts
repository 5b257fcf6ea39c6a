// Lets the running Node or Bun import .bcl files.
import { createRequire, register } from "node:module";
import { pathToFileURL } from "node:url";
import { isDebugged } from "../../runtime/hosts/node/system.js";
import { distPath } from "../node/package.js";

declare const Bun: { plugin(plugin: object): void };

if (process.versions.bun) Bun.plugin(createRequire(import.meta.url)(distPath("bun.js")).default());
else register(pathToFileURL(distPath("node-hooks.js")), { data: isDebugged() });
