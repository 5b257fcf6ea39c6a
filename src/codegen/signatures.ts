// How an exported PROC's declared types reach the runtime.
import type * as ES from "estree";
import type { ProcDefinition } from "../syntax/tree.js";
import * as js from "./estree.js";
import type { ModuleWriter } from "./writers.js";

export function signatureOf(module: ModuleWriter, { key }: ProcDefinition): ES.Expression {
  const declared = module.options.signatures.get(key);
  return declared
    ? module.helper("signature", js.array(declared.params.map(js.string)), js.string(declared.result))
    : js.boolean(null);
}
