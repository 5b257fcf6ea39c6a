// Names that the output of release 0.1.0 imports. Every list is now edited as cheaply as an owned one was.
import type { Value } from "../values/value.js";

export { listAppend as ownAppend, listRange as ownRange, listReplace as ownReplace } from "./lists.js";

export function released(value: Value): Value {
  return value;
}
