// A compiled module's default export.
import { fail } from "../errors.js";
import type { Host } from "../hosts/host.js";
import { type BclCommand, loadCommands } from "./commands.js";
import type { BclInput } from "./conversions.js";
import { getGlobal, setGlobal } from "./exported-globals.js";
import { type Exported, procsOf } from "./exported-procs.js";
import { begin, enter, newContext, prepare, type Running } from "./running.js";

export interface InstanceOptions {
  /** Replaces the default host: the instance reaches nothing else, save the console and the clock. */
  readonly host?: Host;
  readonly commands?: Readonly<Record<string, BclCommand>>;
}

/** One running copy of a program, with its own globals, PROCs and files. */
export interface Instance<Procs = Record<string, (...args: BclInput[]) => unknown>> {
  readonly procs: Procs;
  /** Set if EXIT ended the top level. */
  readonly exitCode?: number;
  /** A global scalar or element (`"a(k)"`) as text, or a whole array as an object. Undefined if there is none. */
  get(name: string): string | Record<string, string> | undefined;
  /** Sets a global scalar or element. An object replaces the elements of an array, and is a list elsewhere. */
  set(name: string, value: BclInput): void;
  /** Closes its files and sockets, and drops its events. Its variables stay, and its PROCs can still be called. */
  dispose(): void;
}

/** The default export of a compiled module: the instance behind its named exports, and a maker of others. */
export type BclModule<Procs, Created = Instance<Procs>> = Instance<Procs> & {
  create(options?: InstanceOptions): Created;
};

function makeModule(shared: Running, members: (running: Running) => object, load?: typeof loadCommands): object {
  const instanceOf = (running: Running): object => ({
    ...members(running),
    dispose: () => running.bcl.dispose?.(),
    get exitCode() {
      return running.exitCode;
    },
  });
  const create = ({ host, commands = {} }: InstanceOptions = {}): unknown => {
    const bcl = newContext(shared.definition, host);
    // Before the program's own, so that a PROC replaces a command of its name.
    load?.(bcl, commands);
    const running = begin(prepare(shared.program, { ...shared.definition, lazy: false }, bcl));
    return running.ready?.then(() => instanceOf(running)) ?? instanceOf(running);
  };
  return Object.assign(instanceOf(shared), { create });
}

export function moduleOf(shared: Running, exported: Exported): object {
  const members = (running: Running): Omit<Instance, "dispose"> => ({
    procs: procsOf(running, exported),
    get: (name) => enter(running, () => getGlobal(running.bcl, name)) as ReturnType<Instance["get"]>,
    set: (name, input) => void enter(running, () => setGlobal(running.bcl, name, input)),
  });
  return makeModule(shared, members, loadCommands);
}

/** For a program without PROCs, globals or calls of outside commands. */
export function bareModuleOf(shared: Running): object {
  const set = (name: string): never => fail(`can't set "${name}": the program has no such global`);
  return makeModule(shared, () => ({ procs: {}, get() {}, set }));
}
