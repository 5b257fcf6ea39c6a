import {
  BclArray, DebugCall, Frame, arrayGet, arraySet, atLeast, atMost, callAsync, caseOf, checkedList,
  closeFile, debugging, define, forStep, getsAsync, guardedPattern, incrElement, launch, less,
  limitTime, list, listAppend, listIndex, listSort, loadSockets, mark, missingGlobal, moduleOf,
  nestedIndex, noSuchVariable, nodeHost, openGlobals, openText, pathDirname, pathExtension,
  pathTail, printed, proc, procsOf, puts, putsToAsync, putsnToAsync, readAsync, recordSignature,
  regexp, sameText, scalarFor, shareArray, shareScalar, shown, shownOthers, stringClass, stringIs,
  textOrder, toList, toNumber, toText, unshown,
} from "bcl-js/runtime";
import { evaluation, linkEvaluator } from "bcl-js/evaluator";

const $alphaClass = stringClass("ALPHA");
const $classifyPattern = guardedPattern("^(\\w+\\s?)*$");
const $Item = { name: "string", price: "float", "note?": "string" };

function program($bcl) {
  debugging($bcl);
  const $timer = limitTime($bcl, 60000);
  const till = shown(new BclArray("till"));
  const named = shown(new BclArray("named"));
  let source;
  let server;
  let client;
  let peer;
  let handle;

  function dearest(items) {
    var each, item, rows, $call;
    [$call = new DebugCall("0.2.0.bcl", "dearest"), items = shown(items), item = shown(new BclArray("item"))].pop();
    mark($timer, $call.at = 5001).check();
    {
      function $items() {}

      function $pass() {}

      if (!![$items = toList(mark(unshown(items), $call.at = 6019)), $pass = 0, $pass < $items.length && [unshown(each = shown($items.at($pass++))), true].pop()].pop()) {
        do {
          mark($timer, $call.at = 6003).check();
          try {
            arraySet(unshown(item), mark(unshown(each), $call.at = 7005));
          } catch ($error) {
            throw $error;
          }
          try {
            unshown(rows = shown(listAppend(unshown(rows) ?? "", mark(list(unshown(item).get(mark("name", $call.at = 8024)), mark(unshown(item).get(mark("price", $call.at = 8036)), $call.at = 8018)), $call.at = 8005))));
          } catch ($error) {
            throw $error;
          }
        } while (!!($pass < $items.length && [unshown(each = shown($items.at($pass++))), true].pop()));
      }
    }
    try {
      unshown(rows = shown(listSort(unshown(rows) ?? noSuchVariable(mark("rows", $call.at = 10019)), "REAL", "DECREASING", "INDEX", mark(1, $call.at = 10012))));
    } catch ($error2) {
      throw $error2;
    }
    try {
      return $call.leave(list("name", nestedIndex(unshown(rows), 0, mark(0, $call.at = 11021)), "price", mark(nestedIndex(unshown(rows), 0, mark(1, $call.at = 11046)), $call.at = 11010)));
    } catch ($error2) {
      throw $error2;
    }
  }

  function fib(n) {
    var $call;
    [$call = new DebugCall("0.2.0.bcl", "fib"), n = shown(n)].pop();
    mark($timer, $call.at = 13001).check();
    if (less(unshown(n), 2)) {
      try {
        return $call.leave(unshown(n));
      } catch ($error) {
        throw $error;
      }
    }
    return $call.leave(toNumber(mark(fib(mark(toNumber(mark(unshown(n), $call.at = 15027)) - 1, $call.at = 15016)), $call.at = 15016)) + toNumber(mark(fib(mark(toNumber(mark(unshown(n), $call.at = 15049)) - 2, $call.at = 15038)), $call.at = 15038)));
  }

  function layouts(n, step) {
    var i, squares, grid, body, plate, last, $call;
    [$call = new DebugCall("0.2.0.bcl", "layouts"), n = shown(n), step = shown(step), squares = shown(new BclArray("squares")), grid = shown(new BclArray("grid")), body = shown(new BclArray("body")), plate = shown(new BclArray("plate"))].pop();
    mark($timer, $call.at = 17001).check();
    {
      function __FOR() {}

      function $last() {}

      function $step() {}

      function $pass() {}

      if (!![__FOR = 0, $last = toNumber(mark(unshown(n), $call.at = 19012)), $step = forStep(mark(toNumber(mark(unshown(step), $call.at = 19020)), $call.at = 19003)), $pass = 0, $step > 0 ? atMost(__FOR, $last) : atLeast(__FOR, $last)].pop()) {
        do {
          mark($timer, $call.at = 19003).check();
          try {
            unshown(i = shown(__FOR));
          } catch ($error) {
            throw $error;
          }
          try {
            unshown(squares).set(unshown(i), mark(printed(toNumber(mark(unshown(i), $call.at = 21027)) * toNumber(mark(unshown(i), $call.at = 21032))) % 7, $call.at = 21005));
          } catch ($error) {
            throw $error;
          }
          try {
            unshown(grid).set(`${toText(unshown(i))},1`, mark(unshown(i), $call.at = 22005));
          } catch ($error) {
            throw $error;
          }
          try {
            unshown(body).set(`${toText(unshown(i))},x`, mark(toNumber(mark(unshown(i), $call.at = 23026)) / 4, $call.at = 23005));
          } catch ($error) {
            throw $error;
          }
          try {
            unshown(body).set(`${toText(unshown(i))},x`, mark(toNumber(mark(unshown(body).get(mark(`${toText(unshown(i))},x`, $call.at = 24026)), $call.at = 24026)) + 1, $call.at = 24005));
          } catch ($error) {
            throw $error;
          }
          try {
            unshown(plate).set(`${toText(unshown(i))}:${toText(unshown(i))}`, mark(toNumber(mark(unshown(i), $call.at = 25028)) / 8, $call.at = 25005));
          } catch ($error) {
            throw $error;
          }
          try {
            incrElement(unshown(grid), `${toText(unshown(i))},1`, mark(toNumber(mark(unshown(squares).get(mark(unshown(i), $call.at = 26021)), $call.at = 26021)), $call.at = 26005));
          } catch ($error) {
            throw $error;
          }
          try {
            incrElement(unshown(till), "cash", mark(toNumber(mark(unshown(grid).get(mark(`${toText(unshown(i))},1`, $call.at = 27021)), $call.at = 27021)), $call.at = 27005));
          } catch ($error) {
            throw $error;
          }
        } while (!![__FOR = 0 + ++$pass * $step, $step > 0 ? atMost(__FOR, $last) : atLeast(__FOR, $last)].pop());
      }
    }
    try {
      unshown(last = shown(listIndex("1 2", mark(1, $call.at = 29012))));
    } catch ($error2) {
      throw $error2;
    }
    try {
      return $call.leave(list(arrayGet(mark(unshown(grid), $call.at = 30016)), unshown(body).get(mark(`${toText(unshown(last))},x`, $call.at = 30033)), toNumber(mark(unshown(plate).get(mark("2:2", $call.at = 30054)), $call.at = 30054)) * toNumber(mark(unshown(body).get(mark(`${toText(unshown(last))},x`, $call.at = 30068)), $call.at = 30068)), mark(printed(toNumber(mark(unshown(i) ?? noSuchVariable(mark("i", $call.at = 30090)), $call.at = 30090)) * 0.1) % 1, $call.at = 30010)));
    } catch ($error2) {
      throw $error2;
    }
  }

  async function byName(name) {
    var __FOR, $call, $frame, $others;
    [$call = new DebugCall("0.2.0.bcl", "byName"), $frame = new Frame($bcl), $frame.parameter("name", name), name = shown($frame.variable("name")), __FOR = shown($frame.variable("__FOR")), $others = shownOthers($frame, 2)].pop();
    try {
      mark($timer, $call.at = 32001).check();
      mark($timer.resume($timer.deadline, $call.resume(await $call.pause(evaluation($frame, "0.2.0.bcl", mark(`GLOBAL ${toText(mark($frame.variable("name"), $call.at = 33016).get())}`, $call.at = 33003))()))), [name = shown($frame.variable("name")), __FOR = shown($frame.variable("__FOR")), $others = shownOthers($frame, 2)]);
      {
        function $outerCount() {}

        function $count() {}

        try {
          if (!![$outerCount = $frame.count, $count = 1, $count <= 2 && [mark($frame.startPass(mark($count, $call.at = 34003)), [__FOR = shown($frame.variable("__FOR"))]), true].pop()].pop()) {
            do {
              mark($timer, $call.at = 34003).check();
              mark($timer.resume($timer.deadline, $call.resume(await $call.pause(evaluation($frame, "0.2.0.bcl", mark(`SET ${toText(mark($frame.variable("name"), $call.at = 35015).get())}(${toText(mark($frame.variable("__FOR"), $call.at = 35023).get())},1) ${toText(mark($frame.variable("__FOR"), $call.at = 35033).get())}`, $call.at = 35005))()))), [name = shown($frame.variable("name")), __FOR = shown($frame.variable("__FOR")), $others = shownOthers($frame, 2)]);
              try {
                mark($frame.place(`${toText(mark($frame.variable("name"), $call.at = 36009).get())}(${toText(mark($frame.variable("__FOR"), $call.at = 36017).get())})`).set(mark("x", $call.at = 36005)), [name = shown($frame.variable("name")), __FOR = shown($frame.variable("__FOR")), $others = shownOthers($frame, 2)]);
              } catch ($error) {
                throw $error;
              }
            } while (!![$count++, $count <= 2 && [mark($frame.startPass(mark($count, $call.at = 34003)), [__FOR = shown($frame.variable("__FOR"))]), true].pop()].pop());
          }
        } finally {
          mark($frame.endFor($outerCount), [__FOR = shown($frame.variable("__FOR"))]);
        }
      }
      return $call.leave("");
    } catch ($thrown) {
      throw $call.failed($thrown);
    }
  }

  function classify(word) {
    var $call;
    [$call = new DebugCall("0.2.0.bcl", "classify"), word = shown(word)].pop();
    mark($timer, $call.at = 39001).check();
    switch (caseOf(unshown(word))) {
      case 1:
        try {
          return $call.leave("one");
        } catch ($error) {
          throw $error;
        }
      case "two":
        try {
          return $call.leave(stringIs($alphaClass, mark(toText(unshown(word)), $call.at = 42021)));
        } catch ($error) {
          throw $error;
        }
    }
    try {
      unshown(word = shown(checkedList(mark(unshown(word), $call.at = 44003))));
    } catch ($error2) {
      throw $error2;
    }
    try {
      return $call.leave(list(sameText(unshown(word), "a b") ? 1 : 0, textOrder(unshown(word), "b") < 0 ? 1 : 0, mark(regexp($classifyPattern, mark(toText(unshown(word)), $call.at = 45057)), $call.at = 45010)));
    } catch ($error2) {
      throw $error2;
    }
  }

  async function main() {
    const $call = new DebugCall("0.2.0.bcl");
    try {
      // The source of the stored output of 0.2.0. It reaches what that release added to the runtime.
      try {
        loadSockets(mark($bcl, $call.at = 2001));
      } catch ($error2) {
        throw $error2;
      }
      $timer.resume($timer.deadline, $call.resume(await $call.pause(putsToAsync($bcl, toText(fib(mark(10, $call.at = 47006))), mark(`${toText(layouts(2, mark(1, $call.at = 47015)))} ${toText(unshown(till).get(mark("cash", $call.at = 47029)))}`, $call.at = 47001)))));
      $timer.resume($timer.deadline, $call.resume(await $call.pause(byName(mark("named", $call.at = 48001)))));
      try {
        puts($bcl, mark(toText(arrayGet(mark(unshown(named), $call.at = 49006))), $call.at = 49001));
      } catch ($error2) {
        throw $error2;
      }
      $timer.resume($timer.deadline, $call.resume(await $call.pause(putsToAsync($bcl, toText(classify(mark("1.0", $call.at = 50006))), mark(`${toText(classify(mark("two", $call.at = 50021)))} ${toText(classify(mark(list("a", mark("b", $call.at = 50046)), $call.at = 50036)))}`, $call.at = 50001)))));
      $timer.resume($timer.deadline, $call.resume(await $call.pause(putsToAsync($bcl, pathDirname($bcl, mark("a/b.txt", $call.at = 51006)), mark(`${pathTail($bcl, mark("a/b.txt", $call.at = 51029))} ${pathExtension($bcl, mark("a/b.txt", $call.at = 51049))}`, $call.at = 51001)))));
      try {
        unshown(source = shown(scalarFor(openText($bcl, "0.2.0.bcl", "R", mark("TEXT", $call.at = 52012)), source, $bcl, mark("source", $call.at = 52001))));
      } catch ($error2) {
        throw $error2;
      }
      puts($bcl, mark($timer.resume($timer.deadline, $call.resume(await $call.pause(readAsync($bcl, toText(unshown(source)), mark(12, $call.at = 53006))))), $call.at = 53001));
      unshown(server = shown(scalarFor($timer.resume($timer.deadline, $call.resume(await $call.pause(callAsync($bcl, "SOCKET", "SERVER", 0, mark("127.0.0.1", $call.at = 54012))))), server, $bcl, mark("server", $call.at = 54001))));
      unshown(client = shown(scalarFor($timer.resume($timer.deadline, $call.resume(await $call.pause(callAsync($bcl, "SOCKET", "CLIENT", "127.0.0.1", mark($timer.resume($timer.deadline, $call.resume(await $call.pause(callAsync($bcl, "SOCKET", "PORT", mark(unshown(server), $call.at = 55037))))), $call.at = 55012))))), client, $bcl, mark("client", $call.at = 55001))));
      unshown(peer = shown(scalarFor($timer.resume($timer.deadline, $call.resume(await $call.pause(callAsync($bcl, "SOCKET", "ACCEPT", mark(unshown(server) ?? missingGlobal($bcl, mark("server", $call.at = 56025)), $call.at = 56010))))), peer, $bcl, mark("peer", $call.at = 56001))));
      $timer.resume($timer.deadline, $call.resume(await $call.pause(putsnToAsync($bcl, toText(unshown(client) ?? missingGlobal($bcl, mark("client", $call.at = 57007))), mark("hello ", $call.at = 57001)))));
      $timer.resume($timer.deadline, $call.resume(await $call.pause(putsToAsync($bcl, toText(unshown(client) ?? missingGlobal($bcl, mark("client", $call.at = 58006))), mark("there", $call.at = 58001)))));
      puts($bcl, mark($timer.resume($timer.deadline, $call.resume(await $call.pause(getsAsync($bcl, mark(toText(unshown(peer) ?? missingGlobal($bcl, mark("peer", $call.at = 59012))), $call.at = 59006))))), $call.at = 59001));
      {
        function $items() {}

        function $pass() {}

        if (!![$items = list(unshown(client) ?? missingGlobal($bcl, mark("client", $call.at = 60019)), unshown(peer) ?? missingGlobal($bcl, mark("peer", $call.at = 60027)), unshown(server) ?? missingGlobal($bcl, mark("server", $call.at = 60033)), mark(unshown(source) ?? missingGlobal($bcl, mark("source", $call.at = 60041)), $call.at = 60019)), $pass = 0, $pass < $items.length && [unshown(handle = shown(scalarFor($items.at($pass++), handle, $bcl, mark("handle", $call.at = 60009)))), true].pop()].pop()) {
          do {
            mark($timer, $call.at = 60001).check();
            try {
              closeFile($bcl, mark(toText(unshown(handle)), $call.at = 60052));
            } catch ($error) {
              throw $error;
            }
          } while (!!($pass < $items.length && [unshown(handle = shown(scalarFor($items.at($pass++), handle, $bcl, mark("handle", $call.at = 60009)))), true].pop()));
        }
      }
    } catch ($thrown) {
      throw $call.failed($thrown);
    }
  }

  const $procs = [
    proc("dearest", "items", dearest, {
      body: "FOREACH each IN $items DO\n    ARRAY SET item $each\n    LAPPEND rows [LIST $item(name) $item(price)]\n  END\n  SET rows [LSORT $rows REAL DECREASING INDEX 1]\n  RETURN [LIST name [LINDEX $rows 0 0] price [LINDEX $rows 0 1]]",
      rebind: next => dearest = next.run,
    }),
    proc("fib", "n", fib, {
      body: "IF $n < 2 THEN RETURN $n END\n  RETURN [EXPR [fib [EXPR $n - 1]] + [fib [EXPR $n - 2]]]",
      rebind: next => fib = next.run,
    }),
    proc("layouts", "n step", layouts, {
      body: "GLOBAL till\n  FOR 0 TO $n STEP $step DO\n    SET i $__FOR\n    SET squares($i) [EXPR $i * $i % 7]\n    SET grid($i,1) $i\n    SET body($i,x) [EXPR $i / 4]\n    SET body($i,x) [EXPR $body($i,x) + 1]\n    SET plate($i:$i) [EXPR $i / 8]\n    INCR grid($i,1) $squares($i)\n    INCR till(cash) $grid($i,1)\n  END\n  SET last [LINDEX \"1 2\" 1]\n  RETURN [LIST [ARRAY GET grid] $body($last,x) [EXPR $plate(2:2) * $body($last,x)] [EXPR $i * 0.1 % 1]]",
      rebind: next => layouts = next.run,
    }),
    proc("byName", "name", byName, {
      body: "EVAL \"GLOBAL $name\"\n  FOR 1 TO 2 DO\n    EVAL \"SET ${name}($__FOR,1) $__FOR\"\n    SET ${name}($__FOR) x\n  END",
      rebind: next => byName = next.runAsync ?? next.run,
    }),
    proc("classify", "word", classify, {
      body: "SWITCH $word DO\n    CASE 1 RETURN one\n    CASE two RETURN [STRING IS ALPHA $word]\n  END\n  LAPPEND word\n  RETURN [LIST [EXPR $word == \"a b\"] [EXPR $word < \"b\"] [REGEXP \"^(\\w+\\s?)*$\" $word]]",
      rebind: next => classify = next.run,
    }),
  ];
  shareArray($bcl, unshown(till));
  shareArray($bcl, unshown(named));
  shareScalar($bcl, "source", () => unshown(source), value => source = shown(value));
  shareScalar($bcl, "server", () => unshown(server), value => server = shown(value));
  shareScalar($bcl, "client", () => unshown(client), value => client = shown(value));
  shareScalar($bcl, "peer", () => unshown(peer), value => peer = shown(value));
  shareScalar($bcl, "handle", () => unshown(handle), value => handle = shown(value));
  openGlobals($bcl);
  linkEvaluator($bcl, { socket: true }, true);
  define($bcl, $procs);
  return main;
}

const instance = launch(program, {
  hostParts: [nodeHost],
}, import.meta.url);
const exported = {
  dearest: recordSignature(["Item[]"], "Item", { Item: $Item }),
  fib: null,
  layouts: null,
  byName: null,
  classify: null,
};
await instance.ready;
export const { dearest, fib, layouts, byName, classify } = procsOf(instance, exported);
export default /* @__PURE__ */ moduleOf(instance, exported);
