// What Node will make of a file in a given directory.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** A path with its links followed, as far as it exists. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  return existsSync(absolute) || dirname(absolute) === absolute
    ? realpathSync(absolute)
    : join(realPath(dirname(absolute)), basename(absolute));
}

function ancestors(directory: string): string[] {
  return dirname(directory) === directory ? [directory] : [directory, ...ancestors(dirname(directory))];
}

function nearestManifest(directory: string): { readonly name?: string; readonly type?: string } | undefined {
  const path = ancestors(directory)
    .map((each) => join(each, "package.json"))
    .find(existsSync);
  try {
    return path === undefined ? undefined : (JSON.parse(readFileSync(path, "utf8").replace(/^\ufeff/, "")) ?? {});
  } catch {
    return {};
  }
}

/** Inside a package that is not of type `module`, Node refuses or warns about ES modules in `.js` files. */
export function formatAt(path: string): "esm" | "cjs" {
  if (/\.[cm]js$/.test(path)) return path.endsWith(".cjs") ? "cjs" : "esm";
  const manifest = nearestManifest(dirname(realPath(path)));
  return !manifest || manifest.type === "module" ? "esm" : "cjs";
}

export function findsPackage(directory: string): boolean {
  const real = realPath(directory);
  return (
    nearestManifest(real)?.name === "bcl-js" ||
    ancestors(real).some((each) => existsSync(join(each, "node_modules/bcl-js/package.json")))
  );
}
