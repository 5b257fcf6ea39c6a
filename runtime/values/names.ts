import type { Value } from "./value.js";

/** Whether a value is read as one name, after a `$` too. */
export function isPlainName(value: Value): boolean {
  return typeof value === "string" && /^[a-z_]\w*$/i.test(value);
}
