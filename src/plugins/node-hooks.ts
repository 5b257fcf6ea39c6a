// Node's module hooks.
import type { InitializeHook, LoadHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { BCL_FILE } from "../node/files.js";
import { runtimePath } from "../node/package.js";
import { asUrlPath } from "../syntax/paths.js";
import { compileImport, withInlineMap } from "./compile-import.js";
import { outputOrThrow } from "./direct-import.js";

let isForDebugging = false;

/** The hooks have their own thread, so they are told whether the application is being debugged. */
export const initialize: InitializeHook<boolean> = (isDebugged) => {
  isForDebugging = isDebugged;
};

export const load: LoadHook = (url, context, nextLoad) => {
  const parsed = new URL(url);
  if (parsed.protocol !== "file:" || !BCL_FILE.test(parsed.pathname)) return nextLoad(url, context);
  const compiled = compileImport(
    { path: fileURLToPath(parsed), query: parsed.search },
    { dts: false },
    {
      runtime: pathToFileURL(runtimePath("runtime", "node")).href,
      evaluator: pathToFileURL(runtimePath("evaluator", "node")).href,
      specifier: asUrlPath,
      isForDebugging,
    },
  );
  return { format: "module", source: withInlineMap(outputOrThrow(compiled)), shortCircuit: true };
};
