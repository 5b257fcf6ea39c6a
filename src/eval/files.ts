// SOURCE and LOAD as the program runs.
import { statOf } from "../../runtime/commands/files.js";
import { loadSockets } from "../../runtime/commands/sockets.js";
import { type Context, perInstance } from "../../runtime/context.js";
import { fail } from "../../runtime/errors.js";
import { attempt, hostLacks } from "../../runtime/hosts/access.js";
import { writeTo } from "../../runtime/hosts/console.js";
import { loadCommands } from "../../runtime/module/commands.js";
import { decodeSource } from "../syntax/decode.js";
import { formatDiagnostic } from "../syntax/diagnostics.js";
import { isAbsolute, isSocketExtension, searchPaths } from "../syntax/paths.js";
import { Builder } from "./builder.js";
import { Activation, type Caller, Code } from "./code.js";
import { lowerFile } from "./lower-statements.js";
import { isCurrent, type Reading, read, readBytes } from "./reading.js";

const lastReadings = /* @__PURE__ */ perInstance(
  () => new Map<string, Pick<Reading, "answers"> & { readonly code: Code }>(),
);

/** A built file gives the paths of its sources from its own directory. */
export function holderPath({ home }: Context, holder: string): string {
  return home === undefined || isAbsolute(holder) ? holder : `${home}/${holder}`;
}

function codeOfFile(bcl: Context, path: string, bytes: Uint8Array): Code {
  const decoded = decodeSource(path, bytes);
  const last = lastReadings(bcl).get(path);
  const isSameText = last?.code.source.text === decoded.source.text;
  if (last && isSameText && isCurrent(bcl, last)) return last.code;
  const { file, answers, warnings } = read(bcl, decoded);
  if (!isSameText) for (const warning of warnings) writeTo(bcl, `${formatDiagnostic(warning)}\n`, "stderr");
  const code = lowerFile(new Builder(new Code(decoded.source), bcl.compat), file);
  lastReadings(bcl).set(path, { code, answers });
  return code;
}

function placesFor({ host }: Context, path: string, holder: string): string[] {
  return searchPaths(path, holder, host.files?.realPath?.(holder));
}

export function activateFile({ frame, holder, canWait }: Caller, path: string): Activation {
  for (const candidate of placesFor(frame.bcl, path, holder)) {
    const bytes = readBytes(frame.bcl, candidate);
    if (bytes) return new Activation(codeOfFile(frame.bcl, candidate, bytes), frame, candidate, canWait);
  }
  return fail(`couldn't read file "${path}": no such file or directory`);
}

export function loadModule({ frame: { bcl }, holder }: Caller, path: string): string {
  const what = `couldn't load "${path}"`;
  const places = placesFor(bcl, path, holder);
  // A JavaScript module that is called `socket` comes first.
  const isOwnModule = (): boolean =>
    !/\.so$/i.test(path) && places.some((each) => bcl.host.files?.stat?.(each, true)?.type === "file");
  if (isSocketExtension(path) && !isOwnModule()) return loadSockets(bcl);
  const found = places.find((each) => statOf(bcl, "LOAD", each)) ?? fail(`${what}: no such file or directory`);
  return loadCommands(
    bcl,
    attempt(what, () => bcl.host.load?.(found) ?? hostLacks("LOAD", "module loader")),
  );
}
