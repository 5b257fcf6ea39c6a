import type { Block, Statement, TreeNode } from "./tree.js";

type Visit = (node: TreeNode) => void;

function each(nodes: readonly TreeNode[] | undefined, visit: Visit): void {
  if (nodes) for (let at = 0; at < nodes.length; at++) visit(nodes[at]);
}

/** Visits a node's children in the order in which they run. A PROC's body is not a child of its definition. */
export function eachChild(node: TreeNode, visit: Visit): void {
  switch (node.type) {
    case "named":
      if (node.index) visit(node.index);
      break;
    case "computed":
      visit(node.name);
      break;
    case "join":
      each(node.parts, visit);
      break;
    case "read":
    case "exists":
      visit(node.place);
      break;
    case "set":
      visit(node.place);
      visit(node.value);
      break;
    case "incr":
      visit(node.place);
      visit(node.amount);
      break;
    case "append":
      visit(node.place);
      visit(node.suffix);
      break;
    case "lappend":
      visit(node.place);
      each(node.items, visit);
      break;
    case "unset":
    case "global":
      each(node.places, visit);
      break;
    case "builtin":
      for (const operand of node.operands) {
        if (operand.as !== "constant") visit("place" in operand ? operand.place : operand.value);
      }
      break;
    case "call":
    case "function":
      each(node.args, visit);
      break;
    case "invoke":
    case "failure":
      each(node.words, visit);
      break;
    case "eval":
    case "built":
      visit(node.text);
      break;
    case "source":
      visit(node.path);
      break;
    case "normalize":
    case "hole":
    case "unary":
    case "not":
    case "booleanTest":
      visit(node.operand);
      break;
    case "arithmetic":
    case "comparison":
    case "logical":
      visit(node.left);
      visit(node.right);
      break;
    case "conditional":
      each([node.test, node.whenTrue, node.whenFalse], visit);
      break;
    case "command":
      visit(node.command);
      break;
    case "return":
      visit(node.value);
      break;
    default:
      eachBlockChild(node, visit);
  }
}

function eachBlockChild(node: TreeNode, visit: Visit): void {
  switch (node.type) {
    case "if":
      for (const { test, body } of node.branches) {
        visit(test);
        each(body, visit);
      }
      each(node.otherwise, visit);
      break;
    case "while":
      if (node.setup) visit(node.setup);
      visit(node.test);
      each(node.body, visit);
      break;
    case "for":
      each(node.step ? [node.from, node.to, node.step, node.counter] : [node.from, node.to, node.counter], visit);
      each(node.body, visit);
      break;
    case "foreach":
      visit(node.list);
      visit(node.place);
      each(node.body, visit);
      break;
    case "switch":
      visit(node.subject);
      for (const { tests, body } of node.clauses) {
        each(tests, visit);
        each(body, visit);
      }
      break;
    case "try":
      each(node.body, visit);
      visit(node.place);
      each(node.handler, visit);
      break;
  }
}

/** Visits every node of a block, parents first. */
export function walk(nodes: readonly TreeNode[], visit: Visit): void {
  const descend: Visit = (node) => {
    visit(node);
    eachChild(node, descend);
  };
  each(nodes, descend);
}

export function contains(root: TreeNode, test: (node: TreeNode) => boolean): boolean {
  let found = false;
  const descend: Visit = (node) => {
    found ||= test(node);
    if (!found) eachChild(node, descend);
  };
  descend(root);
  return found;
}

export function blocksOf(node: TreeNode): readonly Block[] {
  if (node.type === "if") return [...node.branches.map(({ body }) => body), node.otherwise ?? []];
  if (node.type === "switch") return node.clauses.map(({ body }) => body);
  if (node.type === "try") return [node.body, node.handler];
  return "body" in node ? [node.body] : [];
}

export function isStatement(node: TreeNode): node is Statement {
  return /^(command|if|while|for|foreach|switch|try|return|break|continue|proc)$/.test(node.type);
}

export function isLoop(node: TreeNode): boolean {
  return node.type === "while" || node.type === "for" || node.type === "foreach";
}

export function isInnermost(loop: TreeNode): boolean {
  return !contains(loop, (node) => node !== loop && isLoop(node));
}

/** Whether control may reach the end of a block. */
export function mayComplete(block: Block): boolean {
  return block.every((statement) => {
    switch (statement.type) {
      case "return":
      case "break":
      case "continue":
        return false;
      case "command": {
        const { command } = statement;
        return command.type !== "builtin" || (command.row.name !== "EXIT" && command.row.name !== "ERROR");
      }
      case "if":
        return mayComplete(statement.otherwise ?? []) || statement.branches.some(({ body }) => mayComplete(body));
      case "switch":
        return !statement.clauses.at(-1)?.isDefault || statement.clauses.some(({ body }) => mayComplete(body));
      case "try":
        // Any command of the body may raise an error, so the handler decides unless the body itself completes.
        return mayComplete(statement.handler) || mayComplete(statement.body);
      default:
        return true;
    }
  });
}
