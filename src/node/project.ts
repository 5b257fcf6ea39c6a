// What a project says once, under the `bcl` key of its package.json.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { ancestors, realPath, shortPath, UserError } from "./files.js";
import { checkedOptions, isOptionName, type ModuleOptions, mergedOptions, OPTION_NAMES } from "./options.js";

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

function objectAt(value: unknown, place: string, example: string): Record<string, unknown> {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
  throw new UserError(`${place}: expected an object, such as ${example}`);
}

function optionsAt(value: unknown, place: string, ...otherKeys: string[]): ModuleOptions {
  const given = objectAt(value, place, '{ "compat": true }');
  const unknown = Object.keys(given).find((name) => !isOptionName(name) && !otherKeys.includes(name));
  if (unknown === undefined) return checkedOptions(given, place);
  const known = [...OPTION_NAMES, ...otherKeys].join(", ");
  throw new UserError(`${place}: ${JSON.stringify(unknown)} is not one of the options ${known}`);
}

/**
 * The options of the project that a file belongs to, with those that `files` gives to the file or to a folder above it.
 * A mistake in them is a `UserError` that names the manifest.
 */
export function projectOptions(file: string): ModuleOptions {
  const manifest = manifestOf(file);
  if (manifest?.problem) throw new UserError(`${shortPath(manifest.path)} is not valid JSON: ${manifest.problem}`);
  if (manifest?.fields.bcl === undefined) return {};
  const place = `${shortPath(manifest.path)}, under "bcl"`;
  const common = optionsAt(manifest.fields.bcl, place, "files");
  const { files = {} } = manifest.fields.bcl as { files?: unknown };
  const byPath = new Map(
    Object.entries(objectAt(files, `${place}."files"`, '{ "old": { "compat": true } }')).map(([path, options]) => [
      realPath(resolve(dirname(manifest.path), path)),
      optionsAt(options, `${place}."files".${JSON.stringify(path)}`),
    ]),
  );
  const outermostFirst = ancestors(realPath(file)).reverse();
  return mergedOptions(common, ...outermostFirst.map((path) => byPath.get(path) ?? {}));
}

/** The project's options for a file, under those that were given for it. */
export function optionsFor(file: string, ...given: readonly ModuleOptions[]): ModuleOptions {
  return mergedOptions(projectOptions(file), ...given);
}
