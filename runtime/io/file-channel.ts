import { attempt } from "../hosts/access.js";
import type { HostFile } from "../hosts/host.js";
import { encodeText } from "../values/bytes.js";
import { Reader } from "./reader.js";

const CHUNK = 1 << 16;

/** An open file. At any time it holds buffered input or buffered output, never both. */
export class FileChannel {
  readonly reader = new Reader();
  readonly name: string;
  readonly mode: string;
  private readonly file: HostFile;
  /** Where in the file the next fetch or flush goes. */
  private position: number;
  private pending = "";
  private chunk: Uint8Array | undefined;

  constructor(name: string, file: HostFile, mode: string) {
    this.name = name;
    this.file = file;
    this.mode = mode;
    this.position = mode === "A" ? file.size() : 0;
  }

  fetch(): undefined {
    this.flush();
    this.chunk ??= new Uint8Array(CHUNK);
    const { chunk } = this;
    const count = attempt(`error reading "${this.name}"`, () => this.file.read(chunk, this.position));
    this.position += count;
    if (count > 0) this.reader.feed(chunk.subarray(0, count));
    else this.reader.isDrained = true;
  }

  write(text: string): void {
    if (this.reader.available > 0) this.seek(this.tell());
    this.pending += text;
    if (this.pending.length > CHUNK) this.flush();
  }

  flush(): void {
    if (this.pending === "") return;
    const bytes = encodeText(this.pending);
    this.pending = "";
    if (this.mode === "A") this.position = this.file.size();
    attempt(`error writing "${this.name}"`, () => this.file.write(bytes, this.position));
    this.position += bytes.length;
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
    try {
      this.flush();
    } finally {
      this.file.close();
    }
  }
}
