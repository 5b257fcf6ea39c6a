// Finds what each scope does, and which variable each of its names means.
import { FOR_VARIABLE } from "../../runtime/variables/frame.js";
import type { Program } from "../syntax/program.js";
import type { Block, NamedPlace, TreeNode } from "../syntax/tree.js";
import { eachChild } from "../syntax/walk.js";
import { Binding, type Scope } from "./model.js";
import { bodiesOf, eachPlace, isEvaluation, isWrite, type Use, waitingRun } from "./places.js";

export const COUNTER_KEY = FOR_VARIABLE.toLowerCase();

/** How the key of a global that is given by name starts. No folded name has capitals. */
export const BY_NAME = "GLOBAL ";

export function surveyScope(program: Program, scope: Scope): void {
  let openFors = 0;
  const visit = (node: TreeNode): void => {
    if (node.type === "computed") scope.hasFrame = true;
    else if (node.type === "call") scope.calls.add(node.key);
    else if (node.type === "proc") scope.definedProcs.push(node);
    else if (node.type === "builtin") {
      const { takes, callsProcs } = node.implementation;
      scope.hasFrame ||= takes === "frame";
      scope.callsAnyProc ||= callsProcs === true;
      scope.waits ||= waitingRun(program, node.implementation) !== undefined;
    } else if (isEvaluation(program, node)) scope.hasFrame = scope.evaluates = true;
    else if (node.type === "source") {
      scope.sourcedFiles.add(program.sourced.get(node) as Scope["file"]);
      // Only a frame can tell a FOR in that file that it is an inner one.
      scope.hasFrame ||= openFors > 0;
    }
    if (node.type === "for") openFors++;
    eachChild(node, visit);
    if (node.type === "for") openFors--;
  };
  (scope.proc?.body ?? scope.file.body).forEach(visit);
  for (const file of scope.sourcedFiles) file.body.forEach(visit);
  scope.reachesGlobals = scope.hasFrame;
}

function globalNamed(globals: Map<string, Binding>, { name, key }: Pick<Binding, "name" | "key">): Binding {
  let variable = globals.get(key);
  if (!variable) {
    variable = new Binding(name, key, true);
    globals.set(key, variable);
  }
  return variable;
}

class Resolver {
  private readonly scope: Scope;
  private readonly globals: Map<string, Binding>;
  private readonly compat: boolean;
  private readonly existenceTests = new Set<Binding>();
  private isSourced = false;
  private forDepth = 0;

  constructor(scope: Scope, globals: Map<string, Binding>, compat: boolean) {
    this.scope = scope;
    this.globals = globals;
    this.compat = compat;
  }

  resolve(): void {
    const { scope } = this;
    for (const parameter of scope.proc?.params ?? []) {
      Object.assign(this.declare(parameter), { parameter, isScalar: true, isWritten: true });
    }
    for (const { body, isSourced } of bodiesOf(scope)) {
      this.isSourced = isSourced;
      this.visitBody(body);
    }
    // Under --compat such a test also looks for a global of the other shape.
    if (this.compat)
      for (const variable of this.existenceTests) variable.needsCell ||= variable.isArray && !variable.isGlobal;
  }

  private visitBody(body: Block): void {
    const { scope } = this;
    for (const statement of body) {
      if (statement.type === "command" && statement.command.type === "global" && !this.isSourced && !scope.hasFrame) {
        // A GLOBAL that surely runs before any other use of the name settles what the name means.
        for (const place of statement.command.places) {
          if (place.type === "named" && !scope.variables.has(place.key))
            scope.variables.set(place.key, globalNamed(this.globals, place));
        }
      }
      this.visit(statement);
    }
  }

  private declare(named: Pick<Binding, "name" | "key">): Binding {
    const { scope } = this;
    const isByName = named.key.startsWith(BY_NAME);
    const variable = scope.proc ? new Binding(named.name, named.key, isByName) : globalNamed(this.globals, named);
    variable.isByName = isByName;
    if (scope.proc) variable.needsCell = scope.hasFrame;
    scope.variables.set(named.key, variable);
    return variable;
  }

  private use(place: NamedPlace, use: Use, user: TreeNode): void {
    const { scope } = this;
    const variable = scope.variables.get(place.key) ?? this.declare(place);
    if (place.index || use === "array") variable.isArray = true;
    else if (use === "unset") variable.mayBeUnset = true;
    else if (use === "exists") this.existenceTests.add(variable);
    else if (use !== "link") variable.isScalar = true;
    else if (!variable.isGlobal) variable.needsCell = scope.reachesGlobals = true;
    variable.needsCell ||= variable.isByName && !place.index && use !== "array";
    variable.isWritten ||= isWrite(use);
    if (variable.isGlobal && scope.proc) {
      variable.isUsedInProcs = true;
      variable.isWrittenInProcs ||= isWrite(use);
    }
    variable.isUsedInSourcedFiles ||= this.isSourced;
    if (place.key === COUNTER_KEY && user.type !== "for" && (use !== "read" || place.index || this.forDepth === 0)) {
      scope.hasLexicalCounter = false;
    }
  }

  private visit(node: TreeNode): void {
    eachPlace(node, (place, use) => {
      if (place.type === "named") this.use(place, use, node);
    });
    if (node.type === "for") {
      for (const bound of [node.from, node.to, node.step]) if (bound) this.visit(bound);
      this.forDepth++;
      for (const statement of node.body) this.visit(statement);
      this.forDepth--;
    } else eachChild(node, this.visitChild);
  }

  private readonly visitChild = (node: TreeNode): void => this.visit(node);
}

export function resolveNames(scope: Scope, globals: Map<string, Binding>, compat: boolean): void {
  new Resolver(scope, globals, compat).resolve();
}

/** Under `--compat`, ties each local that may be missing when it is read to the global of its name. */
export function linkFallbacks(scope: Scope, globals: Map<string, Binding>): void {
  const mayBeMissing = new Set([...scope.unproven].map((place) => scope.variableOf(place)));
  for (const variable of scope.variables.values()) {
    if (variable.isGlobal || variable.parameter) continue;
    if (variable.storage !== "scalar") {
      // These look the global up as they run, so it must be in the table by then.
      const global = globals.get(variable.key);
      if (global) global.isUsedInProcs = true;
    } else if (mayBeMissing.has(variable)) {
      const global = globalNamed(globals, variable);
      global.isUsedInProcs = global.isScalar = true;
      variable.fallback = global;
    }
  }
}
