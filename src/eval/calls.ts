// Calls by name: of PROCs, and of commands whose name is computed.
import { immediate, procFor, writtenForm } from "../../runtime/procs.js";
import { EVAL_FILE } from "../../runtime/report.js";
import { foldCase, toText, type Value } from "../../runtime/values/value.js";
import { COMMANDS, REPLACEABLE } from "../commands/table.js";
import { bindCommand } from "../syntax/commands.js";
import { Scanner } from "../syntax/scanner.js";
import { Source } from "../syntax/source.js";
import type { Expression, Literal } from "../syntax/tree.js";
import { joinWords, type Word, type WordForm } from "../syntax/word.js";
import { Builder } from "./builder.js";
import { Activation, type Caller, Code, type ReadyCall } from "./code.js";
import { lowerBody } from "./lower-statements.js";
import { EvaluatedProc } from "./procs.js";

export function startCall(
  { frame, canWait }: Caller,
  name: string,
  key: string,
  args: Value[],
): Activation | ReadyCall {
  const { bcl } = frame;
  const found = bcl.procs.get(key);
  if (found instanceof EvaluatedProc) return found.activate(args, canWait);
  const proc = procFor(bcl, found ? key : name, args.length);
  const run = frame.isHandedOver ? writtenForm(bcl, key, args.length) : (canWait && proc.runAsync) || proc.run;
  const mayPromise = bcl.canWait || !proc.params;
  return mayPromise && !canWait ? () => immediate(run(...args), name) : run.bind(undefined, ...args);
}

const NOWHERE = { start: 0, end: 0 };

function bindBuiltin(
  caller: Caller,
  key: string,
  forms: string,
  isStatement: boolean,
  values: readonly Value[],
): Activation {
  const { compat } = caller.frame.bcl;
  const source = new Source(EVAL_FILE, "");
  const words = values.map((value, at): Word => {
    const text: Literal = { type: "literal", start: 0, end: 0, text: toText(value), isBare: false, value };
    return { start: 0, end: 0, pieces: [], value: text, form: forms[at] as WordForm };
  });
  const command: Expression =
    key === "expr" && words.length > 1
      ? {
          type: "built",
          ...NOWHERE,
          text: joinWords(
            words.slice(1).map(({ value }) => value),
            NOWHERE,
          ),
        }
      : bindCommand(new Scanner(source, { compat, known: () => undefined }), words, NOWHERE, isStatement);
  const code = lowerBody(new Builder(new Code(source), compat), [{ type: "command", ...NOWHERE, command }], true);
  code.isHidden = true;
  return new Activation(code, caller.frame, caller.holder, caller.canWait);
}

export function startInvoke(
  caller: Caller,
  forms: string,
  isStatement: boolean,
  values: Value[],
): Activation | ReadyCall {
  const name = toText(values[0]);
  const { procs } = caller.frame.bcl;
  const key = procs.has(name) ? name : foldCase(name);
  if (COMMANDS.has(key) && !REPLACEABLE.has(key)) return bindBuiltin(caller, key, forms, isStatement, values);
  return startCall(caller, name, key, values.slice(1));
}
