import {
  BclArray, Links, NamedElements, Pause, arrayFill, arrayGet, asWritten, caught, define,
  globalFrame, handedOverFrame, isPlainWord, launch, missingGlobal, moduleOf, nodeHost, openGlobals,
  printed, proc, procsOf, puts, scalarFor, shareArray, shareScalar, toNumber, toText, view,
} from "bcl-js/runtime";
import {
  Mover, calleeOf, evalText, failAgain, failInEval, failedCall, linkEvaluator, templates,
} from "bcl-js/evaluator";

function program(bcl) {
  const from = new BclArray("from");
  const to = new BclArray("to");
  let name;
  let __FOR;
  let why;
  const mapLinks = new Links(bcl, ["source", "target", "f", "n", "__for", "x", "y"]);
  const frame = globalFrame(bcl);

  function map(source, target, f, n) {
    const fProc = calleeOf(bcl, f);
    if (!fProc) {
      return mapOfAny(source, target, f, n);
    }
    let x, y;
    const sourceLink = mapLinks.to(source);
    if (!sourceLink) {
      return mapOfAny(source, target, f, n);
    }
    const sourceGlobal = view(sourceLink.elements, "*");
    const targetLink = mapLinks.to(target);
    if (!targetLink) {
      return mapOfAny(source, target, f, n);
    }
    const targetGlobal = view(targetLink.elements, "*");
    for (let __FOR = 1, last = printed(toNumber(n)); __FOR <= last; __FOR++) {
      x = sourceGlobal.peek(__FOR) ?? failInEval(bcl, evalText`SET x $${source}(${__FOR})`);
      if (!isPlainWord(x)) {
        return mapOfAny(source, target, f, n, new Pause(1, { x, y }, [{ count: __FOR, last }]));
      }
      try {
        y = fProc.callInEval(asWritten(x));
      } catch (error) {
        throw failedCall(error, "SET y ", evalText`[${f} ${x}]`);
      }
      if (!isPlainWord(y)) {
        return mapOfAny(source, target, f, n, new Pause(2, { x, y }, [{ count: __FOR, last }]));
      }
      try {
        targetGlobal.set(__FOR, asWritten(y));
      } catch (error) {
        failAgain(error, bcl, evalText`SET ${target}(${__FOR}) ${y}`);
      }
    }
    return "";
  }

  // The same, for names and words that are not plain.
  function mapOfAny(source, target, f, n, paused) {
    const frame = handedOverFrame(bcl);
    source = frame.parameter("source", source);
    target = frame.parameter("target", target);
    f = frame.parameter("f", f);
    n = frame.parameter("n", n);
    const __FOR = frame.variable("__FOR");
    const x = frame.variable("x");
    const y = frame.variable("y");
    const evaluate = templates(frame, "0.2.0-names.bcl");
    const intoX = new Mover(frame, evaluate);
    const intoTarget = new Mover(frame, evaluate);
    evaluate`GLOBAL ${source.get()} ${target.get()}`();
    {
      const outerCount = frame.count;
      try {
        for (let count = paused ? paused.loops[0].count : 1, last = paused ? paused.loops[0].last : printed(toNumber(n.get())); count <= last; count++) {
          frame.startPass(count);
          if (!paused) {
            intoX.read`SET x $${source.get()}(${__FOR.get()})`();
          }
          if (!paused || paused.at <= 1) {
            if (paused && paused.at === 1) {
              paused.restore(frame);
              paused = undefined;
            }
            evaluate`SET y [${f.get()} ${x.get()}]`();
          }
          if (paused && paused.at === 2) {
            paused.restore(frame);
            paused = undefined;
          }
          intoTarget.write`SET ${target.get()}(${__FOR.get()}) ${y.get()}`();
        }
      } finally {
        frame.endFor(outerCount);
      }
    }
    return "";
  }

  function twice(x) {
    return toNumber(x) * 2;
  }

  function main() {
    const nameElements = new NamedElements(frame, "*");
    arrayFill(from, [1, 1, 2, 2, 3, "$from(1)"]);
    map("from", "to", "twice", 3);
    puts(bcl, toText(arrayGet(to)));
    name = scalarFor("to", name, bcl, "name");
    {
      const outerCount = frame.count;
      try {
        for (let count = 1; count <= 2; count++) {
          frame.startPass(count);
          nameElements.at(toText(name ?? missingGlobal(bcl, "name")), __FOR).incr(1);
        }
      } finally {
        frame.endFor(outerCount);
      }
    }
    try {
      map("from", "to", "twice", 4);
    } catch (error2) {
      why = scalarFor(caught(error2), why, bcl, "why");
      puts(bcl, toText(why));
    }
    from.set(1, "x");
    try {
      map("from", "to", "twice", 1);
    } catch (error2) {
      why = scalarFor(caught(error2), why, bcl, "why");
      puts(bcl, toText(why));
    }
  }

  const procs = [
    proc("map", "source target f n", map, {
      body: "EVAL \"GLOBAL $source $target\"\n  FOR 1 TO $n DO\n    EVAL \"SET x \\$${source}($__FOR)\"\n    EVAL \"SET y \\[$f $x\\]\"\n    EVAL \"SET ${target}($__FOR) $y\"\n  END",
      written: mapOfAny,
      rebind: next => map = next.run,
    }),
    proc("twice", "x", twice, {
      body: "RETURN [EXPR $x * 2]",
      rebind: next => twice = next.run,
    }),
  ];
  shareArray(bcl, from);
  shareArray(bcl, to);
  shareScalar(bcl, "name", () => name, value => name = value);
  shareScalar(bcl, "__FOR", () => __FOR, value => __FOR = value);
  shareScalar(bcl, "why", () => why, value => why = value);
  openGlobals(bcl);
  linkEvaluator(bcl, {});
  define(bcl, procs);
  return main;
}

const instance = launch(program, {
  hostParts: [nodeHost],
}, import.meta.url);
const exported = { map: null, twice: null };
export const { map, twice } = procsOf(instance, exported);
export default /* @__PURE__ */ moduleOf(instance, exported);
