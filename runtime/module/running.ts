// One running copy of a program. What JavaScript can do with it is kept apart, so that bundles hold only what they use.
import { type Context, createContext, passOn } from "../context.js";
import type { BclError } from "../errors.js";
import type { Host } from "../hosts/host.js";
import { guarded, type Tracer } from "./guard.js";

/** Sets up one instance's globals and PROCs, and returns its top level. */
export type Program = (bcl: Context) => () => unknown;

/** What compiled code tells the runtime about its program. */
export interface Definition {
  readonly compat?: boolean;
  /** The parts of the default host that the program uses. */
  readonly hostParts?: readonly (() => Host)[];
  /** The top level of the shared instance runs at its first use. */
  readonly lazy?: boolean;
  readonly trace?: Tracer;
  readonly home?: string;
}

export interface Running {
  readonly program: Program;
  readonly definition: Definition;
  readonly bcl: Context;
  /** The top level, until it has been started. */
  main?: () => unknown;
  /** Present if the top level waits. */
  ready?: Promise<unknown>;
  exitCode?: number;
}

export function newContext({ hostParts = [], compat, home }: Definition, host?: Host): Context {
  const bcl = createContext(host ?? Object.assign({}, ...hostParts.map((part) => part())), compat);
  bcl.home = home;
  return bcl;
}

export function prepare(program: Program, definition: Definition, bcl = newContext(definition)): Running {
  return { program, definition, bcl, main: program(bcl) };
}

/** Runs the top level, if that has not happened yet. EXIT ends it quietly. */
export function begin(running: Running): Running {
  const { main, bcl, definition } = running;
  if (!main) return running;
  running.main = undefined;
  const isExit = ({ exitCode }: BclError): boolean => {
    running.exitCode = exitCode;
    // Nobody gets an instance that failed, so nobody else could close its files.
    if (exitCode === undefined && !definition.lazy) bcl.dispose?.(true);
    return exitCode !== undefined;
  };
  const result = bcl.watch(() => guarded(bcl, main, definition.trace), isExit);
  if (result instanceof Promise) running.ready = result.catch((thrown) => passOn(thrown, isExit));
  return running;
}

/** Runs an action inside an instance, starting the instance first if need be. */
export function enter(running: Running, action: () => unknown): unknown {
  return guarded(begin(running).bcl, action, running.definition.trace);
}

/** The instance behind a module's named exports. */
export function start(program: Program, definition: Definition): Running {
  const running = prepare(program, definition);
  return definition.lazy ? running : begin(running);
}
