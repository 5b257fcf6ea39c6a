// After `SET key "$r,$c"`, `grid($key)` is `grid($r,$c)` for as long as none of the three variables changes.
import { mayChange } from "../analysis/effects.js";
import type { Analysis, Binding, Scope } from "../analysis/model.js";
import type { Block, Join, NamedPlace, Statement, TreeNode } from "../syntax/tree.js";
import { blocksOf, eachChild, isStatement, walk } from "../syntax/walk.js";
import { movedTo } from "./copy.js";
import { scalarRead } from "./operands.js";
import type { Site, Survey } from "./usage.js";

interface Key {
  readonly text: Join;
  /** Its own variable, then those that its text reads. */
  readonly variables: readonly Binding[];
}

const MOST_KEYS = 8;

function keySetBy(scope: Scope, statement: Statement): Key | undefined {
  const command = statement.type === "command" ? statement.command : undefined;
  if (command?.type !== "set" || command.value.type !== "join" || command.value.parts.length < 2) return undefined;
  const { place, value: text } = command;
  const reads = text.parts.filter(({ type }) => type !== "literal");
  if (reads.some((read) => read.type === "read" && scope.unproven.has(read.place as NamedPlace))) return undefined;
  const [own, ...parts] = [{ ...command, type: "read", place } as const, ...reads].map((read) =>
    scalarRead(scope, read),
  );
  const isPlain = [own, ...parts].every((variable) => variable?.storage === "scalar") && !parts.includes(own);
  return isPlain ? { text, variables: [own, ...parts] as Binding[] } : undefined;
}

function followKeys(
  analysis: Analysis,
  scope: Scope,
  indexes: ReadonlySet<Binding>,
  found: Map<NamedPlace, Join>,
): void {
  const surviving = (keys: readonly Key[], node: TreeNode): Key[] =>
    keys.filter(({ variables }) => !variables.some((variable) => mayChange(analysis, scope, node, variable)));

  const note = (keys: readonly Key[], root: TreeNode): void =>
    walk([root], (node) => {
      if (node.type !== "named" || !node.index) return;
      const variable = scalarRead(scope, node.index);
      const key = keys.find(({ variables }) => variables[0] === variable);
      if (key) found.set(node, movedTo(node.index, key.text));
    });

  const follow = (block: Block, given: readonly Key[]): void => {
    let keys = given;
    for (const statement of block) {
      const after = surviving(keys, statement);
      if (statement.type === "if") {
        for (const { test, body } of statement.branches) {
          keys = surviving(keys, test);
          if (keys.length > 0) note(keys, test);
          follow(body, keys);
        }
        follow(statement.otherwise ?? [], keys);
      } else if (statement.type !== "proc") {
        if (after.length > 0) eachChild(statement, (child) => isStatement(child) || note(after, child));
        for (const body of blocksOf(statement)) follow(body, after);
      }
      const key = keySetBy(scope, statement);
      keys = key && indexes.has(key.variables[0]) ? [key, ...after].slice(0, MOST_KEYS) : after;
    }
  };
  follow(scope.proc?.body ?? scope.file.body, []);
}

/** The text of each such key, by the places that it is the index of. */
export function findKeyTexts(analysis: Analysis, survey: Survey): Map<NamedPlace, Join> {
  const isJoined = ({ node }: Site): boolean => node.type === "set" && node.value.type === "join";
  const [scopes, indexes] = [new Set<Scope>(), new Set<Binding>()];
  for (const { arrayUses } of survey.usages.values()) {
    for (const { scope, place } of arrayUses) {
      const variable = place.index && scalarRead(scope, place.index);
      if (!variable || !survey.usages.get(variable)?.stores.slice(0, MOST_KEYS).some(isJoined)) continue;
      scopes.add(scope);
      indexes.add(variable);
    }
  }
  const found = new Map<NamedPlace, Join>();
  for (const scope of scopes) followKeys(analysis, scope, indexes, found);
  return found;
}
