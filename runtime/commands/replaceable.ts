import type { Context } from "../context.js";
import { fail, wrongArguments } from "../errors.js";
import { define, findProc, type Proc } from "../procs.js";
import { toText } from "../values/value.js";
import { flush } from "./handles.js";

/** Enters ERROR and FLUSH among the commands that a PROC can replace, for programs in which one may. */
export function allowReplacing(bcl: Context): void {
  const builtins: Proc[] = [
    { name: "ERROR", run: (...args) => fail(args.length === 1 ? toText(args[0]) : wrongArguments("ERROR message")) },
    {
      name: "FLUSH",
      run: (...args) =>
        args.length > 1 ? fail(wrongArguments("FLUSH ?channelId?")) : flush(bcl, toText(args[0] ?? "stdout")),
    },
  ];
  define(
    bcl,
    builtins.filter(({ name }) => !findProc(bcl, name)),
  );
}
