// Runs a program in this process: compiled, or through the evaluator.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { parse } from "acorn";
import * as evaluator from "../../dist/evaluator.js";
import { compile, formatDiagnostic } from "../../dist/index.js";
import * as runtime from "../../dist/runtime.js";
import { memoryFiles } from "./memory-files.js";

export const FILE = "case.bcl";

function requireFor(name) {
  return (
    { "bcl-js/runtime": runtime, "bcl-js/evaluator": evaluator }[name] ?? createRequire(import.meta.url)(resolve(name))
  );
}

/** Compiles, has acorn parse the result, and loads it without starting it. */
export function load(source, options = {}) {
  const result = compile(source, {
    filename: FILE,
    format: "cjs",
    target: "bundler",
    lazy: true,
    sourceMap: false,
    ...options,
  });
  if (result.code === undefined) return result;
  parse(result.code, { ecmaVersion: 2022 });
  const exports = {};
  new Function("require", "exports", "__filename", result.code)(requireFor, exports, "/nowhere/case.cjs");
  return { ...result, exports };
}

async function observe(module, { input = "", host }) {
  const outcome = { out: "", err: "" };
  const chunks = input ? [input] : [];
  const write = (text, stream) => {
    outcome[stream === "stdout" ? "out" : "err"] += text;
  };
  try {
    const { exitCode } = await module.create({ host: { read: () => chunks.shift(), argv: [], ...host, write } });
    return exitCode === undefined ? outcome : { ...outcome, exitCode };
  } catch (error) {
    if (!(error instanceof runtime.BclError)) throw error;
    return { ...outcome, error: error.message, at: error.line && `${error.file}:${error.line}:${error.column}` };
  }
}

/** `files` are the other sources, by path. */
export async function runCompiled(source, { input, host, files = {}, ...options } = {}) {
  const readFile = (path) => ({ ...files, [FILE]: source })[path];
  const { exports, diagnostics } = load(source, { readFile, ...options });
  if (exports) return observe(exports.default, { input, host: { files: memoryFiles(files), ...host } });
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  return { out: "", err: "", refused: errors.map(formatDiagnostic).join("\n"), errors };
}

const launchers = new Map();

/** The compiler sees only a SOURCE of a file that it cannot read, so the evaluator runs the whole program. */
export function runEvaluated(source, { input, host, files = {}, compat, async } = {}) {
  const key = `${compat} ${async}`;
  if (!launchers.has(key))
    launchers.set(key, load(`SOURCE ${FILE}`, { filename: "launcher.bcl", compat, async }).exports.default);
  return observe(launchers.get(key), { input, host: { files: memoryFiles({ ...files, [FILE]: source }), ...host } });
}

/** Calls one command with these texts as its last words, and returns its result, or `{ error }`. */
export function commandRunner(command, count, epilogue = "") {
  const params = Array.from({ length: count }, (_, at) => `p${at}`);
  const body = command.replace(/%(\d)/g, "$p$1");
  const { exports, diagnostics } = load(
    `PROC run WITH ${params.join(" ")} DO\nSET result [${body}]\n${epilogue}\nRETURN $result\nEND`,
  );
  if (!exports) throw new Error(diagnostics.map(formatDiagnostic).join("\n"));
  return (...args) => {
    try {
      return exports.run(...args);
    } catch (error) {
      return { error: error.message };
    }
  };
}
