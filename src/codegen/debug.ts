// The debug build keeps in each variable what a debugger should show. The real lists, arrays and cells lie behind that.
import type * as ES from "estree";
import { runsOtherCode } from "../analysis/effects.js";
import type { Binding } from "../analysis/model.js";
import { eachPlace } from "../analysis/places.js";
import type { Statement, TreeNode } from "../syntax/tree.js";
import { contains } from "../syntax/walk.js";
import * as js from "./estree.js";
import type { FunctionWriter } from "./function-writer.js";
import type { ModuleWriter } from "./module-writer.js";
import { Origin } from "./origins.js";

/** What a variable stores for a value. */
export function shown(module: ModuleWriter, value: ES.Expression): ES.Expression {
  return module.options.debug && value.type !== "Literal" ? module.helper("shown", value) : value;
}

/** The value of what a variable stores. */
export function unshown(module: ModuleWriter, held: ES.Expression): ES.Expression {
  return module.options.debug ? module.helper("unshown", held) : held;
}

/** The run-time `Variable` of a cell whose JavaScript variable is `held`. */
export function cellOf(module: ModuleWriter, variable: Binding, held: ES.Expression): ES.Expression {
  if (!module.options.debug) return held;
  const name = js.string(variable.name);
  const cell = variable.isGlobal
    ? module.helper("globalVariable", module.bcl, name)
    : js.methodCall(module.frame, "variable", name);
  // Without the name, or a debugger would list `$frame` under it.
  const at = held.loc as Origin | undefined;
  return { ...cell, loc: at && new Origin(at.file, at.line, at.column, undefined, undefined) };
}

export function othersName(module: ModuleWriter): ES.Identifier {
  return js.id(module.names.own("$others"));
}

/** Assignments that bring the variables of cells up to date. With none given, they cover all of the scope's. */
export function refreshes({ module, scope }: FunctionWriter, only?: readonly Binding[]): ES.Expression[] {
  const cells = (only ?? [...scope.variables.values()]).filter(({ storage }) => storage === "cell");
  const made = cells.map((cell) => {
    const name = js.id(module.names.of(cell));
    return js.assign(name, module.helper("shown", cellOf(module, cell, name)));
  });
  if (!only && scope.proc && scope.hasFrame)
    made.push(js.assign(othersName(module), module.helper("shownOthers", module.frame, js.number(cells.length))));
  return made;
}

/** The code of a node, followed by the refreshes of the cells that it may have changed. */
export function refreshed(writer: FunctionWriter, node: TreeNode, code: ES.Expression): ES.Expression {
  if (!writer.module.options.debug) return code;
  const changed: Binding[] = [];
  let changesAny = runsOtherCode(writer.analysis, node);
  eachPlace(node, (place, use) => {
    if (use === "read" || use === "exists") return;
    if (place.type === "named") changed.push(writer.scope.variableOf(place));
    else changesAny = true;
  });
  const after = refreshes(writer, changesAny ? undefined : changed);
  return after.length === 0 ? code : writer.module.helper("mark", code, js.array(after));
}

export function newDebugCall(writer: FunctionWriter, procName?: string): ES.Expression {
  return js.construct(writer.module.runtime("DebugCall"), writer.whereabouts(procName));
}

/**
 * Chrome opens a pause at the `throw`, even in a file that it ignores, so a command throws its error again as its own.
 * One that runs other code does not, or the pause would move out to it from the line that failed.
 */
export function rethrowing(writer: FunctionWriter, node: Statement, made: ES.Statement[]): ES.Statement[] {
  if (!writer.module.options.debug || made.length === 0 || (node.type !== "command" && node.type !== "return"))
    return made;
  if (contains(node, (inner) => runsOtherCode(writer.analysis, inner))) return made;
  const error = writer.blockName("error");
  const again = writer.at<ES.Statement>(node, { type: "ThrowStatement", argument: error });
  return [writer.at(node, js.tryCatch(made, error, [again]))];
}
