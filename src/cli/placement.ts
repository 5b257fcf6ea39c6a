// What Node will make of a file in a given place.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { ancestors, realPath } from "../node/files.js";
import { manifestOf } from "../node/project.js";

/** Inside a package that is not of type `module`, Node refuses or warns about ES modules in `.js` files. */
export function formatAt(path: string): "esm" | "cjs" {
  if (/\.[cm]js$/.test(path)) return path.endsWith(".cjs") ? "cjs" : "esm";
  const manifest = manifestOf(path);
  return !manifest || manifest.fields.type === "module" ? "esm" : "cjs";
}

export function findsPackage(path: string): boolean {
  return (
    manifestOf(path)?.fields.name === "bcl-js" ||
    ancestors(dirname(realPath(path))).some((each) => existsSync(join(each, "node_modules/bcl-js/package.json")))
  );
}
