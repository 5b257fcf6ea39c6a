// Reads which commands a LOADed JavaScript module exports.
import { type AnyNode, parse } from "acorn";
import { decodeSource } from "../syntax/decode.js";
import type { FileReader, LoadedModule } from "../syntax/program.js";

function isFunction(node: AnyNode | null | undefined): node is AnyNode & { async: boolean } {
  return (
    node?.type === "FunctionDeclaration" ||
    node?.type === "FunctionExpression" ||
    node?.type === "ArrowFunctionExpression"
  );
}

/** The names that a declaration binds, each with its value where that is plain. */
function bindingsOf(node: AnyNode | null | undefined): [string, AnyNode | null | undefined][] {
  if (node?.type === "FunctionDeclaration" && node.id) return [[node.id.name, node]];
  if (node?.type !== "VariableDeclaration") return [];
  return node.declarations.flatMap(({ id, init }) => (id.type === "Identifier" ? [[id.name, init]] : []));
}

const DATA = new Set(["Literal", "TemplateLiteral", "ObjectExpression", "ArrayExpression"]);

function readExports(path: string, code: string): LoadedModule {
  let body: AnyNode[];
  try {
    body = parse(code, { ecmaVersion: "latest", sourceType: "module" }).body;
  } catch {
    // The engine or the bundler that loads it will say what is wrong.
    return { path, commands: [], isOpen: true };
  }
  const locals = new Map(
    body.flatMap((node) => bindingsOf(node.type === "ExportNamedDeclaration" ? node.declaration : node)),
  );
  const exported: [string, AnyNode | null | undefined][] = [];
  let isOpen = !body.some((node) => node.type.startsWith("Export"));
  for (const node of body) {
    if (node.type === "ExportAllDeclaration" || node.type === "ExportDefaultDeclaration") isOpen = true;
    if (node.type !== "ExportNamedDeclaration") continue;
    const declared = bindingsOf(node.declaration);
    isOpen ||=
      node.declaration?.type === "VariableDeclaration" && declared.length < node.declaration.declarations.length;
    exported.push(...declared);
    for (const { local, exported: name } of node.specifiers) {
      const value = local.type === "Identifier" && !node.source ? locals.get(local.name) : undefined;
      exported.push([name.type === "Identifier" ? name.name : `${name.value}`, value]);
    }
  }
  const commands = exported
    .filter(([, value]) => !DATA.has(value?.type ?? ""))
    .map(([name, value]) => ({ name, isAsync: isFunction(value) && value.async }));
  return { path, commands, isOpen };
}

export function moduleReader(readFile: FileReader | undefined): (path: string) => LoadedModule | undefined {
  return (path) => {
    const content = readFile?.(path);
    return content === undefined ? undefined : readExports(path, decodeSource(path, content).source.text);
  };
}
