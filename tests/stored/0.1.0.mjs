import {
  BclArray, arrayFill, define, divisor, format, formatTemplate, globalFrame, keyPattern,
  lappendElement, launch, list, listLength, missingGlobal, moduleOf, noSuchVariable, nodeHost,
  openGlobals, proc, procsOf, regexp, regexpPattern, scalarFor, shareArray, shareScalar, signature,
  toList, toNumber,
} from "bcl-js/runtime";
import { evaluation, invocation, linkEvaluator } from "bcl-js/evaluator";

const cellKey = keyPattern("", ",2");
const template = formatTemplate("%.1f");
const pattern = regexpPattern("(A)");

function program(bcl) {
  const grid = new BclArray("grid");
  let __FOR;
  let letter;
  let name;
  const frame = globalFrame(bcl);

  function mean(xs) {
    let x, sum;
    for (let elements = toList(xs), index = 0; index < elements.length; index++) {
      x = elements.at(index);
      sum = toNumber(x) + (sum ?? 0);
    }
    return (sum ?? noSuchVariable("sum")) / divisor(listLength(xs));
  }

  function main() {
    arrayFill(grid, ["1,2", "a"]);
    {
      const outerCount = frame.count;
      try {
        for (let count = 1; count <= 2; count++) {
          frame.startPass(count);
          lappendElement(grid, cellKey(__FOR), format(template, mean(list(1, __FOR))));
        }
      } finally {
        frame.endFor(outerCount);
      }
    }
    regexp(pattern, "a", 1, undefined, undefined, value => letter = scalarFor(value, letter, bcl, "letter"));
    name = scalarFor("PUTS", name, bcl, "name");
    invocation(frame, "stored.bcl", "ccc", true, [name, evaluation(frame, "stored.bcl", "ARRAY GET grid")(), letter ?? missingGlobal(bcl, "letter")])();
  }

  const procs = [proc("mean", "xs", mean, {
    body: "FOREACH x IN $xs DO INCR sum $x END\n  RETURN [EXPR $sum / [LLENGTH $xs]]",
    rebind: next => mean = next.run,
  })];
  shareArray(bcl, grid);
  shareScalar(bcl, "__FOR", () => __FOR, value => __FOR = value);
  shareScalar(bcl, "letter", () => letter, value => letter = value);
  shareScalar(bcl, "name", () => name, value => name = value);
  openGlobals(bcl);
  linkEvaluator(bcl, {});
  define(bcl, procs);
  return main;
}

const instance = launch(program, {
  hostParts: [nodeHost],
}, import.meta.url);
const exported = {
  mean: signature(["float[]"], "float"),
};
export const { mean } = procsOf(instance, exported);
export default /* @__PURE__ */ moduleOf(instance, exported);
