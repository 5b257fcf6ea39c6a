// What a project says once, under the `bcl` key of its package.json.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ancestors, realPath, shortPath, UserError } from "./files.js";
import { checkedOptions, type ModuleOptions, mergedOptions, OPTION_NAMES } from "./options.js";

export interface Manifest {
  readonly path: string;
  /** Empty if it is not a JSON object. */
  readonly fields: { readonly name?: unknown; readonly type?: unknown; readonly bcl?: unknown };
  /** Why a file that seems to hold BCL's options cannot be read. Other broken files are not our concern. */
  readonly problem?: string;
}

/** The nearest package.json in or above the folder where a file really lies. The file need not exist. */
export function manifestOf(file: string): Manifest | undefined {
  const path = ancestors(dirname(realPath(file)))
    .map((directory) => join(directory, "package.json"))
    .find(existsSync);
  if (path === undefined) return undefined;
  let text = "";
  try {
    text = readFileSync(path, "utf8");
    return { path, fields: JSON.parse(text.replace(/^\ufeff/, "")) ?? {} };
  } catch (error) {
    return { path, fields: {}, problem: /"bcl"\s*:\s*\{/.test(text) ? (error as Error).message : undefined };
  }
}

/** The options of the project that a file belongs to. A mistake in them is a `UserError` that names the manifest. */
export function projectOptions(file: string): ModuleOptions {
  const manifest = manifestOf(file);
  if (manifest?.problem) throw new UserError(`${shortPath(manifest.path)} is not valid JSON: ${manifest.problem}`);
  if (manifest?.fields.bcl === undefined) return {};
  const { bcl } = manifest.fields;
  const place = `${shortPath(manifest.path)}, under "bcl"`;
  if (typeof bcl !== "object" || bcl === null || Array.isArray(bcl))
    throw new UserError(`${place}: expected an object, such as { "compat": true }`);
  const unknown = Object.keys(bcl).find((name) => !(OPTION_NAMES as readonly string[]).includes(name));
  if (unknown !== undefined)
    throw new UserError(`${place}: ${JSON.stringify(unknown)} is not one of the options ${OPTION_NAMES.join(", ")}`);
  return mergedOptions(checkedOptions(bcl, place));
}

/** The project's options for a file, under those that were given for it. */
export function optionsFor(file: string, ...given: readonly ModuleOptions[]): ModuleOptions {
  return mergedOptions(projectOptions(file), ...given);
}
