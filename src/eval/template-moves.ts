// Finds the two templates that inner loops live on: `SET v $name(key)` and `SET name(key) value`.

import { holesIn, NAME_MARK } from "../syntax/templates.js";
import type { Expression, Place } from "../syntax/tree.js";
import { suitsView } from "./template-holes.js";

/** A template whose holes are an array's name, one or two indexes, and perhaps the value to store. */
export interface Move {
  readonly pattern: string;
  readonly hasRows: boolean;
  /** The variable that takes the element. Without one, the element takes the last hole. */
  readonly target: string | undefined;
}

function patternOf(place: Place): string | undefined {
  if (place.type !== "named" || place.name !== "_h0_" || place.index?.type !== "literal") return undefined;
  const { texts, which } = holesIn(place.index.text);
  return /^1(,2)?$/.test(`${which}`) && suitsView(texts) ? texts.join("*") : undefined;
}

/** `command` was read from a template of so many holes, with a mark in each. */
export function moveOf(command: Expression, holes: number): Move | undefined {
  if (command.type !== "set" || command.place.type !== "named") return undefined;
  const { place, value } = command;
  const isRead = value.type === "read" && !place.index && !NAME_MARK.test(place.name);
  const isWrite = value.type === "literal" && value.text === `_h${holes - 1}_`;
  const pattern = isRead ? patternOf(value.place) : isWrite ? patternOf(place) : undefined;
  if (pattern === undefined) return undefined;
  const indexes = pattern.split("*").length - 1;
  const usesEveryHole = holes === indexes + (isRead ? 1 : 2);
  return usesEveryHole ? { pattern, hasRows: indexes > 1, target: isRead ? place.name : undefined } : undefined;
}
