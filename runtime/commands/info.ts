import type { Matcher } from "../arrays/glob-pattern.js";
import type { Context } from "../context.js";
import { fail } from "../errors.js";
import { findProc, type Proc } from "../procs.js";
import { compareText } from "../values/compare.js";
import { List } from "../values/list.js";
import type { Frame } from "../variables/frame.js";
import { storageExists } from "../variables/globals.js";

function listing(named: readonly { readonly name: string }[], matcher: Matcher | undefined): List {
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
    [...bcl.procs.values()].filter((proc) => proc.params),
    matcher,
  );
}

export function infoCommands(bcl: Context, builtins: string, matcher?: Matcher): List {
  const kept = builtins.split(" ").filter((name) => !findProc(bcl, name));
  return listing([...kept.map((name) => ({ name })), ...bcl.procs.values()], matcher);
}

export function infoGlobals(frame: Frame, matcher?: Matcher): List {
  return listing([...frame.bcl.globals.values()].filter(storageExists), matcher);
}

export function infoLocals(frame: Frame, matcher?: Matcher): List {
  return listing(
    [...frame.variables.values()].filter((variable) => variable.isLocal()),
    matcher,
  );
}

export function infoVars(frame: Frame, matcher?: Matcher): List {
  if (frame.isGlobal) return infoGlobals(frame, matcher);
  return listing(
    [...frame.variables.values()].filter((variable) => variable.isVisible()),
    matcher,
  );
}

export function infoVersion(): string {
  return "2.0.0";
}
