// Lists share arrays and write over them. Whatever is done to one, every older list must keep its elements.
import fc from "fast-check";
import { expect, test } from "vitest";
import { concat, list, listAppend, listInsert, listRange, listReplace } from "../../dist/runtime.js";

/** Each gives the runtime's result and an array's. `near` lies close to one end, and `anywhere` does not. */
const EDITS = [
  (value, items, { added }) => [listAppend(value, ...added), [...items, ...added]],
  (value, items, { near, added }) => [listInsert(value, near, ...added), items.toSpliced(near, 0, ...added)],
  (value, items, { near, count, added }) => [
    listReplace(value, near, near + count - 1, ...added),
    items.toSpliced(near, count, ...added),
  ],
  (value, items, { anywhere, added }) => [
    listReplace(value, anywhere, anywhere + added.length - 1, ...added),
    items.toSpliced(anywhere, added.length, ...added),
  ],
  (value, items, { anywhere, count }) => [
    listReplace(value, anywhere, anywhere + count - 1),
    items.toSpliced(anywhere, count),
  ],
  (value, items, { count }) => [listRange(value, count, "end"), items.slice(count)],
  (value, items) => [listRange(value, 0, "end-1"), items.slice(0, -1)],
  (value, items, { added }) => [concat(list(...added), value, "z"), [...added, ...items, "z"]],
];

const step = fc.record({
  edit: fc.constantFrom(...EDITS),
  age: fc.oneof({ arbitrary: fc.constant(0), weight: 6 }, fc.nat(20)),
  offset: fc.integer({ min: -3, max: 2 }),
  place: fc.nat(999),
  count: fc.nat(3),
  adds: fc.nat(3),
});

test("an edit changes no other list", () => {
  const history = fc.array(step, { maxLength: 200, size: "max" });
  const property = fc.property(fc.constantFrom(0, 14, 50, 150), history, (length, steps) => {
    let fresh = 0;
    const numbers = (count) => Array.from({ length: count }, () => fresh++);
    const first = numbers(length);
    const versions = [[list(...first), first]];
    for (const { edit, age, offset, place, count, adds } of steps) {
      const [value, items] = versions.at(-1 - (age % versions.length));
      const near = offset < 0 ? Math.max(0, items.length + 1 + offset) : offset;
      versions.push(edit(value, items, { near, anywhere: place % (items.length + 1), count, added: numbers(adds) }));
    }
    const readers = [String, (value) => [...value].join(" "), (value) => value.toArray().join(" ")];
    const found = versions.map(([value], at) => readers[at % 3](value));
    expect(found).toEqual(versions.map(([, items]) => items.join(" ")));
  });
  fc.assert(property, { seed: 9, numRuns: 300 });
});
