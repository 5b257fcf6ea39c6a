// Runs one program, away from the page, so that the page can stop it.
import { compile, formatDiagnostic } from "bcl-js";
import * as evaluator from "bcl-js/evaluator";
import * as runtime from "bcl-js/runtime";

/** A program that prints for ever must not drown the page in messages. */
const MOST_WRITES = 5000;

addEventListener("message", async ({ data: { source, options, input } }) => {
  let writes = 0;
  const report = (text, stream = "stderr") => postMessage({ text, stream });
  const write = (text, stream) => {
    if (++writes <= MOST_WRITES) report(text.slice(0, 100_000), stream);
    else if (writes === MOST_WRITES + 1) report("\n… further output is not shown\n");
  };
  const { code, diagnostics } = compile(source, {
    ...options,
    format: "cjs",
    target: "bundler",
    lazy: true,
    sourceMap: false,
  });
  try {
    if (code === undefined) throw new Error(diagnostics.map(formatDiagnostic).join("\n"));
    const exports = {};
    new Function("require", "exports", code)((name) => (name === "bcl-js/runtime" ? runtime : evaluator), exports);
    const unread = [input];
    const { exitCode } = await exports.default.create({ host: { write, read: () => unread.pop(), argv: [] } });
    postMessage({ ended: exitCode ? `Ended with status ${exitCode}` : "Finished" });
  } catch ({ message, hint, frames = [] }) {
    postMessage({ error: { message, hint, frames }, ended: "Failed" });
  }
});
