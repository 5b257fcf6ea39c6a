// The tree that the parser builds. Commands are already bound to the table of built-ins.
import type { Value } from "../../runtime/values/value.js";
import type { Builtin, Implementation, Param } from "../commands/builtin.js";
import type { MathFunction } from "../commands/functions.js";
import type { Span } from "./source.js";

type Node<Type extends string, Fields> = Span & { readonly type: Type } & Readonly<Fields>;

/** A variable or element whose variable is known by its text. `key` is the folded name. */
export type NamedPlace = Node<"named", { name: string; key: string; index: Expression | undefined }>;
export type ComputedPlace = Node<"computed", { name: Expression }>;
export type Place = NamedPlace | ComputedPlace;

/** `value` is set only for the words of a command that is bound as it runs. */
export type Literal = Node<"literal", { text: string; isBare: boolean; value?: Value }>;
/** The text of its parts, joined. Even one part alone becomes text. */
export type Join = Node<"join", { parts: readonly Expression[] }>;
export type Read = Node<"read", { place: Place }>;

export type Assignment = Node<"set", { place: Place; value: Expression }>;
export type Incr = Node<"incr", { place: Place; amount: Expression }>;
export type Append = Node<"append", { place: Place; suffix: Expression }>;
export type Lappend = Node<"lappend", { place: Place; items: readonly Expression[] }>;
export type Unset = Node<"unset", { places: readonly Place[] }>;
export type Exists = Node<"exists", { place: Place }>;
export type Global = Node<"global", { places: readonly Place[] }>;

export type Operand =
  | { readonly as: Exclude<Param, "array" | "output">; readonly value: Expression }
  | { readonly as: "array" | "output"; readonly place: Place }
  | { readonly as: "constant"; readonly constant: string | number | undefined };

/** Operands are evaluated in this order, which options can make differ from the written one only for REGEXP and REGSUB. */
export type BuiltinCall = Node<
  "builtin",
  { row: Builtin; implementation: Implementation; operands: readonly Operand[] }
>;
export type Call = Node<"call", { name: string; key: string; args: readonly Expression[] }>;
/** A command that can be bound only as it runs. `forms` has a `WordForm` for each word. */
export type Invoke = Node<"invoke", { words: readonly Expression[]; forms: string; isStatement: boolean }>;
/** A command that fails once its words are evaluated. */
export type Failure = Node<"failure", { code: string; message: string; hint?: string; words: readonly Expression[] }>;
export type Eval = Node<"eval", { text: Expression }>;
export type SourceCommand = Node<"source", { path: Expression }>;
export type Load = Node<"load", { path: string }>;

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "**" | "<<" | ">>" | "&" | "|";
export type ComparisonOperator = "<" | "<=" | ">" | ">=" | "==" | "!=";

/** An EXPR command whose operand may still be text with a spelling of its own. */
export type Normalize = Node<"normalize", { operand: Expression }>;
/** An expression whose text is parsed when it runs, unless it is a number. */
export type Built = Node<"built", { text: Expression }>;
/** A value as a command reads it from its text. Only the optimiser makes these, from the holes of an EVAL. */
export type Hole = Node<"hole", { operand: Expression }>;
export type NumberLiteral = Node<"number", { value: number; text: string }>;
export type BooleanLiteral = Node<"boolean", { value: boolean }>;
export type Unary = Node<"unary", { operator: "-" | "+" | "~"; operand: Expression }>;
export type Not = Node<"not", { operand: Expression }>;
export type Arithmetic = Node<"arithmetic", { operator: ArithmeticOperator; left: Expression; right: Expression }>;
/** `asText` is set where quotes rule out a comparison of numbers. */
export type Comparison = Node<
  "comparison",
  { operator: ComparisonOperator; left: Expression; right: Expression; asText: boolean }
>;
/** `operand == true` or `operand == false`, which also hold for those texts. */
export type BooleanTest = Node<"booleanTest", { operand: Expression; truth: boolean }>;
export type Logical = Node<"logical", { operator: "&&" | "||"; left: Expression; right: Expression }>;
export type Conditional = Node<"conditional", { test: Expression; whenTrue: Expression; whenFalse: Expression }>;
export type FunctionCall = Node<"function", { definition: MathFunction; args: readonly Expression[] }>;

export type Expression =
  | Literal
  | Join
  | Read
  | Assignment
  | Incr
  | Append
  | Lappend
  | Unset
  | Exists
  | Global
  | BuiltinCall
  | Call
  | Invoke
  | Failure
  | Eval
  | SourceCommand
  | Load
  | Normalize
  | Built
  | Hole
  | NumberLiteral
  | BooleanLiteral
  | Unary
  | Not
  | Arithmetic
  | Comparison
  | BooleanTest
  | Logical
  | Conditional
  | FunctionCall;

export type Block = readonly Statement[];

export type Branch = Span & { readonly test: Expression; readonly body: Block };
export type Clause = Span & {
  readonly tests: readonly Expression[];
  readonly isDefault: boolean;
  readonly body: Block;
};
export type Parameter = Span & { readonly name: string; readonly key: string; readonly isOptional: boolean };

export type CommandStatement = Node<"command", { command: Expression }>;
export type If = Node<"if", { branches: readonly Branch[]; otherwise: Block | undefined }>;
/** `setup` is the SET of `FOR [SET …] TO condition`. */
export type While = Node<"while", { setup: Expression | undefined; test: Expression; body: Block }>;
export type For = Node<
  "for",
  { counter: NamedPlace; from: Expression; to: Expression; step: Expression | undefined; body: Block }
>;
export type Foreach = Node<"foreach", { place: Place; list: Expression; body: Block }>;
export type Switch = Node<"switch", { subject: Expression; clauses: readonly Clause[] }>;
export type Try = Node<"try", { body: Block; place: Place; handler: Block }>;
export type Return = Node<"return", { value: Expression }>;
export type Jump = Node<"break" | "continue", unknown>;
export type ProcDefinition = Node<
  "proc",
  {
    name: string;
    key: string;
    nameSpan: Span;
    params: readonly Parameter[];
    body: Block;
    bodySpan: Span;
    /** The `#:` lines that stand in it. */
    declarations: readonly Span[];
  }
>;

export type Statement = CommandStatement | If | While | For | Foreach | Switch | Try | Return | Jump | ProcDefinition;

export type TreeNode = Statement | Expression | Place;

/** The parameters as INFO ARGS lists them. */
export function parameterNames({ params }: ProcDefinition): string[] {
  return params.map(({ name, isOptional }) => (isOptional ? `@${name}` : name));
}

/** The operands of a built-in that are words, not variables or constants. */
export function operandValues({ operands }: BuiltinCall): Expression[] {
  const values: Expression[] = [];
  for (const operand of operands) if ("value" in operand) values.push(operand.value);
  return values;
}
