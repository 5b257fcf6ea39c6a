import { RE2JS } from "re2js";

/** Undefined where the engine cannot be loaded. */
export function linearEngine(): typeof RE2JS | undefined {
  return RE2JS;
}
