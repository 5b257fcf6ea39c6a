import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";

const POLL_MILLISECONDS = 100;

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return "missing";
  }
}

/** The files that a build has read or looked for. Polling by path also sees a file that is saved by renaming. */
export class Dependencies {
  private readonly stamps = new Map<string, string>();

  get paths(): string[] {
    return [...this.stamps.keys()];
  }

  /** Call this before reading, so that no change is missed. */
  add(path: string): void {
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
  }

  async change(): Promise<void> {
    do await setTimeout(POLL_MILLISECONDS);
    while ([...this.stamps].every(([path, stamp]) => stampOf(path) === stamp));
    // An editor may still be writing.
    await setTimeout(POLL_MILLISECONDS / 2);
  }
}
