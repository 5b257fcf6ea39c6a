// Declares arrays in the layouts that were chosen for them, and names their parts.

import type * as ES from "estree";
import type { Binding } from "../analysis/model.js";
import type { PlannedView } from "../optimize/layouts.js";
import { cellOf, shown, unshown } from "./debug.js";
import * as js from "./estree.js";
import type { ModuleWriter } from "./module-writer.js";
import { capitalized } from "./names.js";

function viewsOf({ plan }: ModuleWriter, array: Binding): readonly PlannedView[] {
  const layout = plan.layouts.get(array);
  return layout?.type === "views" && array.storage === "array" ? layout.views : [];
}

/** An only view has the array's own name. Others are named after their keys, as `bodyMass` is for `body($i,mass)`. */
export function viewName(module: ModuleWriter, array: Binding, { pattern }: PlannedView): string {
  if (viewsOf(module, array).length === 1) return module.names.of(array);
  const words = pattern.match(/[a-z\d]+/gi) ?? [pattern === "*" ? "items" : "cells"];
  const label = words.map(capitalized).join("");
  return module.names.own(array.name + label, `view ${array.key} ${pattern}`);
}

/** The `BclArray` of a variable whose JavaScript variable is `held`. */
export function wholeArray(
  module: ModuleWriter,
  array: Binding,
  held: ES.Expression,
  name = array.name,
): ES.Expression {
  if (array.storage === "cell") return js.member(cellOf(module, array, held), "elements");
  const type = module.plan.layouts.get(array)?.type;
  if (type === "vector" || type === "record") return module.helper("asArray", js.string(name), held);
  return viewsOf(module, array).length === 1 ? js.member(held, "array") : unshown(module, held);
}

/** Under `--compat`, the global array that shows through a local one. */
export function arrayBehind(module: ModuleWriter, array: Binding): ES.Expression {
  return module.helper("globalArray", module.bcl, js.string(array.name));
}

export function newArray(module: ModuleWriter, array: Binding): ES.Expression {
  const name = js.string(array.name);
  if (!module.analysis.options.compat) return js.construct(module.runtime("BclArray"), [name]);
  return js.construct(module.runtime("CompatArray"), array.isGlobal ? [name] : [name, arrayBehind(module, array)]);
}

/** `given` is the array, if it exists already. */
export function declareArray(
  module: ModuleWriter,
  array: Binding,
  name: ES.Identifier,
  given?: ES.Expression,
): ES.Statement[] {
  const declare = (target: ES.Identifier, init: ES.Expression): ES.Statement => js.declare("const", [[target, init]]);
  const viewOf = (viewed: ES.Expression, view: PlannedView): ES.Expression =>
    module.helper(view.holdsFractions ? "numberView" : "view", viewed, js.string(view.pattern));
  const type = module.plan.layouts.get(array)?.type;
  if (type === "vector" || type === "record") return [declare(name, type === "vector" ? js.array([]) : js.object([]))];
  const views = viewsOf(module, array);
  const whole = given ?? newArray(module, array);
  if (views.length === 1) return [declare(name, viewOf(whole, views[0]))];
  return [
    declare(name, shown(module, whole)),
    ...views.map((view) => declare(js.id(viewName(module, array, view)), viewOf(js.id(name.name), view))),
  ];
}
