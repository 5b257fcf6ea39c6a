import { type Context, flushAll, perInstance } from "../context.js";
import { attempt, hostLacks } from "../hosts/access.js";
import type { InputChunk } from "../hosts/host.js";
import { encodeText } from "../values/bytes.js";
import { Reader } from "./reader.js";

export class StandardInput {
  readonly reader = new Reader();
  private readonly bcl: Context;
  /** The host's answer that is still awaited. */
  private request: Promise<void> | undefined;

  constructor(bcl: Context) {
    this.bcl = bcl;
  }

  /** Asks the host for more. A promise means that the answer comes later. */
  fetch(command: string, mayWait = true): Promise<void> | undefined {
    if (this.request) return this.request;
    const { host } = this.bcl;
    if (!host.read) hostLacks(command, "input; a page must give one, and compile with the async option");
    flushAll(this.bcl);
    const chunk = attempt('error reading "stdin"', () => host.read?.(mayWait));
    if (!(chunk instanceof Promise)) return void this.accept(chunk);
    this.request = chunk
      .then((arrived) => this.accept(arrived))
      .finally(() => {
        this.request = undefined;
      });
    return this.request;
  }

  private accept(chunk: InputChunk): void {
    if (chunk === undefined || chunk === null) this.reader.isDrained = true;
    else this.reader.feed(typeof chunk === "string" ? encodeText(chunk) : chunk);
  }
}

export const standardInput: (bcl: Context) => StandardInput = /* @__PURE__ */ perInstance(
  (bcl) => new StandardInput(bcl),
);
