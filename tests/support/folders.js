import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const folders = [];
afterAll(() => {
  for (const path of folders) rmSync(path, { recursive: true, force: true });
});

export const read = (directory, name, encoding = "utf8") => readFileSync(join(directory, name), encoding);

export function writeFiles(directory, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), content);
  }
}

/** A new folder outside the checkout, removed when the test file ends. */
export function folder(files = {}) {
  const path = realpathSync(mkdtempSync(join(tmpdir(), "bcl-test-")));
  folders.push(path);
  writeFiles(path, files);
  return path;
}
