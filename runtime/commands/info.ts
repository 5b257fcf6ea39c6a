import type { Matcher } from "../arrays/glob-pattern.js";
import type { Context } from "../context.js";
import { fail } from "../errors.js";
import { findProc, type Proc } from "../procs.js";
import { compareText } from "../values/compare.js";
import { List } from "../values/list.js";
import { foldCase } from "../values/value.js";
import type { Frame } from "../variables/frame.js";
import { storageExists } from "../variables/globals.js";

interface Named {
  readonly name: string;
}

/** The entries of a table by folded name that a pattern may match. */
function candidates<Entry>(table: ReadonlyMap<string, Entry>, matcher: Matcher | undefined): Entry[] {
  if (matcher?.only === undefined) return [...table.values()];
  const found = table.get(foldCase(matcher.only));
  return found ? [found] : [];
}

function listing(named: readonly Named[], matcher: Matcher | undefined): List {
  const names = named.map(({ name }) => name);
  return new List((matcher ? names.filter(matcher) : names).sort(compareText));
}

function procNamed(bcl: Context, name: string): Proc {
  const found = findProc(bcl, name);
  return found?.params ? found : fail(`"${name}" isn't a procedure`);
}

export function infoArgs(bcl: Context, name: string): List {
  return new List([...(procNamed(bcl, name).params ?? [])]);
}

export function infoBody(bcl: Context, name: string): string {
  return procNamed(bcl, name).body ?? "";
}

export function infoProcs(bcl: Context, matcher?: Matcher): List {
  return listing(
    candidates(bcl.procs, matcher).filter((proc) => proc.params),
    matcher,
  );
}

export function infoCommands(bcl: Context, builtins: string, matcher?: Matcher): List {
  const kept = builtins.split(" ").filter((name) => !findProc(bcl, name));
  return listing([...kept.map((name) => ({ name })), ...candidates(bcl.procs, matcher)], matcher);
}

export function infoGlobals(frame: Frame, matcher?: Matcher): List {
  return listing(candidates(frame.bcl.globals, matcher).filter(storageExists), matcher);
}

export function infoLocals(frame: Frame, matcher?: Matcher): List {
  return listing(
    candidates(frame.variables, matcher).filter((variable) => variable.isLocal()),
    matcher,
  );
}

export function infoVars(frame: Frame, matcher?: Matcher): List {
  if (frame.isGlobal) return infoGlobals(frame, matcher);
  const own = candidates(frame.variables, matcher).filter((variable) => variable.exists());
  const globals = frame.bcl.compat ? candidates(frame.bcl.globals, matcher).filter(storageExists) : [];
  const showsThrough = ({ name }: Named): boolean => !frame.variables.get(foldCase(name))?.hidesGlobal();
  return listing([...own.filter((variable) => variable.hidesGlobal()), ...globals.filter(showsThrough)], matcher);
}

export function infoVersion(): string {
  return "2.0.0";
}
