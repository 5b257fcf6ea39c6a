import { type Context, createContext } from "../context.js";
import type { BclError } from "../errors.js";
import { consoleOutput } from "../hosts/console.js";
import type { Host } from "../hosts/host.js";
import type { BclCommand } from "./commands.js";
import type { BclInput } from "./conversions.js";
import { guarded, type Tracer } from "./guard.js";
import type { Signature } from "./interface.js";

export interface InstanceOptions {
  /** Replaces the default host: the instance reaches nothing else, save the console and the clock. */
  readonly host?: Host;
  readonly commands?: Readonly<Record<string, BclCommand>>;
}

/** One running copy of a program, with its own globals, PROCs and files. */
export interface Instance<Procs = Record<string, (...args: BclInput[]) => unknown>> {
  readonly procs: Procs;
  /** Set if EXIT ended the top level. */
  exitCode?: number;
  /** A global scalar or element (`"a(k)"`) as text, or a whole array as an object. Undefined if there is none. */
  get(name: string): string | Record<string, string> | undefined;
  /** Sets a global scalar or element. An object replaces the elements of an array. */
  set(name: string, value: BclInput | Readonly<Record<string, BclInput>>): void;
}

/** The default export of a compiled module: the instance behind its named exports, and a maker of others. */
export type BclModule<Procs, Created = Instance<Procs>> = Instance<Procs> & {
  create(options?: InstanceOptions): Created;
};

/** Sets up one instance's globals and PROCs, and returns its top level. */
export type Program = (bcl: Context) => () => unknown;

/** Runs an action inside an instance, starting the instance first if need be. */
export type Enter = (action: () => unknown, waitsForTopLevel?: boolean) => unknown;

/** What compiled code tells the runtime about its program. */
export interface Definition {
  readonly compat?: boolean;
  /** The parts of the default host that the program uses. */
  readonly hostParts?: readonly (() => Host)[];
  /** Builds `procs`, `get` and `set`. A program without PROCs, globals and outside commands leaves it out. */
  readonly access?: (bcl: Context, enter: Enter, definition: Definition, options: InstanceOptions) => Instance;
  /** The exported PROCs, with their declared types. */
  readonly procs?: Readonly<Record<string, Signature | null>>;
  /** The top level of the shared instance runs at its first use. */
  readonly lazy?: boolean;
  readonly trace?: Tracer;
  readonly home?: string;
}

/** Runs an instance's top level once. It returns a promise if the top level waits. */
type Begin = () => Promise<unknown> | undefined;

function prepare(program: Program, definition: Definition, options: InstanceOptions): [Instance, Begin] {
  const host = options.host ?? Object.assign({}, ...(definition.hostParts ?? []).map((part) => part()));
  const bcl = createContext(host.write ? host : Object.assign(Object.create(host), consoleOutput()), definition.compat);
  bcl.home = definition.home;
  let isStarted = false;
  let waiting: Promise<unknown> | undefined;
  const noteExit = (error: unknown): void => {
    instance.exitCode = (error as BclError).exitCode;
    if (instance.exitCode === undefined) throw error;
  };
  const begin: Begin = () => {
    if (isStarted) return waiting;
    isStarted = true;
    try {
      const result = guarded(bcl, main, definition.trace);
      if (result instanceof Promise) waiting = result.catch(noteExit);
    } catch (error) {
      noteExit(error);
    }
    return waiting;
  };
  const enter: Enter = (action, waitsForTopLevel) => {
    const run = (): unknown => guarded(bcl, action, definition.trace);
    return begin() && waitsForTopLevel ? waiting?.then(run) : run();
  };
  const instance = definition.access?.(bcl, enter, definition, options) ?? ({ procs: {} } as Instance);
  // After the commands from JavaScript, so that a PROC replaces one of its name.
  const main = program(bcl);
  return [instance, begin];
}

/** A module's default export. `ready` is a promise if its top level waits. */
export type Started = Instance & { readonly ready?: Promise<unknown> };

export function start(program: Program, definition: Definition): BclModule<Instance["procs"], unknown> & Started {
  const create = (options: InstanceOptions = {}): unknown => {
    const [instance, begin] = prepare(program, { ...definition, lazy: false }, options);
    return begin()?.then(() => instance) ?? instance;
  };
  const [shared, begin] = prepare(program, definition, {});
  return Object.assign(shared, { create, ready: definition.lazy ? undefined : begin() });
}
