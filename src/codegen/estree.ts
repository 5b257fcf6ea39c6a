// Small builders of ESTree nodes. They also make up for what astring prints unchecked.
import type * as ES from "estree";

/** Keeps text from ending a script element, shifting source-map lines or posing as a source-map comment. */
function guarded(code: string): string {
  if (!/[<\u007f-\u009f\u2028\u2029\ufeff#@]/.test(code)) return code;
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return code.replace(/<(?=\/script|!--|script)|[\u007f-\u009f\u2028\u2029\ufeff]|[#@](?= source)/gi, escaped);
}

// The commonest nodes get a slot for their origin at once, which is cheaper than adding one later.
export function id(name: string): ES.Identifier {
  return { type: "Identifier", name, loc: undefined };
}

export function string(value: string): ES.Literal {
  return { type: "Literal", value, raw: guarded(JSON.stringify(value)) };
}

export function number(value: number): ES.Expression {
  if (value < 0) return unary("-", number(-value));
  return Number.isFinite(value) ? { type: "Literal", value } : id("Infinity");
}

export function boolean(value: boolean | null): ES.Literal {
  return { type: "Literal", value };
}

export function constant(value: string | number | undefined): ES.Expression {
  return value === undefined ? id("undefined") : typeof value === "string" ? string(value) : number(value);
}

/** `texts` has one more item than `expressions`. */
export function template(texts: readonly string[], expressions: ES.Expression[]): ES.TemplateLiteral {
  const quasis = texts.map((cooked, at): ES.TemplateElement => {
    const inner = JSON.stringify(cooked).slice(1, -1);
    const raw = guarded(
      inner.replace(/\\.|`|\$(?=\{)/g, (found) => (found === '\\"' ? '"' : found.length > 1 ? found : `\\${found}`)),
    );
    return { type: "TemplateElement", value: { raw, cooked }, tail: at === expressions.length };
  });
  return { type: "TemplateLiteral", quasis, expressions };
}

export function unary(operator: ES.UnaryOperator, argument: ES.Expression): ES.Expression {
  return { type: "UnaryExpression", operator, prefix: true, argument };
}

export function not(test: ES.Expression): ES.Expression {
  if (test.type !== "BinaryExpression" || (test.operator !== "===" && test.operator !== "!==")) return unary("!", test);
  return { ...test, operator: test.operator === "===" ? "!==" : "===" };
}

export function binary(left: ES.Expression, operator: ES.BinaryOperator, right: ES.Expression): ES.Expression {
  return { type: "BinaryExpression", operator, left, right };
}

export function logical(left: ES.Expression, operator: ES.LogicalOperator, right: ES.Expression): ES.Expression {
  return { type: "LogicalExpression", operator, left, right };
}

export function conditional(test: ES.Expression, consequent: ES.Expression, alternate: ES.Expression): ES.Expression {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function assign(left: ES.Pattern, right: ES.Expression, operator: ES.AssignmentOperator = "="): ES.Expression {
  return { type: "AssignmentExpression", operator, left, right };
}

export function update(argument: ES.Expression, operator: ES.UpdateOperator, prefix: boolean): ES.Expression {
  return { type: "UpdateExpression", operator, argument, prefix };
}

export function sequence(expressions: ES.Expression[]): ES.Expression {
  return expressions.length === 1 ? expressions[0] : { type: "SequenceExpression", expressions };
}

export function isIdentifierName(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name) || /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

export function member(object: ES.Expression, name: string): ES.MemberExpression {
  const isPlain = isIdentifierName(name);
  return {
    type: "MemberExpression",
    object,
    property: isPlain ? id(name) : string(name),
    computed: !isPlain,
    optional: false,
  };
}

export function call(callee: ES.Expression, args: ES.Expression[]): ES.SimpleCallExpression {
  return { type: "CallExpression", callee, arguments: args, optional: false, loc: undefined };
}

export function construct(callee: ES.Expression, args: ES.Expression[]): ES.Expression {
  return { type: "NewExpression", callee, arguments: args };
}

export function awaited(argument: ES.Expression): ES.Expression {
  return { type: "AwaitExpression", argument };
}

export function array(elements: ES.Expression[]): ES.Expression {
  return { type: "ArrayExpression", elements };
}

export function property(name: string, value: ES.Expression): ES.Property {
  const shorthand = value.type === "Identifier" && value.name === name;
  // A plain `__proto__` key would set the prototype.
  const computed = name === "__proto__" && !shorthand;
  const key = isIdentifierName(name) && !computed ? id(name) : string(name);
  return { type: "Property", kind: "init", key, value, shorthand, computed, method: false };
}

export function object(entries: readonly (readonly [string, ES.Expression])[]): ES.Expression {
  return { type: "ObjectExpression", properties: entries.map(([name, value]) => property(name, value)) };
}

export function objectPattern(entries: readonly (readonly [string, string])[]): ES.Pattern {
  return {
    type: "ObjectPattern",
    properties: entries.map(([name, local]) => property(name, id(local)) as ES.AssignmentProperty),
  };
}

export function arrow(params: ES.Pattern[], body: ES.Expression): ES.Expression {
  return { type: "ArrowFunctionExpression", params, body, expression: true };
}

export function statement(expression: ES.Expression): ES.Statement {
  return { type: "ExpressionStatement", expression, loc: undefined };
}

export function block(body: ES.Statement[]): ES.BlockStatement {
  return { type: "BlockStatement", body };
}

export function returns(argument?: ES.Expression): ES.Statement {
  return { type: "ReturnStatement", argument };
}

export type Declarator = readonly [target: ES.Pattern, init?: ES.Expression];

export function declare(kind: "let" | "const", bindings: readonly Declarator[]): ES.VariableDeclaration {
  return {
    type: "VariableDeclaration",
    kind,
    declarations: bindings.map(([target, init]) => ({ type: "VariableDeclarator", id: target, init })),
  };
}

export function declareFunction(
  name: ES.Identifier,
  params: ES.Pattern[],
  body: ES.Statement[],
  isAsync = false,
): ES.FunctionDeclaration {
  return { type: "FunctionDeclaration", id: name, params, body: block(body), async: isAsync };
}

export function tryFinally(body: ES.Statement[], finalizer: ES.Statement[]): ES.Statement {
  return { type: "TryStatement", block: block(body), finalizer: block(finalizer) };
}

export function tryCatch(body: ES.Statement[], param: ES.Identifier, handler: ES.Statement[]): ES.Statement {
  return { type: "TryStatement", block: block(body), handler: { type: "CatchClause", param, body: block(handler) } };
}

export function index(object: ES.Expression, property: ES.Expression): ES.MemberExpression {
  return { type: "MemberExpression", object, property, computed: true, optional: false };
}

export function optionalIndex(object: ES.Expression, property: ES.Expression): ES.Expression {
  return { type: "ChainExpression", expression: { ...index(object, property), optional: true } };
}

export function methodCall(object: ES.Expression, name: string, ...args: ES.Expression[]): ES.Expression {
  return call(member(object, name), args);
}

/** Whether an expression is short, and can be evaluated again to the same effect. */
export function isPlain(node: ES.Node, depth = 2): boolean {
  if (node.type === "BinaryExpression")
    return depth > 0 && isPlain(node.left, depth - 1) && isPlain(node.right, depth - 1);
  return node.type === "Identifier" || node.type === "Literal";
}

/** A plain expression again, without its origins. */
export function copy(node: ES.Expression): ES.Expression {
  if (node.type !== "BinaryExpression") return { ...node, loc: undefined };
  return binary(copy(node.left as ES.Expression), node.operator, copy(node.right));
}
