import { type Context, flushAll } from "../context.js";
import { exit, fail } from "../errors.js";
import { attempt, hostLacks } from "../hosts/access.js";
import { pause, pauseAsync } from "../io/waiting.js";
import { List } from "../values/list.js";
import { toInteger, toNumber, type Value } from "../values/value.js";

export function exitProgram(code: Value = 0): never {
  return exit(toInteger(code));
}

export function raise(message: string): never {
  return fail(message);
}

export function env(bcl: Context, name: string): string {
  return bcl.host.env ? (bcl.host.env(name) ?? "") : hostLacks("ENV", "environment");
}

export function argv(bcl: Context): List {
  return new List([...(bcl.host.argv ?? hostLacks("ARGV", "arguments"))]);
}

export function exec(bcl: Context, ...words: string[]): string {
  const { host } = bcl;
  flushAll(bcl);
  const output = attempt(`couldn't execute "${words[0]}"`, () => host.exec?.(words) ?? hostLacks("EXEC", "programs"));
  return output.endsWith("\n") ? output.slice(0, output.endsWith("\r\n") ? -2 : -1) : output;
}

export function after(bcl: Context, milliseconds: Value): string {
  pause(bcl, toNumber(milliseconds), "AFTER");
  return "";
}

export async function afterAsync(bcl: Context, milliseconds: Value): Promise<string> {
  await pauseAsync(bcl, toNumber(milliseconds));
  return "";
}
