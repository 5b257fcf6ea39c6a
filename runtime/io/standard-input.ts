import { type Context, flushAll, perInstance } from "../context.js";
import { attempt, hostLacks } from "../hosts/access.js";
import type { InputChunk } from "../hosts/host.js";
import { encodeText } from "../values/bytes.js";
import type { Source } from "./channels.js";
import { checkDecoded } from "./data-warnings.js";
import { Reader } from "./reader.js";

class StandardInput implements Source {
  readonly reader = new Reader();
  readonly path = "stdin";
  private readonly bcl: Context;
  /** The host's answer that is still awaited. */
  private request: Promise<void> | undefined;

  constructor(bcl: Context) {
    this.bcl = bcl;
    this.reader.inspect = (text, isStart) => checkDecoded(bcl, this.path, text, isStart);
  }

  fetch(command: string): Promise<void> | undefined {
    return this.ask(command, true);
  }

  poll(): boolean {
    const { reader } = this;
    const { available } = reader;
    this.ask("EVENT", false)?.catch(() => {
      reader.isDrained = true;
    });
    return reader.available > available || reader.isDrained;
  }

  private ask(command: string, mayWait: boolean): Promise<void> | undefined {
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

export const standardInput: (bcl: Context) => Source = /* @__PURE__ */ perInstance((bcl) => new StandardInput(bcl));
