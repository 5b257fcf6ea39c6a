#!/usr/bin/env node
// Loads the command line through V8's code cache: parsing the compiler anew would take longer than most scripts run.
import { closeSync, fstatSync, openSync, readFileSync, readSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { isDebugged } from "../../runtime/hosts/node/system.js";
import { splitArguments } from "./arguments.js";
import type { main } from "./main.js";

/** Set by the build. V8 checks only the length of the source that a cache was made for. */
declare const BUNDLE_HASH: string;

const args = splitArguments(process.argv.slice(2));
const bundleName = args.plainFile === undefined ? "cli" : "run";
const bundlePath = join(__dirname, `${bundleName}.cjs`);
const cachePath = join(__dirname, `${bundleName}-${BUNDLE_HASH}-${process.versions.v8}-${process.arch}.cache`);

/**
 * V8 crashes on a damaged cache, so the file holds it twice. Comparing the halves is several times quicker than a
 * checksum in cold JavaScript, or than loading one of Node's.
 */
function checkedHalf(file: number): Buffer | undefined {
  const half = Buffer.allocUnsafe(fstatSync(file).size >> 1);
  if (half.length === 0 || readSync(file, half) < half.length) return undefined;
  // In pieces, since fresh memory costs more than reading does.
  const piece = Buffer.allocUnsafe(1 << 17);
  for (let at = 0; at < half.length; at += piece.length) {
    const end = Math.min(at + piece.length, half.length);
    if (half.compare(piece, 0, readSync(file, piece), at, end) !== 0) return undefined;
  }
  return half;
}

function readCache(): Buffer | undefined {
  try {
    const file = openSync(cachePath, "r");
    const cache = checkedHalf(file);
    closeSync(file);
    return cache;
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
    const cache = script.createCachedData();
    writeFileSync(fresh, Buffer.concat([cache, cache]));
    renameSync(fresh, cachePath);
  } catch {
    rmSync(fresh, { force: true });
  }
}

// A cache keeps its script's name, so that is no machine's path; but a debugger needs the path. Bun only poses as V8.
const usesCache = !isDebugged() && !process.versions.bun;
const cachedData = usesCache ? readCache() : undefined;
const filename = usesCache ? `bcl-js/dist/${bundleName}.cjs` : bundlePath;
const script = new Script(readFileSync(bundlePath, "latin1"), { filename, cachedData });
// Other options of Node would make a cache that plain runs reject.
const isPlainRun = process.execArgv.length === 0 && !process.env.NODE_OPTIONS;
if (usesCache && isPlainRun && (!cachedData || script.cachedDataRejected)) process.on("exit", () => writeCache(script));
const bundle = { exports: {} as { main: typeof main } };
script.runInThisContext()(bundle, require, __dirname);
void bundle.exports.main(args, (url) => import(url));
