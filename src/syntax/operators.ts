// Parses the tokens of an expression by precedence.
import { mathFunction, mathFunctionNames } from "../commands/functions.js";
import { problem } from "./diagnostics.js";
import { MAX_NESTING, MAX_OPERATORS } from "./limits.js";
import { SyntaxFailure, tooDeep } from "./scanner.js";
import type { Span } from "./source.js";
import { didYouMean } from "./suggest.js";
import { badExpression, type Token } from "./tokens.js";
import type { ArithmeticOperator, ComparisonOperator, Expression, TreeNode } from "./tree.js";
import { eachChild } from "./walk.js";
import { literal } from "./word.js";

const LEVELS = [
  ["||"],
  ["&&"],
  ["|"],
  ["&"],
  ["==", "!="],
  ["<", "<=", ">", ">="],
  ["<<", ">>"],
  ["+", "-"],
  ["*", "/", "%"],
  ["**"],
];
const PRECEDENCE = new Map(LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level])));
const OTHER_LANGUAGES = new Map([
  ["eq", "=="],
  ["ne", "!="],
  ["lt", "<"],
  ["gt", ">"],
  ["le", "<="],
  ["ge", ">="],
  ["mod", "%"],
]);

export function bareWord(token: Span & { readonly text: string }, isCalled: boolean): SyntaxFailure {
  const { text } = token;
  if (/^[\d.]/.test(text)) return badExpression(token, `"${text}" is not a number`, "put text in quotes");
  if (isCalled) {
    const hint =
      didYouMean(text, mathFunctionNames()) ?? `write [${text} …] to call a PROC, or $${text}(…) for an element`;
    return new SyntaxFailure(problem(token, "bare-word", `there is no function "${text}"`, hint));
  }
  const operator = OTHER_LANGUAGES.get(text.toLowerCase());
  const hint = `${operator ? `write ${operator} for the operator, ` : "write "}$${text} for a variable, or "${text}" for text`;
  return new SyntaxFailure(problem(token, "bare-word", `bare word "${text}" in an expression`, hint));
}

export function isOperator(token: Token | undefined, text: string): boolean {
  return token?.kind === "operator" && token.text === text;
}

const OPERATIONS = /^(unary|not|arithmetic|comparison|booleanTest|logical|conditional)$/;

/** The most operators that lie above one operand, found without recursion. */
function heightOf(root: Expression): number {
  let height = 0;
  const pending: [node: TreeNode, above: number][] = [[root, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, above] = next;
    const below = above + +OPERATIONS.test(node.type);
    height = Math.max(height, above);
    eachChild(node, (child) => void pending.push([child, below]));
  }
  return height;
}

function tooManyOperators(first: Span): SyntaxFailure {
  const message = `this expression is more than ${MAX_OPERATORS} operators deep`;
  return new SyntaxFailure(problem(first, "too-deep", message, "compute it in steps"), true);
}

class Parser {
  private readonly tokens: readonly Token[];
  private readonly quoted = new Set<Expression>();
  private at = 0;
  private depth: number;
  private openOperators = 0;

  constructor(tokens: readonly Token[], depth: number) {
    this.tokens = tokens;
    this.depth = depth;
  }

  parse(): Expression {
    const expression = this.conditional();
    const extra = this.tokens[this.at];
    if (!extra) return expression;
    if (isOperator(extra, ")")) throw badExpression(extra, "this ) has no (", "remove it, or add the (");
    throw badExpression(
      extra,
      "an operator is missing before this",
      "put an operator between two operands, and text in quotes",
    );
  }

  private take(operator: string): boolean {
    const isThere = isOperator(this.tokens[this.at], operator);
    if (isThere) this.at++;
    return isThere;
  }

  private nested<Parsed>(parse: () => Parsed): Parsed {
    if (++this.depth > MAX_NESTING) throw tooDeep(this.tokens[this.at - 1].start);
    const parsed = parse();
    this.depth--;
    return parsed;
  }

  /** Parses the operand of an operator that groups from the right, and so recurses. */
  private operand(parse: () => Expression): Expression {
    if (++this.openOperators > MAX_OPERATORS) throw tooManyOperators(this.tokens[0]);
    const parsed = parse();
    this.openOperators--;
    return parsed;
  }

  private conditional(): Expression {
    const test = this.binary(0);
    if (!this.take("?")) return test;
    const question = this.tokens[this.at - 1];
    return this.operand((): Expression => {
      const whenTrue = this.conditional();
      if (!this.take(":")) throw badExpression(question, "this ? has no :", "write condition ? value : other");
      const whenFalse = this.conditional();
      return { type: "conditional", start: test.start, end: whenFalse.end, test, whenTrue, whenFalse };
    });
  }

  private binary(lowest: number): Expression {
    let left = this.unary();
    for (;;) {
      const token = this.tokens[this.at];
      const level = token?.kind === "operator" ? PRECEDENCE.get(token.text) : undefined;
      if (token?.kind !== "operator" || level === undefined || level < lowest) return left;
      this.at++;
      const right = token.text === "**" ? this.operand(() => this.binary(level)) : this.binary(level + 1);
      left = this.combine(token.text, left, right);
    }
  }

  private combine(operator: string, left: Expression, right: Expression): Expression {
    const { start } = left;
    const { end } = right;
    if (operator === "&&" || operator === "||") return { type: "logical", start, end, operator, left, right };
    if (!/^([<>]=?|[=!]=)$/.test(operator)) {
      return { type: "arithmetic", start, end, operator: operator as ArithmeticOperator, left, right };
    }
    const isEquality = operator === "==" || operator === "!=";
    const [truth, operand] = right.type === "boolean" ? [right, left] : [left, right];
    if (isEquality && truth.type === "boolean") {
      const test: Expression = { type: "booleanTest", start, end, operand, truth: truth.value };
      return operator === "==" ? test : { type: "not", start, end, operand: test };
    }
    const quotes = +this.quoted.has(left) + +this.quoted.has(right);
    const asText = quotes >= (isEquality ? 1 : 2);
    // A number keeps its spelling against quoted text, and its digits where a double cannot hold them all.
    const spelt = (side: Expression): Expression =>
      side.type === "number" && (asText || Math.abs(side.value) > Number.MAX_SAFE_INTEGER)
        ? literal(side.text, side)
        : side;
    return {
      type: "comparison",
      start,
      end,
      operator: operator as ComparisonOperator,
      left: spelt(left),
      right: spelt(right),
      asText,
    };
  }

  private unary(): Expression {
    const token = this.tokens[this.at++];
    if (!token)
      throw badExpression(this.tokens[this.at - 2], "an operand is missing after this", "finish the expression");
    const { start, end } = token;
    switch (token.kind) {
      case "number":
        return { type: "number", start, end, value: Number(token.text), text: token.text };
      case "quoted":
        this.quoted.add(token.value);
        return token.value;
      case "substitution":
        return token.value;
      case "name":
        return this.named(token);
    }
    const operator = token.text;
    if (operator === "(") {
      const inner = this.nested(() => this.conditional());
      this.close(token);
      return inner;
    }
    if (operator !== "-" && operator !== "+" && operator !== "~" && operator !== "!") {
      const hint =
        operator === ">" && isOperator(this.tokens[this.at - 2], "<")
          ? "write != for not equal"
          : "add the operand, or remove the operator";
      throw badExpression(token, "an operand is missing before this", hint);
    }
    const operand = this.operand(() => this.unary());
    if (operator === "!") return { type: "not", start, end: operand.end, operand };
    return { type: "unary", start, end: operand.end, operator, operand };
  }

  private close(opener: Token): void {
    if (this.take(")")) return;
    const extra = this.tokens[this.at];
    if (!extra) throw badExpression(opener, "this ( is never closed", "add the )");
    throw badExpression(extra, "an operator or ) is missing before this", "put an operator between two operands");
  }

  private named(token: Token & { readonly text: string }): Expression {
    const name = token.text.toLowerCase();
    const { start } = token;
    if (name === "true" || name === "false") return { type: "boolean", start, end: token.end, value: name === "true" };
    const opener = this.tokens[this.at];
    const definition = mathFunction(name);
    if (!this.take("(") || !definition) throw bareWord(token, isOperator(opener, "("));
    const args: Expression[] = [];
    if (!isOperator(this.tokens[this.at], ")")) {
      do args.push(this.nested(() => this.conditional()));
      while (this.take(","));
    }
    this.close(opener);
    const { end } = this.tokens[this.at - 1];
    const most = Math.min(definition.max, MAX_OPERATORS);
    if (args.length >= definition.min && args.length <= most) return { type: "function", start, end, definition, args };
    const message = `${args.length > most ? "too many" : "not enough"} arguments for math function "${name}"`;
    return { type: "failure", start, end, code: "wrong-argument-count", message, words: args.slice(0, MAX_OPERATORS) };
  }
}

/** `depth` is how deep the expression itself is nested. */
export function parseTokens(tokens: readonly Token[], depth: number): Expression {
  const expression = new Parser(tokens, depth).parse();
  // Each level takes a character, so short expressions need no measuring.
  if (tokens[tokens.length - 1].end - tokens[0].start > MAX_OPERATORS && heightOf(expression) > MAX_OPERATORS)
    throw tooManyOperators(tokens[0]);
  return expression;
}
