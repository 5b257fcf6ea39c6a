#!/usr/bin/env node
// Loads the command line through V8's code cache: parsing the compiler anew would take longer than most scripts run.
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type { main } from "./main.js";

/** Set by the build. V8 checks only the length of the source that a cache was made for. */
declare const BUNDLE_HASH: string;

const bundlePath = join(__dirname, "cli.cjs");
const cachePath = join(__dirname, `cli-${BUNDLE_HASH}-${process.versions.v8}-${process.arch}.cache`);

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

/** At the end of a run, the cache also holds the functions that the run has compiled. */
function writeCache(script: Script): void {
  const fresh = `${cachePath}.${process.pid}`;
  try {
    // An installation that cannot be written fails here, before the costly part.
    writeFileSync(fresh, "");
  } catch {
    return;
  }
  try {
    writeFileSync(fresh, script.createCachedData());
    renameSync(fresh, cachePath);
  } catch {
    rmSync(fresh, { force: true });
  }
}

const cachedData = readCache();
const script = new Script(readFileSync(bundlePath, "latin1"), { filename: bundlePath, cachedData });
// Other options of Node would make a cache that plain runs reject.
if (!cachedData && process.execArgv.length === 0 && !process.env.NODE_OPTIONS)
  process.on("exit", () => writeCache(script));
const bundle = { exports: {} as { main: typeof main } };
script.runInThisContext()(bundle, require, __dirname);
void bundle.exports.main(process.argv.slice(2), (url) => import(url));
