import {
  BclArray, Links, NamedElements, Pause, arrayFill, arrayGet, asWritten, caught, define,
  globalFrame, handedOverFrame, isPlainWord, isQuotable, launch, missingGlobal, moduleOf, nodeHost,
  openGlobals, preferNumber, printed, proc, procsOf, puts, scalarFor, shareArray, shareScalar,
  toNumber, toText, view, writtenForm,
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
  const storeLinks = new Links(bcl, ["name", "key", "value"]);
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
    if (!mapLinks.to(target)) {
      return mapOfAny(source, target, f, n);
    }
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
      store(target, __FOR, y);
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
    evaluate`GLOBAL ${source.get()} ${target.get()}`();
    {
      const outerCount = frame.count;
      try {
        for (let count = paused ? paused.loops[0].count : 1, last = paused ? paused.loops[0].last : printed(toNumber(n.get())); count <= last; count++) {
          frame.startPass(count);
          if (!paused) {
            intoX.read`SET x $${source.get()}(${__FOR.get()})`();
          }
          if (paused && paused.at === 1) {
            paused.restore(frame);
            paused = undefined;
          }
          evaluate`SET y [${f.get()} ${x.get()}]`();
          writtenForm(bcl, "store", 3)(target.get(), __FOR.get(), y.get());
        }
      } finally {
        frame.endFor(outerCount);
      }
    }
    return "";
  }

  function store(name, key, value) {
    if (!isPlainWord(key) || !isQuotable(value)) {
      return storeOfAny(name, key, value);
    }
    const nameLink = storeLinks.to(name);
    if (!nameLink) {
      return storeOfAny(name, key, value);
    }
    const nameGlobal = view(nameLink.elements, "*");
    try {
      nameGlobal.set(key, asWritten(value));
    } catch (error2) {
      failAgain(error2, bcl, evalText`SET ${name}(${key}) "${value}"`);
    }
    return "";
  }

  // The same, for names and words that are not plain.
  function storeOfAny(name, key, value) {
    const frame = handedOverFrame(bcl);
    name = frame.parameter("name", name);
    key = frame.parameter("key", key);
    value = frame.parameter("value", value);
    const evaluate = templates(frame, "0.2.0-names.bcl");
    evaluate`GLOBAL ${name.get()}`();
    evaluate`SET ${name.get()}(${key.get()}) "${value.get()}"`();
    return "";
  }

  function twice(x) {
    return x * 2;
  }

  // The same, for arguments that may not be such numbers.
  function twiceOfAny(x) {
    x = preferNumber(x);
    if (typeof x === "number") return twice(x);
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
      body: "EVAL \"GLOBAL $source $target\"\n  FOR 1 TO $n DO\n    EVAL \"SET x \\$${source}($__FOR)\"\n    EVAL \"SET y \\[$f $x\\]\"\n    store $target $__FOR $y\n  END",
      written: mapOfAny,
      rebind: next => map = next.run,
    }),
    proc("store", "name key value", store, {
      body: "EVAL \"GLOBAL $name\"\n  EVAL \"SET ${name}($key) \\\"$value\\\"\"",
      written: storeOfAny,
      rebind: next => store = next.run,
    }),
    proc("twice", "x", twiceOfAny, {
      body: "RETURN [EXPR $x * 2]",
      numeric: twice,
      rebind: next => (twiceOfAny = next.run, twice = next.numeric ?? twiceOfAny),
    }),
  ];
  shareArray(bcl, from);
  shareArray(bcl, to);
  shareScalar(bcl, "name", () => name, value2 => name = value2);
  shareScalar(bcl, "__FOR", () => __FOR, value2 => __FOR = value2);
  shareScalar(bcl, "why", () => why, value2 => why = value2);
  openGlobals(bcl);
  linkEvaluator(bcl, {});
  define(bcl, procs);
  return main;
}

const instance = launch(program, {
  hostParts: [nodeHost],
}, import.meta.url);
const exported = { map: null, store: null, twice: null };
export const { map, store, twice } = procsOf(instance, exported);
export default /* @__PURE__ */ moduleOf(instance, exported);
