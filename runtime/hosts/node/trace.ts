// Finds an error's BCL positions from its JavaScript stack and the program's source map. That costs a running
// program nothing, and keeps positions out of its code.
import { type BclError, MAX_FRAMES, type StackFrame } from "../../errors.js";
import type { Tracer } from "../../module/guard.js";
import { decodeMappings, type Segment } from "./mappings.js";
import { fileModule } from "./system.js";

export interface TraceMap {
  readonly sources: readonly string[];
  readonly sourcesContent?: readonly (string | null)[];
  /** For each generated line. */
  readonly lines: readonly (readonly Segment[] | undefined)[];
  readonly ignoreList?: readonly number[];
}

/** Frames beyond the evaluator belong to a later stack, and those beyond `guarded` to the JavaScript that called in. */
const BOUNDARY = /^\s+at (async )?(runMachine|runTemplateCall|\w+\.callInEval|guarded)\d* .*:\d+:\d+\)$/;
const STACK_LINE = /^\s+at (?:async )?(?:(\S+)(?: \[as .*?\])? \()?(.+?):(\d+):(\d+)\)?$/;

export function toPath(location: string): string {
  return location.startsWith("file:") ? process.getBuiltinModule("node:url").fileURLToPath(location) : location;
}

/** The map that a built file names. Its sources become paths from the working directory. */
export function readOwnMap(path: string): TraceMap | undefined {
  try {
    const { pathToFileURL } = process.getBuiltinModule("node:url");
    const file = pathToFileURL(path);
    const code = fileModule().readFileSync(file, "utf8");
    const link = code.slice(code.lastIndexOf("sourceMappingURL=") + 17).trim();
    const isInline = link.startsWith("data:");
    const base = isInline ? file : new URL(link, file);
    const json = isInline ? Buffer.from(link.slice(link.indexOf(",") + 1), "base64") : fileModule().readFileSync(base);
    const map: Omit<TraceMap, "lines"> & { readonly mappings: string } = JSON.parse(json.toString());
    const { relative } = process.getBuiltinModule("node:path");
    const sources = map.sources.map((source) => relative(".", toPath(new URL(source, base).href)));
    return { ...map, sources, lines: decodeMappings(map.mappings) };
  } catch {
    return undefined;
  }
}

export function mapTracer(ownPath: string, loadMap: () => TraceMap | undefined): Tracer {
  let map: TraceMap | undefined;

  /** The source's index, line and column. Under `--enable-source-maps`, Node has done the look-up already. */
  const lookUp = (path: string, line: number, column: number): Segment | undefined => {
    if (path === ownPath) {
      return map?.lines[line]?.findLast((segment) => segment[0] <= column)?.slice(1);
    }
    const { resolve } = process.getBuiltinModule("node:path");
    return [map?.sources.findIndex((source) => resolve(source) === path) ?? -1, line, column];
  };

  const framesOf = (stack: string, procName: (jsName: string) => string | undefined): StackFrame[] => {
    const frames: StackFrame[] = [];
    for (const text of stack.split("\n")) {
      if (BOUNDARY.test(text)) break;
      const [, jsName = "", where, jsLine, jsColumn] = STACK_LINE.exec(text) ?? [];
      const [index = -1, line, column] = (where && lookUp(toPath(where), +jsLine - 1, +jsColumn - 1)) || [];
      if (!map?.sources[index] || map.ignoreList?.includes(index)) continue;
      const source = map.sourcesContent?.[index]?.split("\n")[line];
      frames.push({ proc: procName(jsName), file: map.sources[index], line: line + 1, column: column + 1, source });
    }
    return frames;
  };

  return (error: BclError, bcl) => {
    if (error.exitCode !== undefined) return;
    map ??= loadMap();
    const compiled = [...bcl.procs.values()].filter(({ params, runAsync }) => params && !runAsync);
    const procName = (jsName: string): string | undefined => {
      const name = jsName.replace(/^.*\./, "");
      const isOther = (first: string, second: string): boolean => second.startsWith(`${first}OfAny`);
      const found =
        compiled.find((proc) => proc.run.name === name || isOther(name, proc.run.name) || proc.name === name) ??
        compiled.find(({ run }) => isOther(run.name, name));
      return found?.name;
    };
    const stacks = error.compiledStacks ?? [{ stack: error.stack ?? "", before: error.frames.length }];
    const known = error.frames.length;
    const noted = new Set(error.frames.filter(({ source }) => source === undefined));
    for (const { stack, before } of stacks.toReversed()) error.frames.splice(before, 0, ...framesOf(stack, procName));
    // A bundle also notes positions, for where it has no map.
    if (error.frames.length > known) error.frames = error.frames.filter((frame) => !noted.has(frame));
    error.frames.splice(MAX_FRAMES);
    error.compiledStacks = [];
  };
}
