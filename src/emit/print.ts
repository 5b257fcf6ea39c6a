// Prints ESTree with astring, which on its own maps no statements or calls and knows only one source file.
import { GENERATOR, generate, type Options } from "astring";
import type * as ES from "estree";
import type { Origin } from "../codegen/origins.js";

/** Told of each mapping in order. The line counts from 1 and the column from 0. No origin means generated code. */
export type MappingSink = (line: number, column: number, origin: Origin | undefined) => void;

interface State {
  indentLevel: number;
  readonly line: number;
  readonly column: number;
  write(code: string, node?: object): void;
}

type Printer = (this: Printers, node: never, state: State) => void;
type Printers = Record<string, Printer>;
type Decorated = ES.Node & { readonly comments?: readonly ES.Comment[]; readonly isSpaced?: boolean };

const WIDTH = 100;
const base = GENERATOR as unknown as Printers;
const UNMAPPED = { type: "Unmapped", loc: { start: undefined } };

function printNode(printers: Printers, node: ES.Node, state: State): void {
  printers[node.type](node as never, state);
}

function printStatements(printers: Printers, statements: readonly Decorated[], state: State): void {
  const indent = "  ".repeat(state.indentLevel);
  statements.forEach((statement, at) => {
    if (at > 0 && (statement.isSpaced || statements[at - 1].type === "FunctionDeclaration")) state.write("\n");
    for (const { value } of statement.comments ?? []) state.write(`${indent}// ${value.trim()}\n`);
    state.write(indent);
    if (!statement.loc) state.write("", UNMAPPED);
    printNode(printers, statement, state);
    state.write("\n");
  });
}

/** Items between brackets: on one line if `fits`, else one to a line. */
function printItems(
  printers: Printers,
  brackets: string,
  items: readonly ES.Node[],
  fits: boolean,
  state: State,
): void {
  const padding = brackets === "{}" && items.length > 0 ? " " : "";
  const indent = "  ".repeat(state.indentLevel);
  state.write(brackets[0] + (fits ? padding : "\n"));
  state.indentLevel += fits ? 0 : 1;
  items.forEach((item, at) => {
    state.write(fits ? (at > 0 ? ", " : "") : `${indent}  `);
    printNode(printers, item, state);
    if (!fits) state.write(",\n");
  });
  state.indentLevel -= fits ? 0 : 1;
  state.write((fits ? padding : indent) + brackets[1]);
}

function nameList(names: readonly string[]): string[] {
  if (names.join(", ").length <= WIDTH - 35) return [`{ ${names.join(", ")} }`];
  const lines = [" "];
  for (const name of names) {
    if (lines[lines.length - 1].length + name.length + 2 > WIDTH) lines.push(" ");
    lines[lines.length - 1] += ` ${name},`;
  }
  return ["{\n", ...lines.map((line) => `${line}\n`), "}"];
}

const isPlain = (node: ES.Node): boolean => node.type === "Identifier" || node.type === "Literal";

function printObject(this: Printers, { properties }: ES.ObjectExpression | ES.ObjectPattern, state: State): void {
  const items = properties as readonly ES.Property[];
  if (items.length > 0 && items.every(({ shorthand }) => shorthand) && state.indentLevel === 0) {
    for (const part of nameList(items.map(({ key }) => (key as ES.Identifier).name))) state.write(part);
  } else printItems(this, "{}", items, items.length <= 8 && items.every(({ value }) => isPlain(value)), state);
}

const layout: Printers = {
  Program(node: ES.Program, state) {
    printStatements(this, node.body, state);
  },
  BlockStatement(node: ES.BlockStatement & { readonly closer?: object }, state) {
    if (node.body.length === 0) return state.write("{}");
    state.write("{\n");
    state.indentLevel++;
    printStatements(this, node.body, state);
    state.write("  ".repeat(--state.indentLevel));
    state.write("}", node.closer);
  },
  ExpressionStatement(node: ES.ExpressionStatement, state) {
    if (node.expression.type !== "SequenceExpression") return base.ExpressionStatement.call(this, node as never, state);
    state.write("", node.expression);
    node.expression.expressions.forEach((each, at) => {
      if (at > 0) state.write(", ");
      printNode(this, each, state);
    });
    state.write(";");
  },
  SwitchStatement(node: ES.SwitchStatement, state) {
    state.write("switch (");
    printNode(this, node.discriminant, state);
    state.write(") {\n");
    const indent = "  ".repeat(state.indentLevel);
    state.indentLevel += 2;
    for (const { test, consequent } of node.cases) {
      state.write(`${indent}  ${test ? "case " : "default"}`);
      if (test) printNode(this, test, state);
      state.write(":\n");
      printStatements(this, consequent, state);
    }
    state.indentLevel -= 2;
    state.write(`${indent}}`);
  },
  CallExpression(node: ES.CallExpression & { readonly isPure?: boolean }, state) {
    if (node.isPure) state.write("/* @__PURE__ */ ");
    if (node.arguments.length > 0 || !/^(Call|TaggedTemplate)Expression$/.test(node.callee.type))
      return base.CallExpression.call(this, node as never, state);
    // Engines report the call of a call's result at its parenthesis.
    printNode(this, node.callee, state);
    state.write("()", node);
  },
  // astring would put a method that is a tag in parentheses.
  TaggedTemplateExpression(node: ES.TaggedTemplateExpression, state) {
    printNode(this, node.tag, state);
    printNode(this, node.quasi, state);
  },
  ObjectExpression: printObject,
  ObjectPattern: printObject,
  ArrayExpression(node: ES.ArrayExpression, state) {
    const items = node.elements as readonly ES.Node[];
    printItems(this, "[]", items, items.length < 2 || !items.every(({ type }) => type === "CallExpression"), state);
  },
  ImportDeclaration(node: ES.ImportDeclaration, state) {
    if (node.specifiers[0].type !== "ImportSpecifier") return base.ImportDeclaration.call(this, node as never, state);
    const names = (node.specifiers as ES.ImportSpecifier[]).map(({ imported, local }) => {
      const { name } = imported as ES.Identifier;
      return name === local.name ? name : `${name} as ${local.name}`;
    });
    for (const part of ["import ", ...nameList(names), ` from ${node.source.raw};`]) state.write(part);
  },
};

/** astring maps these itself. */
const SELF_MAPPED: ReadonlySet<string> = new Set(["Identifier", "Literal"]);

function withMappings(printers: Printers): Printers {
  const entries = Object.entries(printers).map(([type, print]): [string, Printer] => {
    if (SELF_MAPPED.has(type)) return [type, print];
    return [
      type,
      function (this: Printers, node: ES.Node, state: State): void {
        if (node.loc) state.write("", node);
        print.call(this, node as never, state);
      },
    ];
  });
  return Object.fromEntries(entries);
}

const plainPrinters: Printers = { ...base, ...layout };
const mappingPrinters = withMappings(plainPrinters);

/** Gathers the output in flat blocks. One string grown by millions of pieces would keep each of them alive. */
class Output {
  private readonly blocks: string[] = [];
  private pieces: string[] = [];

  write(piece: string): void {
    if (piece === "" || this.pieces.push(piece) < 4096) return;
    this.blocks.push(this.pieces.join(""));
    this.pieces = [];
  }

  text(): string {
    return [...this.blocks, ...this.pieces].join("");
  }
}

/** What astring takes for a source-map generator. A statement and its first call often say the same, which is told once. */
function mapperFor(sink: MappingSink): object {
  let last: Origin | undefined;
  let lastLine = 0;
  let lastColumn = 0;
  return {
    addMapping({ original, generated: { line, column } }: { original: Origin | undefined; generated: State }): void {
      if (!original) sink(line, column, undefined);
      for (let origin = original; origin; origin = origin.inner) {
        const isRepeat =
          column === lastColumn &&
          line === lastLine &&
          origin.column === last?.column &&
          origin.line === last.line &&
          origin.name === last.name;
        if (!isRepeat) sink(line, column, origin);
        last = origin;
        lastLine = line;
        lastColumn = column;
      }
    },
  };
}

export function print(tree: ES.Program, sink?: MappingSink): string {
  const output = new Output();
  const options = sink
    ? { output, generator: mappingPrinters, sourceMap: mapperFor(sink) }
    : { output, generator: plainPrinters };
  generate(tree, options as unknown as Options);
  return output.text();
}
