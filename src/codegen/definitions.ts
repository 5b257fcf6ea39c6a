// Enters PROCs in an instance's table, through which JavaScript, events and evaluated code call them.

import type * as ES from "estree";
import type { Scope } from "../analysis/model.js";
import type { ParsedFile } from "../syntax/parser.js";
import { hoistedProcs } from "../syntax/program.js";
import { type ProcDefinition, parameterNames } from "../syntax/tree.js";
import { baseName } from "./calls.js";
import * as js from "./estree.js";
import type { FunctionWriter } from "./function-writer.js";
import type { ModuleWriter } from "./module-writer.js";
import { functionName } from "./versions.js";

function description(module: ModuleWriter, proc: ProcDefinition): ES.Expression {
  const { analysis, names } = module;
  const scope = analysis.procs.get(proc) as Scope;
  const name = functionName(module, module.plan.general(scope));
  const extras: [string, ES.Expression][] = [];
  if (module.keepsBodies) {
    extras.push(["body", js.string(scope.file.source.text.slice(proc.bodySpan.start, proc.bodySpan.end).trim())]);
  }
  if (scope.written && analysis.mayReplaceProcs) extras.push(["written", js.id(names.of(scope.written))]);
  if (analysis.mayReplaceProcs && analysis.direct.has(proc.key)) {
    const next = js.id(names.own("next"));
    const run = js.member(next, "run");
    const steps = [js.assign(js.id(name), scope.isAsync ? js.logical(js.member(next, "runAsync"), "??", run) : run)];
    if (module.plan.numeric.has(scope)) {
      const numeric = js.id(names.of(scope));
      extras.push(["numeric", numeric]);
      steps.push(js.assign(numeric, js.logical(js.member(next, "numeric"), "??", js.id(name))));
    }
    extras.push(["rebind", js.arrow([next], js.sequence(steps))]);
  }
  const params = js.string(parameterNames(proc).join(" "));
  return module.helper(
    "proc",
    js.string(proc.name),
    params,
    js.id(name),
    ...(extras.length > 0 ? [js.object(extras)] : []),
  );
}

/** The statement of a PROC that takes effect only when it is reached. */
export function defineLater(writer: FunctionWriter, proc: ProcDefinition): ES.Statement[] {
  const { module } = writer;
  return module.hoisted.has(proc) ? [] : [js.statement(module.helper("define", module.bcl, description(module, proc)))];
}

function listName(module: ModuleWriter, { source }: ParsedFile): string {
  return module.ownLocal(
    source === module.analysis.top.file.source ? "procs" : `${baseName(source.path)}Procs`,
    `procs ${source.path}`,
  );
}

/** The list of a file's hoisted PROCs. It is made before anything can replace their functions. */
export function declareHoisted(module: ModuleWriter, file: ParsedFile): ES.Statement[] {
  const descriptions = hoistedProcs(file).map((proc) => description(module, proc));
  return descriptions.length === 0
    ? []
    : [js.declare("const", [[js.id(listName(module, file)), js.array(descriptions)]])];
}

export function defineHoisted(module: ModuleWriter, file: ParsedFile): ES.Statement[] {
  if (hoistedProcs(file).length === 0) return [];
  return [js.statement(module.helper("define", module.bcl, js.id(listName(module, file))))];
}
