// Usage: node tests/properties/long-run.js COUNT [FIRST_SEED]. Compares that many generated programs, of each kind in turn.
import * as evaluator from "../../dist/evaluator.js";
import { compile } from "../../dist/index.js";
import * as runtime from "../../dist/runtime.js";
import { agree, comparer, GENERATORS } from "./agreement.js";

const [count, first = 0] = process.argv.slice(2).map(Number);
const compare = comparer({ compile, runtime, evaluator });
const kinds = Object.keys(GENERATORS);
let failed = 0;
for (let seed = first; seed < first + count; seed++) {
  const generator = kinds[seed % kinds.length];
  const outcome = await compare(generator, seed).catch((error) => ({ compiled: [error.stack], evaluated: [] }));
  if (agree(outcome)) continue;
  failed++;
  const at = [...outcome.compiled, undefined].findIndex((line, index) => line !== outcome.evaluated[index]);
  console.log(
    generator,
    seed,
    [outcome.compiled[at], outcome.evaluated[at]].map((line) => line?.slice(0, 300)),
  );
}
console.log(`${count - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
