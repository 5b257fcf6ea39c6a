// Finds the variable at a place in a line, and the JavaScript that reads it in a debug build.
import { foldCase } from "../../../runtime/values/value.js";

/** For each variable that a paused frame sees, by its folded name, the JavaScript that gives it. */
export type Visible = ReadonlyMap<string, string>;

export interface Reference {
  readonly start: number;
  readonly end: number;
  readonly expression: string;
}

const VARIABLE = /\$\{(?<braced>[^}]*)\}|\$?(?<name>[\p{L}_][\p{L}\p{M}\p{Nd}_]*)/uy;

/** As BCL prints it, which hides a fraction's last digits. */
const textOf = (value: string): string =>
  `(typeof ${value} === "number" && ${value} % 1 ? +${value}.toPrecision(15) : ${value})`;

/** The index that opens at `open`. Undefined if it holds a command, which a hover must not run. */
function indexAt(line: string, open: number, visible: Visible): Reference | undefined {
  const parts = ['""'];
  for (let at = open + 1, depth = 0; at < line.length && !"[\\".includes(line[at]); ) {
    if (line[at] === ")" && depth === 0) return { start: open, end: at + 1, expression: parts.join(" + ") };
    if (line[at] === "$") {
      const inner = referenceFrom(line, at, visible);
      if (!inner || line[inner.end] === "(") return undefined;
      parts.push(textOf(inner.expression));
      at = inner.end;
      continue;
    }
    depth += line[at] === "(" ? 1 : line[at] === ")" ? -1 : 0;
    if (line[at] !== '"') parts.push(JSON.stringify(line[at]));
    at++;
  }
  return undefined;
}

function referenceFrom(line: string, start: number, visible: Visible): Reference | undefined {
  VARIABLE.lastIndex = start;
  const { braced, name } = VARIABLE.exec(line)?.groups ?? {};
  const end = VARIABLE.lastIndex;
  const expression = visible.get(foldCase(braced ?? name ?? ""));
  if (expression === undefined) return undefined;
  const index = name && line[end] === "(" && indexAt(line, end, visible);
  if (!index) return { start, end, expression };
  // Elements are own properties, and a key may be any text, `constructor` too.
  const exists = `({}).hasOwnProperty.call(${expression}, ${index.expression})`;
  return { start, end: index.end, expression: `(${exists} ? ${expression}[${index.expression}] : undefined)` };
}

/** The innermost `$name` or `$a(index)` at a column. The `$` may be missing at the start of a word, as after SET. */
export function referenceAt(line: string, column: number, visible: Visible): Reference | undefined {
  const starts = [...line.matchAll(/(?<!\\)\$|(?<=\s)[\p{L}_]/gu)].map(({ index }) => index);
  return starts
    .filter((start) => start <= column)
    .map((start) => referenceFrom(line, start, visible))
    .findLast((reference) => reference && column < reference.end);
}
