import { expect } from "vitest";
import { nodeHost } from "../../dist/runtime.js";
import { FILE, runCompiled, runEvaluated } from "./execute.js";
import { folder, root } from "./folders.js";

async function inOwnFolder(run, source, options) {
  if (!/\b(OPEN|FILE|GLOB|PWD|EXEC|LOAD)\b/i.test(source)) {
    return run(source, { ...options, host: { sleep: nodeHost().sleep, env: nodeHost().env } });
  }
  process.chdir(folder({ ...options.files, [FILE]: source }));
  try {
    const { read: _, argv: __, ...host } = nodeHost();
    return await run(source, { ...options, host });
  } finally {
    process.chdir(root);
  }
}

/** Runs a program compiled for each target, in the debug build and evaluated, checks that they agree, and returns the outcome. */
export async function runBothWays(source, options = {}) {
  const compiled = await inOwnFolder(runCompiled, source, options);
  const [first] = compiled.errors ?? [];
  // Declarations are comments to the evaluator.
  if (first && /^\s*#:/m.test(source)) return compiled;
  const evaluated = await inOwnFolder(runEvaluated, source, options);
  if (first) {
    expect(evaluated).toMatchObject({
      error: `syntax error: ${first.message}`,
      at: `${first.file}:${first.line}:${first.column}`,
    });
    return compiled;
  }
  // Only a file that is read at run time prints its warnings as it runs.
  expect({ ...evaluated, err: evaluated.err.replace(/^\S+ warning\[.*\n( {2}.*\n)+/gm, "") }).toEqual(compiled);
  const forNode = await inOwnFolder(runCompiled, source, { ...options, target: "node" });
  expect({ ...forNode, at: compiled.at }).toEqual(compiled);
  expect(await inOwnFolder(runCompiled, source, { ...options, debug: true })).toEqual(compiled);
  return compiled;
}
