import type { Context } from "../context.js";
import { fail } from "../errors.js";
import { attempt } from "../hosts/access.js";
import type { HostFile } from "../hosts/host.js";
import { type Buffered, type Channel, channels, type Source } from "./channels.js";
import { checkDecoded } from "./data-warnings.js";
import { BYTE_ORDER_MARK, type Encoding, UTF_8 } from "./encodings.js";
import { BURST, OutputBuffer } from "./output-buffer.js";
import { Reader } from "./reader.js";

const CHUNK = 65_536;

export type Mode = "R" | "W" | "A" | "RW";

/** All files share it, since a reader copies what it is fed. */
let chunk: Uint8Array | undefined;

/** An open file. At any time it holds buffered input or buffered output, never both. */
export class FileChannel implements Channel, Source, Buffered {
  readonly reader = new Reader();
  readonly path: string;
  readonly source: Source | undefined;
  readonly canWrite: boolean;
  private readonly name: string;
  private readonly file: HostFile;
  private readonly appends: boolean;
  private readonly output: OutputBuffer;
  private readonly unsettled: Set<Buffered>;
  private encoding = UTF_8;
  /** Where in the file the next fetch or flush goes. */
  private position: number;

  constructor(bcl: Context, name: string, path: string, file: HostFile, mode: Mode) {
    this.name = name;
    this.path = path;
    this.file = file;
    this.source = mode[0] === "R" ? this : undefined;
    this.canWrite = mode !== "R";
    this.appends = mode === "A";
    this.position = this.appends ? file.size() : 0;
    this.unsettled = channels(bcl).unsettled;
    // A log starts with a full burst. Other files earn theirs, so that writing many small ones stays cheap.
    this.output = new OutputBuffer(this, CHUNK, this.appends ? BURST : 1);
    this.reader.inspect = (text, isStart) => checkDecoded(bcl, path, text, isStart);
  }

  /** Sets the encoding for writing. */
  encodeAs(encoding: Encoding): void {
    this.encoding = encoding;
    if (encoding.writesMark && this.canWrite && this.file.size() === 0) this.write(BYTE_ORDER_MARK);
  }

  fetch(): undefined {
    this.flush();
    if (!this.reader.peek && !this.file.poll && this.file.size() > 0) {
      this.reader.peek = (buffer, position) => this.reading(() => this.file.read(buffer, position));
    }
    this.fill((buffer) => this.file.read(buffer, this.position));
  }

  poll(): boolean {
    if (!this.file.poll) this.fetch();
    return !this.file.poll || this.fill((buffer) => this.file.poll?.(buffer));
  }

  write(text: string): undefined {
    const refused = this.encoding.refused?.(text);
    if (refused) this.failToWrite(`${this.encoding.name} has no "${refused}"`);
    if (this.reader.available > 0 && !this.file.poll) this.seek(this.tell());
    this.unsettled.add(this);
    this.output.write(text);
  }

  encode(text: string): Uint8Array {
    return this.encoding.encode(text);
  }

  send(bytes: Uint8Array): void {
    if (this.appends) this.position = this.file.size();
    this.file.write(bytes, this.position);
    this.position += bytes.length;
  }

  settle(reports?: boolean): boolean {
    this.output.flush(reports);
    return !this.output.hasFailed;
  }

  flush(): void {
    this.output.flush(true);
  }

  tell(): number {
    this.flush();
    return this.position - this.reader.available;
  }

  size(): number {
    this.flush();
    return this.file.size();
  }

  seek(position: number): void {
    this.flush();
    this.reader.reset();
    this.position = position;
  }

  close(): void {
    this.unsettled.delete(this);
    try {
      this.flush();
    } finally {
      attempt(`error closing "${this.name}"`, () => this.file.close());
    }
  }

  private reading<Result>(action: () => Result): Result {
    return attempt(`error reading "${this.name}"`, action);
  }

  private fill(read: (buffer: Uint8Array) => number | undefined): boolean {
    chunk ??= new Uint8Array(CHUNK);
    const buffer = chunk;
    const count = this.reading(() => read(buffer));
    if (count === undefined) return false;
    if (count > 0) this.reader.feed(buffer.subarray(0, count), this.position);
    else this.reader.isDrained = true;
    this.position += count;
    return true;
  }

  failToWrite(reason: string): never {
    return fail(`error writing "${this.name}": ${reason}`, `${this.name} is "${this.path}"`);
  }
}
