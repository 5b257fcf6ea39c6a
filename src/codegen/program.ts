// The function that sets up one instance: its globals, its PROCs and its top level.

import type * as ES from "estree";
import type { Binding } from "../analysis/model.js";
import { livesInMain } from "../optimize/main-locals.js";
import { declareArray, wholeArray } from "./arrays.js";
import { declareLinks } from "./by-name.js";
import { cellOf, shown, unshown } from "./debug.js";
import { declareHoisted, defineHoisted } from "./definitions.js";
import * as js from "./estree.js";
import { isLoopOwned, mainFunction, procFunctions, sourcedFunction } from "./functions.js";
import type { ModuleWriter } from "./module-writer.js";
import { spaced } from "./origins.js";

function declareGlobal(module: ModuleWriter, variable: Binding): ES.Statement[] {
  const name = js.id(module.names.of(variable));
  if (variable.storage === "scalar" || (variable.storage === "cell" && module.options.debug))
    return [js.declare("let", [[name]])];
  if (variable.storage === "array") return declareArray(module, variable, name);
  return [js.declare("const", [[name, module.helper("globalVariable", module.bcl, js.string(variable.name))]])];
}

function shareGlobal(module: ModuleWriter, variable: Binding): ES.Expression[] {
  const name = js.id(module.names.of(variable));
  if (variable.storage === "cell") return module.options.debug ? [cellOf(module, variable, name)] : [];
  if (variable.storage === "array")
    return [module.helper("shareArray", module.bcl, wholeArray(module, variable, name))];
  const value = js.id(module.names.own("value"));
  return [
    module.helper(
      "shareScalar",
      module.bcl,
      js.string(variable.name),
      js.arrow([], unshown(module, name)),
      js.arrow([value], js.assign(name, shown(module, value))),
    ),
  ];
}

/** What evaluated text must know about the commands that are written in the program but may not exist yet. */
function knownCommands({ analysis }: ModuleWriter): ES.Expression {
  const { program, options, top, direct } = analysis;
  const known = [...program.known].filter(([key]) => direct.get(key)?.file !== top.file);
  const entries = [
    ...known.map(([key, { takesNoArguments }]) => [key, takesNoArguments] as const),
    ...[...options.commands].map((key) => [key, true] as const),
  ];
  return js.object(entries.map(([key, takesNoArguments]) => [key, js.boolean(takesNoArguments)]));
}

function wiring(module: ModuleWriter, globals: readonly Binding[]): ES.Statement[] {
  const { analysis, bcl } = module;
  const { program } = analysis;
  const calls = globals.flatMap((variable) => shareGlobal(module, variable));
  if (analysis.hasOpenGlobals || globals.some(({ storage }) => storage === "cell"))
    calls.push(module.helper("openGlobals", bcl));
  if (program.evaluates)
    calls.push(
      js.call(module.evaluator("linkEvaluator"), [
        bcl,
        knownCommands(module),
        ...(analysis.options.async ? [js.boolean(true)] : []),
      ]),
    );
  else if (module.mayReplaceBuiltins) calls.push(module.helper("allowReplacing", bcl));
  return [
    ...program.files.flatMap((file) => declareHoisted(module, file)),
    ...calls.map(js.statement),
    ...defineHoisted(module, program.files[0]),
    js.returns(js.id(module.names.own("main"))),
  ];
}

export function programFunction(module: ModuleWriter): ES.Statement {
  const { analysis, names } = module;
  const { top } = analysis;
  const globals = [...analysis.globals.values()].filter(
    (variable) => !livesInMain(module.plan, variable) && !isLoopOwned(top, variable),
  );
  const declarations = globals.flatMap((variable) => declareGlobal(module, variable));
  declarations.push(...declareLinks(module));
  if (top.hasFrame) declarations.push(js.declare("const", [[module.frame, module.helper("globalFrame", module.bcl)]]));
  const { debug, timeLimit } = module.options;
  if (timeLimit !== undefined)
    declarations.unshift(
      js.declare("const", [[module.timer, module.helper("limitTime", module.bcl, js.number(timeLimit))]]),
    );
  if (debug) declarations.unshift(js.statement(module.helper("debugging", module.bcl)));
  const functions = [
    ...[...analysis.procs].flatMap(([proc, scope]) => procFunctions(module, proc, scope)),
    ...[...top.sourcedFiles].map((file) => sourcedFunction(module, top, file)),
    mainFunction(module),
  ];
  const [first, ...rest] = wiring(module, globals);
  return spaced(
    js.declareFunction(
      js.id(names.own("program")),
      [module.bcl],
      [...declarations, ...functions, spaced(first), ...rest],
    ),
  );
}
