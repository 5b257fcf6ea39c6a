// Turns literals, joins and places into steps.

import type { BclArray } from "../../runtime/arrays/array.js";
import { extended } from "../../runtime/values/code-points.js";
import { toText, type Value } from "../../runtime/values/value.js";
import { Element } from "../../runtime/variables/places.js";
import type { Span } from "../syntax/source.js";
import type { Expression, Literal, NumberLiteral, Place } from "../syntax/tree.js";
import type { Builder } from "./builder.js";
import { lowerValue } from "./lower-expressions.js";

export function pushConstant(b: Builder, span: Span, constant: unknown): void {
  b.add(span, (running) => running.push(constant));
}

export function joinOperands(b: Builder, span: Span, count: number): void {
  b.add(span, (running) => {
    let text = "";
    for (let left = count; left > 0; left--) text = extended(toText(running.pop()), text);
    return running.push(text);
  });
}

function pushHole(b: Builder, span: Span, hole: number): void {
  b.readHoles[hole] = true;
  b.add(span, (running) => running.push(running.numbers[hole]));
}

export function lowerNumber(b: Builder, node: NumberLiteral): void {
  const hole = b.code.holes.findIndex(({ start, end }) => start === node.start && end === node.end);
  if (hole < 0) pushConstant(b, node, node.value);
  else pushHole(b, node, hole);
}

/** A literal takes its numbers from holes only where its text is exactly what was written. */
export function lowerLiteral(b: Builder, node: Literal): void {
  const { holes, source } = b.code;
  const quotes = (node.end - node.start - node.text.length) / 2;
  let at = node.start + quotes;
  const end = node.end - quotes;
  const isVerbatim =
    holes.length > 0 &&
    (quotes === 0 || (quotes === 1 && /["']/.test(source.text[node.start]))) &&
    source.text.startsWith(node.text, at);
  let count = 0;
  holes.forEach((hole, index) => {
    if (!isVerbatim || hole.start < at || hole.end > end) return;
    if (hole.start > at) pushConstant(b, node, source.text.slice(at, hole.start));
    count += hole.start > at ? 2 : 1;
    pushHole(b, node, index);
    at = hole.end;
  });
  if (count === 0) pushConstant(b, node, node.value ?? node.text);
  else if (at < end || count > 1) {
    pushConstant(b, node, source.text.slice(at, end));
    joinOperands(b, node, count + 1);
  }
}

export function lowerText(b: Builder, node: Expression): void {
  lowerValue(b, node);
  if (node.type !== "join") b.map(node, toText);
}

export function lowerArray(b: Builder, place: Place): void {
  if (place.type === "computed") {
    lowerText(b, place.name);
    b.add(place, (running) => running.push(running.frame.array(running.pop<string>())));
  } else {
    const slot = b.slot(place);
    b.add(place, (running) => running.push(running.variables[slot].elements));
  }
}

/** Pushes a run-time `Place`. */
export function lowerPlace(b: Builder, place: Place): void {
  if (place.type === "computed") {
    lowerText(b, place.name);
    b.add(place, (running) => running.push(running.frame.place(running.pop<string>())));
  } else if (place.index) {
    lowerArray(b, place);
    lowerValue(b, place.index);
    b.add(place, (running) => {
      const key = running.pop();
      return running.push(new Element(running.pop<BclArray>(), key, place.name));
    });
  } else {
    const slot = b.slot(place);
    b.add(place, (running) => running.push(running.variables[slot].spelt(place.name)));
  }
}

export function lowerRead(b: Builder, place: Place): void {
  if (place.type === "computed") {
    lowerText(b, place.name);
    b.add(place, (running) => running.push(running.frame.read(running.pop<string>())));
  } else if (place.index) {
    lowerPlace(b, place);
    b.map(place, (element: Element): Value => element.get());
  } else {
    const slot = b.slot(place);
    b.add(place, (running) => running.push(running.variables[slot].get(place.name)));
  }
}
