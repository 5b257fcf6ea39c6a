// The options of a module, which a project, a plugin, an import's query and the command line may each give.
import { didYouMean } from "../syntax/suggest.js";
import { UserError } from "./files.js";

export interface ModuleOptions {
  /** Accepts programs that lean on the C interpreter's habits. */
  readonly compat?: boolean;
  /** The names of commands that JavaScript will supply. */
  readonly commands?: readonly string[];
  /** PROCs that can wait become async functions. */
  readonly async?: boolean;
  /** Commands from JavaScript that return promises. They imply `async`. */
  readonly asyncCommands?: readonly string[];
  /** The top level runs at the first use of an export, and not on import. */
  readonly lazy?: boolean;
  /** The milliseconds that each call, and the top level, may take. */
  readonly timeLimit?: number;
  /** Builds for a debugger: nothing is optimised, and values are what they look like. */
  readonly debug?: boolean;
}

interface Kind {
  readonly expected: string;
  accepts(value: unknown): boolean;
  /** The value that a query's text stands for. */
  read(text: string): unknown;
}

const SWITCH: Kind = {
  expected: "true or false",
  accepts: (value) => typeof value === "boolean",
  read: (text) => !/^(false|0|no|off)$/i.test(text),
};

const NAMES: Kind = {
  expected: "an array of names",
  accepts: (value) => Array.isArray(value) && value.every((name) => typeof name === "string"),
  read: (text) => text.split(","),
};

export const MILLISECONDS: Kind = {
  expected: "a number of milliseconds above 0",
  accepts: (value) => Number.isFinite(value) && (value as number) > 0,
  read: (text) => (/^\d+(\.\d+)?$/.test(text) ? Number(text) : text),
};

const KINDS: Readonly<Record<keyof ModuleOptions, Kind>> = {
  compat: SWITCH,
  commands: NAMES,
  async: SWITCH,
  asyncCommands: NAMES,
  lazy: SWITCH,
  timeLimit: MILLISECONDS,
  debug: SWITCH,
};

export const OPTION_NAMES = Object.keys(KINDS) as readonly (keyof ModuleOptions)[];

export function isOptionName(name: string): boolean {
  return Object.hasOwn(KINDS, name);
}

/** The module options among an object's fields. `place` starts the message about a wrong one. */
export function checkedOptions(given: object, place: string): ModuleOptions {
  const entries = OPTION_NAMES.map((name) => [name, (given as ModuleOptions)[name]] as const).filter(
    ([, value]) => value !== undefined && value !== null,
  );
  for (const [name, value] of entries) {
    if (KINDS[name].accepts(value)) continue;
    const shown = typeof value === "number" ? value : JSON.stringify(value);
    throw new UserError(`${place}: "${name}" must be ${KINDS[name].expected}, not ${shown}`);
  }
  return Object.fromEntries(entries);
}

/** Reads a query such as `?compat&commands=a,b`. Other parameters belong to other tools. */
export function queryOptions(query: string, file: string): ModuleOptions {
  const parameters = new URLSearchParams(query);
  const entries = OPTION_NAMES.filter((name) => parameters.has(name)).map((name) => {
    const texts = parameters.getAll(name);
    return [name, KINDS[name].read(KINDS[name] === NAMES ? texts.join() : (texts.at(-1) as string))];
  });
  return checkedOptions(Object.fromEntries(entries), `${file}${query}`);
}

/** Warnings about the parameters of a query that were probably meant as options. */
export function misspeltOptions(query: string): string[] {
  return [...new URLSearchParams(query).keys()].flatMap((name) => {
    const hint = isOptionName(name) ? undefined : didYouMean(name, OPTION_NAMES);
    return hint ? [`${JSON.stringify(name)} is not an option: ${hint}`] : [];
  });
}

/** A later layer wins, but lists of names add up. */
export function mergedOptions(...layers: readonly ModuleOptions[]): ModuleOptions {
  const merged: Record<string, unknown> = {};
  for (const layer of layers) {
    for (const name of OPTION_NAMES) {
      const value = layer[name];
      if (Array.isArray(value)) merged[name] = [...((merged[name] as string[]) ?? []), ...value];
      else if (value !== undefined) merged[name] = value;
    }
  }
  if ((merged as ModuleOptions).asyncCommands?.length) merged.async ??= true;
  return merged;
}
