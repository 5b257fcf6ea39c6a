// The module around a program: its imports, its start and its exports.

import type * as ES from "estree";
import { exportedProcs, isNamedExport } from "../analysis/exported-procs.js";
import type { Analysis } from "../analysis/model.js";
import type { RuntimeName } from "../commands/builtin.js";
import { mayJoinWrites } from "../optimize/floods.js";
import { optimize } from "../optimize/optimize.js";
import { Plan } from "../optimize/plan.js";
import { asUrlPath, isAbsolute } from "../syntax/paths.js";
import type { ProcDefinition } from "../syntax/tree.js";
import * as js from "./estree.js";
import { type EvaluatorUse, type GenerateOptions, ModuleWriter } from "./module-writer.js";
import { isBindable } from "./names.js";
import { pure, spaced } from "./origins.js";
import { programFunction } from "./program.js";
import { signatureOf } from "./signatures.js";

type Item = ES.Program["body"][number];

function definitionOf(module: ModuleWriter): ES.Expression {
  const { analysis, options } = module;
  const entries: [string, ES.Expression][] = [];
  const hostParts: RuntimeName[] = analysis.program.evaluates ? ["nodeHost" as const] : [...module.hostParts];
  if (options.target === "bundler" && mayJoinWrites(module.plan, module.callsOutside)) hostParts.push("joinedFloods");
  if (analysis.options.compat) entries.push(["compat", js.boolean(true)]);
  if (options.lazy) entries.push(["lazy", js.boolean(true)]);
  if (hostParts.length > 0) entries.push(["hostParts", js.array(hostParts.map((part) => module.runtime(part)))]);
  return js.object(entries);
}

function esmExports(module: ModuleWriter, table: ES.Expression, procs: readonly ProcDefinition[]): Item[] {
  const plain = procs.filter(({ name }) => isBindable(name)).map(({ name }) => [name, name] as const);
  const renamed = procs
    .filter(({ name }) => !isBindable(name))
    .map(({ name }) => [name, module.names.own(`${name}Export`, `export ${name}`)] as const);
  const items: Item[] = [];
  const named = { type: "ExportNamedDeclaration", specifiers: [], attributes: [] } satisfies Item;
  if (plain.length > 0) items.push({ ...named, declaration: js.declare("const", [[js.objectPattern(plain), table]]) });
  if (renamed.length > 0) {
    // astring prints only the `name` of what is exported, so a name that needs quotes carries them.
    const specifiers = renamed.map(([name, local]): ES.ExportSpecifier => {
      const exported = js.id(js.isIdentifierName(name) ? name : (js.string(name).raw as string));
      return { type: "ExportSpecifier", local: js.id(local), exported };
    });
    items.push(js.declare("const", [[js.objectPattern(renamed), table]]), { ...named, specifiers });
  }
  return items;
}

function cjsExports(whole: ES.Expression, procs: readonly ProcDefinition[]): Item[] {
  const table = js.member(js.member(js.id("exports"), "default"), "procs");
  const entries = [
    ["__esModule", js.boolean(true)],
    ["default", whole],
    ...procs.map(({ name }) => [name, js.member(table, name)] as const),
  ] as const;
  return entries.map(([name, value]) => js.statement(js.assign(js.member(js.id("exports"), name), value)));
}

function ending(module: ModuleWriter): Item[] {
  const { analysis, options, names } = module;
  const procs = exportedProcs(analysis);
  const args = [js.id(names.own("program")), definitionOf(module)];
  if (options.format === "function") return [js.returns(js.array(args))];
  const instance = js.id(names.own("instance"));
  const meta: ES.Expression = { type: "MetaProperty", meta: js.id("import"), property: js.id("meta") };
  const location = options.format === "esm" ? js.member(meta, "url") : js.id("__filename");
  const started =
    options.target === "node" ? module.helper("launch", ...args, location) : module.helper("start", ...args);
  const items: Item[] = [spaced(js.declare("const", [[instance, started]]))];
  const isBare =
    procs.length + analysis.globals.size === 0 &&
    !analysis.hasOpenGlobals &&
    !module.callsOutside &&
    !analysis.top.callsAnyProc;
  const exported = js.id(names.own("exported"));
  if (!isBare)
    items.push(
      js.declare("const", [[exported, js.object(procs.map((proc) => [proc.name, signatureOf(module, proc)]))]]),
    );
  const whole = isBare ? module.helper("bareModuleOf", instance) : module.helper("moduleOf", instance, exported);
  const named = procs.filter(isNamedExport);
  if (options.format === "cjs") return [...items, ...cjsExports(whole, named)];
  if (analysis.top.isAsync && !options.lazy && options.awaitsTopLevel !== false)
    items.push(js.statement(js.awaited(js.member(instance, "ready"))));
  if (named.length > 0) items.push(...esmExports(module, module.helper("procsOf", instance, exported), named));
  return [...items, { type: "ExportDefaultDeclaration", declaration: pure(whole) }];
}

function importNames(module: ModuleWriter, imported: ReadonlySet<string>, from: string): Item[] {
  const pairs = [...imported].sort().map((name) => [name, module.names.own(name)] as const);
  if (pairs.length === 0) return [];
  if (module.options.format !== "esm") return [js.declare("const", [[js.objectPattern(pairs), required(from)]])];
  const specifiers = pairs.map(
    ([name, local]): ES.ImportSpecifier => ({ type: "ImportSpecifier", imported: js.id(name), local: js.id(local) }),
  );
  return [{ type: "ImportDeclaration", specifiers, source: js.string(from), attributes: [] }];
}

function required(from: string): ES.Expression {
  return js.call(js.id("require"), [js.string(from)]);
}

function importModule({ options }: ModuleWriter, path: string, name: string): Item {
  const relative = options.relativePath(path);
  const from = isAbsolute(relative) || relative.startsWith("../") ? relative : `./${relative}`;
  if (options.format !== "esm") return js.declare("const", [[js.id(name), required(from)]]);
  // Node reads an import as a URL; bundlers read it as a path.
  const source = js.string(options.target === "node" ? asUrlPath(from) : from);
  return {
    type: "ImportDeclaration",
    specifiers: [{ type: "ImportNamespaceSpecifier", local: js.id(name) }],
    source,
    attributes: [],
  };
}

export interface Generated {
  readonly tree: ES.Program;
  readonly usesEvaluator: boolean;
  readonly evaluatorUse?: EvaluatorUse;
}

export function generateModule(analysis: Analysis, options: GenerateOptions): Generated {
  const module = new ModuleWriter(options.debug ? new Plan(analysis) : optimize(analysis, options.signatures), options);
  const program = programFunction(module);
  const last = ending(module);
  const constants = [...module.constants].map(([name, value]) => js.declare("const", [[js.id(name), value]]));
  if (constants.length > 0) spaced(constants[0]);
  const body: Item[] = [
    ...(options.format === "esm" ? [] : [js.statement(js.string("use strict"))]),
    ...importNames(module, module.runtimeImports, options.runtime),
    ...importNames(module, module.evaluatorImports, options.evaluator),
    ...[...module.modules].map(([path, name]) => importModule(module, path, name)),
    ...constants,
    program,
    ...last,
  ];
  return {
    tree: { type: "Program", sourceType: options.format === "esm" ? "module" : "script", body },
    usesEvaluator: module.evaluatorImports.size > 0,
    evaluatorUse: module.evaluatorUse,
  };
}
