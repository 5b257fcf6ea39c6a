// Runs generated programs compiled and evaluated, on any build of the package, and finds where the two differ.

import { parse } from "acorn";
import { memoryFiles } from "../support/memory-files.js";
import { generateArrayProgram } from "./array-generator.js";
import { generateNameProgram } from "./name-generator.js";
import { generateProgram } from "./program-generator.js";

const FILE = "case.bcl";
/** The compiler cannot read the file, so the evaluator runs all of it, and has none of the optimisations. */
const LAUNCHER = `SOURCE ${FILE}`;
const ENTERING = `${LAUNCHER}\nPROC byName WITH name p q DO RETURN [$name $p $q] END`;

export const GENERATORS = { general: generateProgram, arrays: generateArrayProgram, names: generateNameProgram };
const BUILDS = [
  { target: "node" },
  { target: "bundler" },
  { target: "node" },
  { target: "bundler" },
  { debug: true, target: "bundler" },
];

/** A program that appends an element to itself in loops can outgrow JavaScript's longest string. */
function globalText(instance, name) {
  try {
    return JSON.stringify(instance.get(name) ?? null);
  } catch (error) {
    if (!/too large|Invalid string length/.test(error.message)) throw error;
    return "too long";
  }
}

/** Less the launcher's own frames. */
function callStack({ frames }) {
  const place = ({ proc, file, line, column, source }) =>
    `${proc} ${line}:${column} ${file === "<eval>" ? source : file}`;
  return frames
    .filter(({ file }) => file !== "input.bcl")
    .map(place)
    .join(" < ");
}

/** All that a program prints, and all that JavaScript sees of it. */
async function transcript(module, files, calls, hasPositions) {
  const seen = [];
  const failure = (error) => {
    if (error.name !== "BclError") throw error;
    seen.push(`error: ${error.message} ${hasPositions ? callStack(error) : ""}`);
  };
  let instance;
  const js = (action, name, key, value) => {
    if (action === "get") return globalText(instance, name).slice(0, 400);
    return action === "set" ? instance.set(`${name}(${key})`, value) : instance.set(name, { 1: 4, [key]: value });
  };
  try {
    const host = { write: (text) => seen.push(text), read() {}, argv: [], files: memoryFiles(files) };
    instance = await module.create({ host, commands: calls && { js } });
  } catch (error) {
    failure(error);
  }
  for (const args of (instance && calls) ?? []) {
    try {
      seen.push(instance.procs.enter?.(...args) ?? instance.procs.byName("enter", ...args));
    } catch (error) {
      failure(error);
    }
    seen.push(globalText(instance, "a"), globalText(instance, "b"));
  }
  return seen;
}

/** Takes the package's entry points. Returns a function of a generator's name and a seed. */
export function comparer({ compile, runtime, evaluator }) {
  const load = (source, options) => {
    const { code, diagnostics } = compile(source, { format: "cjs", lazy: true, sourceMap: false, ...options });
    if (code === undefined)
      throw new Error(`${JSON.stringify(diagnostics.find(({ severity }) => severity === "error"))}`);
    parse(code, { ecmaVersion: 2022 });
    const exports = {};
    const require = (name) => (name === "bcl-js/runtime" ? runtime : evaluator);
    new Function("require", "exports", "__filename", code)(require, exports, "/nowhere/case.cjs");
    return exports.default;
  };
  const launchers = new Map();
  return async (generator, seed) => {
    const { source, options, calls } = GENERATORS[generator](seed);
    const files = { ...options.files, [FILE]: source };
    const build = BUILDS[seed % BUILDS.length];
    const key = `${generator} ${options.compat} ${options.async}`;
    if (!launchers.has(key)) launchers.set(key, load(calls ? ENTERING : LAUNCHER, { ...options, target: "bundler" }));
    const module = load(source, { ...options, ...build, filename: FILE, readFile: (path) => files[path] });
    // Code for Node finds its positions only through a file's map.
    const run = (each) => transcript(each, files, calls, build.target === "bundler");
    return { compiled: await run(module), evaluated: await run(launchers.get(key)) };
  };
}

export function agree({ compiled, evaluated }) {
  return compiled.length === evaluated.length && compiled.every((line, at) => line === evaluated[at]);
}
