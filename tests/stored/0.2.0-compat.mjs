import {
  CompatArray, atMost, call, caselessSlot, define, forCount, globalArray, incrElement, isSmall,
  keepGlobals, launch, listAppend, listIndex, listLength, listSortAt, loadSockets, moduleOf,
  nodePaths, nodeSockets, pathTail, preferNumber, proc, procsOf, puts, putsTo, remainder,
  shareArray, toList, toNumberOrZero, toText, view,
} from "bcl-js/runtime";

const stepsList = toList("1 2");

function program(bcl) {
  const till = new CompatArray("till");
  const seen = view(new CompatArray("seen"), "*");

  // Without EVAL, so that globals too may be held in JavaScript's own arrays and objects.
  function count(n) {
    const own = [];
    let half;
    for (let __FOR = 1, last = n; __FOR <= last; __FOR++) {
      half = __FOR / 2;
      own[caselessSlot(half)] = toNumberOrZero((own[caselessSlot(half)] ?? globalArray(bcl, "own").peek(half)) ?? 0) + 1;
      seen.incr(half, toNumberOrZero(own[caselessSlot(half)] ?? globalArray(bcl, "own").get(half)));
      incrElement(till, "cash", toNumberOrZero(seen.get(half)), toNumberOrZero);
    }
    return till.get("cash");
  }

  // The same, for arguments that may not be such numbers.
  function countOfAny(n) {
    n = preferNumber(n);
    if (isSmall(n)) return count(n);
    const own = [];
    let half;
    for (let __FOR = 1, last = toNumberOrZero(n); atMost(__FOR, last); __FOR++) {
      half = __FOR / 2;
      own[caselessSlot(half)] = toNumberOrZero((own[caselessSlot(half)] ?? globalArray(bcl, "own").peek(half)) ?? 0) + 1;
      seen.incr(half, toNumberOrZero(own[caselessSlot(half)] ?? globalArray(bcl, "own").get(half)));
      incrElement(till, "cash", toNumberOrZero(seen.get(half)), toNumberOrZero);
    }
    return till.get("cash");
  }

  function main() {
    let steps, column;
    try {
      puts(bcl, toText(count(4)));
      for (let __FOR = 0.1, pass = 0; atMost(__FOR, 0.3); __FOR = forCount(0.1, 0.1, ++pass)) {
        steps = listAppend(steps ?? "", remainder(__FOR * 10, toNumberOrZero(listIndex(stepsList, 1))));
      }
      column = listLength("a");
      putsTo(bcl, toText(steps ?? ""), `${listSortAt(2, "INDEX", column, "{a 2} {b 1}")} ${pathTail(bcl, "a/b")}`);
      loadSockets(bcl);
      call(bcl, "SOCKET", "CLOSE", call(bcl, "SOCKET", "SERVER", 0, "127.0.0.1"));
    } finally {
      keepGlobals(bcl, { steps, column });
    }
  }

  const procs = [proc("count", "n", countOfAny)];
  shareArray(bcl, till);
  shareArray(bcl, seen.array);
  define(bcl, procs);
  return main;
}

const instance = launch(program, {
  compat: true,
  hostParts: [nodePaths, nodeSockets],
}, import.meta.url);
const exported = { count: null };
export const { count } = procsOf(instance, exported);
export default /* @__PURE__ */ moduleOf(instance, exported);
