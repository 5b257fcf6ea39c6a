import {
  BclArray, Frame, ListEditor, arrayFill, arrayGet, atLeast, define, forCount, isSmall, launch,
  list, listAt, makeRoom, missing, moduleOf, nodeHost, openGlobals, preferNumber, proc, procsOf,
  puts, scalarFor, shareArray, shareScalar, slot, toNumber, toText, view,
} from "bcl-js/runtime";
import { Mover, linkEvaluator, templates } from "bcl-js/evaluator";

function program(bcl) {
  let made;
  const a = new BclArray("a");
  const b = new BclArray("b");

  // What compiled code prepares before a loop: room, rows, a list's editor, and movers.
  function squares(n) {
    const v = [];
    const t = view(new BclArray("t"), "*,*");
    let r;
    makeRoom(v, n, 1, -1);
    for (let __FOR = n; __FOR >= 1; __FOR--) {
      v[__FOR] = __FOR * __FOR;
    }
    for (let __FOR = 0; __FOR <= 2; __FOR++) {
      r = __FOR;
      {
        const tAtR = t.row(r);
        for (let __FOR2 = 0; __FOR2 <= 2; __FOR2++) {
          tAtR.set(__FOR2, v[r + __FOR2 + 1] ?? missing("v", v, r + __FOR2 + 1));
        }
      }
    }
    let l = list("a", "b", "c");
    {
      const lEditor = new ListEditor();
      for (let __FOR = 0; __FOR <= 2; __FOR++) {
        l = lEditor.replace(l, __FOR, __FOR, t.cells[__FOR]?.[__FOR] ?? t.get(__FOR, __FOR));
      }
    }
    return l;
  }

  // The same, for arguments that may not be such numbers.
  function squaresOfAny(n) {
    n = preferNumber(n);
    if (isSmall(n)) return squares(n);
    const v = [];
    const t = view(new BclArray("t"), "*,*");
    let r;
    makeRoom(v, n, 1, -1);
    for (let first = toNumber(n), __FOR = first, pass = 0; atLeast(__FOR, 1); __FOR = forCount(first, -1, ++pass)) {
      v[slot(__FOR)] = __FOR * __FOR;
    }
    for (let __FOR = 0; __FOR <= 2; __FOR++) {
      r = __FOR;
      {
        const tAtR = t.row(r);
        for (let __FOR2 = 0; __FOR2 <= 2; __FOR2++) {
          tAtR.set(__FOR2, v[r + __FOR2 + 1] ?? missing("v", v, r + __FOR2 + 1));
        }
      }
    }
    let l = list("a", "b", "c");
    {
      const lEditor = new ListEditor();
      for (let __FOR = 0; __FOR <= 2; __FOR++) {
        l = lEditor.replace(l, __FOR, __FOR, t.cells[__FOR]?.[__FOR] ?? t.get(__FOR, __FOR));
      }
    }
    return l;
  }

  function copy(from, to) {
    const frame = new Frame(bcl);
    from = frame.parameter("from", from);
    to = frame.parameter("to", to);
    const __FOR = frame.variable("__FOR");
    const item = frame.variable("item");
    const evaluate = templates(frame, "0.2.0-loops.bcl");
    const intoItem = new Mover(frame, evaluate);
    const intoTo = new Mover(frame, evaluate);
    evaluate`GLOBAL ${from.get()} ${to.get()}`();
    {
      const outerCount = frame.count;
      try {
        for (let count = 0; count <= 2; count++) {
          frame.startPass(count);
          intoItem.read`SET item $${from.get()}(${__FOR.get()})`();
          intoTo.write`SET ${to.get()}(${__FOR.get()}) ${item.get()}`();
        }
      } finally {
        frame.endFor(outerCount);
      }
    }
    return "";
  }

  function main() {
    made = scalarFor(squares(100), made, bcl, "made");
    arrayFill(a, [0, listAt(made, 0), 1, listAt(made, 1), 2, listAt(made, 2)]);
    copy("a", "b");
    puts(bcl, toText(arrayGet(b)));
  }

  const procs = [
    proc("squares", "n", squaresOfAny, {
      body: "FOR $n TO 1 STEP -1 DO SET v($__FOR) [EXPR $__FOR * $__FOR] END\n  FOR 0 TO 2 DO\n    SET r $__FOR\n    FOR 0 TO 2 DO SET t($r,$__FOR) $v([EXPR $r + $__FOR + 1]) END\n  END\n  SET l [LIST a b c]\n  FOR 0 TO 2 DO SET l [LREPLACE $l $__FOR $__FOR $t($__FOR,$__FOR)] END\n  RETURN $l",
      numeric: squares,
      rebind: next => (squaresOfAny = next.run, squares = next.numeric ?? squaresOfAny),
    }),
    proc("copy", "from to", copy, {
      body: "EVAL \"GLOBAL $from $to\"\n  FOR 0 TO 2 DO\n    EVAL \"SET item \\$${from}($__FOR)\"\n    EVAL \"SET ${to}($__FOR) $item\"\n  END",
      rebind: next => copy = next.run,
    }),
  ];
  shareScalar(bcl, "made", () => made, value => made = value);
  shareArray(bcl, a);
  shareArray(bcl, b);
  openGlobals(bcl);
  linkEvaluator(bcl, {});
  define(bcl, procs);
  return main;
}

const instance = launch(program, {
  hostParts: [nodeHost],
}, import.meta.url);
const exported = { squares: null, copy: null };
export const { squares, copy } = procsOf(instance, exported);
export default /* @__PURE__ */ moduleOf(instance, exported);
