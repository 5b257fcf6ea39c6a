import {
  BclArray, Frame, arrayGet, arraySet, asArray, atLeast, atMost, call, caseOf, checkedList,
  closeFile, define, elementIn, forStep, gets, guardedPattern, incrElement, isSmall, keepGlobals,
  launch, less, list, listAppend, listIndex, listSort, loadSockets, missing, missingGlobal,
  moduleOf, nestedIndex, noSuchVariable, nodeHost, numberView, openGlobals, openText, pathDirname,
  pathExtension, pathTail, position, preferNumber, printed, proc, procsOf, puts, putsTo, putsnTo,
  read, recordSignature, regexp, sameText, scalarFor, shareArray, shareScalar, slot, stringClass,
  stringIs, takeGlobals, textOrder, toList, toNumber, toText, view,
} from "bcl-js/runtime";
import { linkEvaluator, templates } from "bcl-js/evaluator";

const lastList = toList("1 2");
const alphaClass = stringClass("ALPHA");
const classifyPattern = guardedPattern("^(\\w+\\s?)*$");
const Item = { name: "string", price: "float", "note?": "string" };

function program(bcl) {
  const till = new BclArray("till");
  const named = new BclArray("named");
  let source;
  let server;
  let client;
  let peer;
  let handle;

  function dearest(items) {
    const item = {};
    let each, rows;
    for (each of toList(items)) {
      arraySet(asArray("item", item), each);
      rows = listAppend(rows ?? "", list(item.name ?? missing("item", item, "name"), item.price ?? missing("item", item, "price")));
    }
    rows = listSort(rows ?? noSuchVariable("rows"), "REAL", "DECREASING", "INDEX", 1);
    return list("name", nestedIndex(rows, 0, 0), "price", nestedIndex(rows, 0, 1));
  }

  function fib(n) {
    if (n < 2) {
      return n;
    }
    return toNumber(fib(n - 1)) + toNumber(fib(n - 2));
  }

  // The same, for arguments that may not be such numbers.
  function fibOfAny(n) {
    n = preferNumber(n);
    if (isSmall(n)) return fib(n);
    if (less(n, 2)) {
      return n;
    }
    return toNumber(fibOfAny(toNumber(n) - 1)) + toNumber(fibOfAny(toNumber(n) - 2));
  }

  function layouts(n, step) {
    const squares = [];
    const grid = view(new BclArray("grid"), "*,1");
    const body = numberView(new BclArray("body"), "*,x");
    const plate = numberView(new BclArray("plate"), "*:*");
    let i;
    for (let __FOR = 0, last2 = n, step2 = forStep(step), pass = 0; step2 > 0 ? __FOR <= last2 : __FOR >= last2; __FOR = 0 + ++pass * step2) {
      i = __FOR;
      squares[i] = i * i % 7;
      grid.set(i, i);
      body.set(i, i / 4);
      body.replace(i, (body.numbers[i] || +body.number(i)) + 1);
      plate.row(i).set(i, i / 8);
      grid.incr(i, squares[i] ?? missing("squares", squares, i));
      incrElement(till, "cash", grid.get(i));
    }
    let last = listIndex(lastList, 1);
    return list(arrayGet(grid.array), body.numbers[position(last)] || +body.number(last), (plate.held(2).numbers[2] || +plate.row(2).number(2)) * (body.numbers[position(last)] || +body.number(last)), printed((i ?? noSuchVariable("i")) * 0.1) % 1);
  }

  // The same, for arguments that may not be such numbers.
  function layoutsOfAny(n, step) {
    n = preferNumber(n);
    step = preferNumber(step);
    if (isSmall(n) && isSmall(step)) return layouts(n, step);
    const squares = [];
    const grid = view(new BclArray("grid"), "*,1");
    const body = numberView(new BclArray("body"), "*,x");
    const plate = numberView(new BclArray("plate"), "*:*");
    let i;
    for (let __FOR = 0, last2 = toNumber(n), step2 = forStep(toNumber(step)), pass = 0; step2 > 0 ? atMost(__FOR, last2) : atLeast(__FOR, last2); __FOR = 0 + ++pass * step2) {
      i = __FOR;
      squares[slot(i)] = printed(i * i) % 7;
      grid.set(i, i);
      body.set(i, i / 4);
      body.replace(i, (body.numbers[i] || +body.number(i)) + 1);
      plate.row(i).set(i, i / 8);
      grid.incr(i, squares[slot(i)] ?? missing("squares", squares, i));
      incrElement(till, "cash", grid.get(i));
    }
    let last = listIndex(lastList, 1);
    return list(arrayGet(grid.array), body.numbers[position(last)] || +body.number(last), (plate.held(2).numbers[2] || +plate.row(2).number(2)) * (body.numbers[position(last)] || +body.number(last)), printed((i ?? noSuchVariable("i")) * 0.1) % 1);
  }

  function byName(name) {
    const frame = new Frame(bcl);
    name = frame.parameter("name", name);
    const __FOR = frame.variable("__FOR");
    const evaluate = templates(frame, "0.2.0.bcl");
    evaluate`GLOBAL ${name.get()}`();
    {
      const outerCount = frame.count;
      try {
        for (let count = 1; count <= 2; count++) {
          frame.startPass(count);
          evaluate`SET ${name.get()}(${__FOR.get()},1) ${__FOR.get()}`();
          elementIn(frame, toText(name.get()), "*", __FOR.get()).set("x");
        }
      } finally {
        frame.endFor(outerCount);
      }
    }
    return "";
  }

  function classify(word) {
    switch (caseOf(word)) {
      case 1:
        return "one";
      case "two":
        return stringIs(alphaClass, toText(word));
    }
    word = checkedList(word);
    return list(sameText(word, "a b") ? 1 : 0, textOrder(word, "b") < 0 ? 1 : 0, regexp(classifyPattern, toText(word)));
  }

  function main() {
    // The source of the stored output of 0.2.0. It reaches what that release added to the runtime.
    loadSockets(bcl);
    putsTo(bcl, toText(fib(10)), `${toText(layouts(2, 1))} ${toText(till.get("cash"))}`);
    byName("named");
    puts(bcl, toText(arrayGet(named)));
    putsTo(bcl, toText(classify("1.0")), `${toText(classify("two"))} ${toText(classify(list("a", "b")))}`);
    putsTo(bcl, pathDirname(bcl, "a/b.txt"), `${pathTail(bcl, "a/b.txt")} ${pathExtension(bcl, "a/b.txt")}`);
    source = scalarFor(openText(bcl, "0.2.0.bcl", "R", "TEXT"), source, bcl, "source");
    puts(bcl, read(bcl, toText(source), 12));
    server = scalarFor(call(bcl, "SOCKET", "SERVER", 0, "127.0.0.1"), server, bcl, "server");
    client = scalarFor(call(bcl, "SOCKET", "CLIENT", "127.0.0.1", call(bcl, "SOCKET", "PORT", server)), client, bcl, "client");
    peer = scalarFor(call(bcl, "SOCKET", "ACCEPT", server ?? missingGlobal(bcl, "server")), peer, bcl, "peer");
    putsnTo(bcl, toText(client ?? missingGlobal(bcl, "client")), "hello ");
    putsTo(bcl, toText(client), "there");
    puts(bcl, gets(bcl, toText(peer)));
    {
      let [handle] = takeGlobals(bcl, "handle");
      try {
        for (const element of list(client, peer, server ?? missingGlobal(bcl, "server"), source ?? missingGlobal(bcl, "source"))) {
          handle = scalarFor(element, handle, bcl, "handle");
          closeFile(bcl, toText(handle));
        }
      } finally {
        keepGlobals(bcl, { handle });
      }
    }
  }

  const procs = [
    proc("dearest", "items", dearest, {
      body: "FOREACH each IN $items DO\n    ARRAY SET item $each\n    LAPPEND rows [LIST $item(name) $item(price)]\n  END\n  SET rows [LSORT $rows REAL DECREASING INDEX 1]\n  RETURN [LIST name [LINDEX $rows 0 0] price [LINDEX $rows 0 1]]",
      rebind: next => dearest = next.run,
    }),
    proc("fib", "n", fibOfAny, {
      body: "IF $n < 2 THEN RETURN $n END\n  RETURN [EXPR [fib [EXPR $n - 1]] + [fib [EXPR $n - 2]]]",
      numeric: fib,
      rebind: next => (fibOfAny = next.run, fib = next.numeric ?? fibOfAny),
    }),
    proc("layouts", "n step", layoutsOfAny, {
      body: "GLOBAL till\n  FOR 0 TO $n STEP $step DO\n    SET i $__FOR\n    SET squares($i) [EXPR $i * $i % 7]\n    SET grid($i,1) $i\n    SET body($i,x) [EXPR $i / 4]\n    SET body($i,x) [EXPR $body($i,x) + 1]\n    SET plate($i:$i) [EXPR $i / 8]\n    INCR grid($i,1) $squares($i)\n    INCR till(cash) $grid($i,1)\n  END\n  SET last [LINDEX \"1 2\" 1]\n  RETURN [LIST [ARRAY GET grid] $body($last,x) [EXPR $plate(2:2) * $body($last,x)] [EXPR $i * 0.1 % 1]]",
      numeric: layouts,
      rebind: next => (layoutsOfAny = next.run, layouts = next.numeric ?? layoutsOfAny),
    }),
    proc("byName", "name", byName, {
      body: "EVAL \"GLOBAL $name\"\n  FOR 1 TO 2 DO\n    EVAL \"SET ${name}($__FOR,1) $__FOR\"\n    SET ${name}($__FOR) x\n  END",
      rebind: next => byName = next.run,
    }),
    proc("classify", "word", classify, {
      body: "SWITCH $word DO\n    CASE 1 RETURN one\n    CASE two RETURN [STRING IS ALPHA $word]\n  END\n  LAPPEND word\n  RETURN [LIST [EXPR $word == \"a b\"] [EXPR $word < \"b\"] [REGEXP \"^(\\w+\\s?)*$\" $word]]",
      rebind: next => classify = next.run,
    }),
  ];
  shareArray(bcl, till);
  shareArray(bcl, named);
  shareScalar(bcl, "source", () => source, value => source = value);
  shareScalar(bcl, "server", () => server, value => server = value);
  shareScalar(bcl, "client", () => client, value => client = value);
  shareScalar(bcl, "peer", () => peer, value => peer = value);
  shareScalar(bcl, "handle", () => handle, value => handle = value);
  openGlobals(bcl);
  linkEvaluator(bcl, { socket: true });
  define(bcl, procs);
  return main;
}

const instance = launch(program, {
  hostParts: [nodeHost],
}, import.meta.url);
const exported = {
  dearest: recordSignature(["Item[]"], "Item", { Item }),
  fib: null,
  layouts: null,
  byName: null,
  classify: null,
};
export const { dearest, fib, layouts, byName, classify } = procsOf(instance, exported);
export default /* @__PURE__ */ moduleOf(instance, exported);
