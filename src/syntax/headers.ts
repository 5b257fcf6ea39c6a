// The header of a block: its words up to THEN or DO, and what they mean for FOR, FOREACH and PROC.

import { foldCase } from "../../runtime/values/value.js";
import { FOR_VARIABLE } from "../../runtime/variables/frame.js";
import type { Builtin } from "../commands/builtin.js";
import { COMMANDS, isReserved, REPLACEABLE } from "../commands/table.js";
import { parseExpression } from "./expressions.js";
import type { LineScanner } from "./lines.js";
import { markHeader } from "./marks.js";
import type { Span } from "./source.js";
import type { Expression, For, Foreach, Parameter, ProcDefinition, While } from "./tree.js";
import { typographyIn } from "./typography.js";
import { keywordOf, literal, literalText, namedPlace, placeOf, spanning, type Word } from "./word.js";
import { addWord, nameAt, readWord } from "./word-reader.js";

export const SHAPES: Readonly<Record<string, string>> = {
  if: "IF condition THEN … END",
  elseif: "ELSEIF condition THEN",
  while: "WHILE condition DO … END",
  for: "FOR start TO stop ?STEP step? DO … END",
  foreach: "FOREACH name IN list DO … END",
  switch: "SWITCH word DO CASE word … END",
  proc: "PROC name WITH param @optional DO … END",
  try: "TRY … CATCH name … END",
};

/** A SWITCH needs no DO where its command ends, or its first clause follows. */
const FIRST_CLAUSE = /(?:[ \t]|\\\n)*(?:[\n;#]|(?:case|default)\s|$)/iy;

export interface Header extends Span {
  readonly keyword: string;
  readonly words: readonly Word[];
  /** An error has been reported for it already. */
  readonly isBroken: boolean;
}

type Head<Statement> = Omit<Statement, "start" | "end" | "body">;

function complain(s: LineScanner, header: Header, message: string, span: Span = header, hint?: string): void {
  if (!header.isBroken) s.error(span, "bad-header", message, hint ?? `write ${SHAPES[header.keyword]}`);
}

/** Reads from after the keyword. Undefined for a block in Tcl's braces, which has no END to look for. */
export function readHeader(s: LineScanner, keyword: string, opener: Span): Header | undefined {
  const closer = keyword === "if" || keyword === "elseif" ? "then" : "do";
  const isExpression = closer === "then" || keyword === "while" || keyword === "for";
  const words: Word[] = [];
  const opened = (last?: Word): Header => {
    if (s.marks) markHeader(s.marks, { start: opener.end, end: last?.start ?? s.at, words, keyword }, last);
    s.isBlockLine = true;
    return { keyword, words, isBroken: false, ...opener };
  };
  while (s.toNextWord()) {
    const word = readWord(s, false, isExpression);
    if (keywordOf(word) === closer) return opened(word);
    addWord(words, word);
    if (keyword === "switch" && words.length === 1 && s.peek(FIRST_CLAUSE) !== undefined) return opened();
  }
  const other = words.findIndex((word) => keywordOf(word) === (closer === "do" ? "then" : "do"));
  if (other >= 0) {
    const message = `${keyword.toUpperCase()} takes ${closer.toUpperCase()}, not ${closer === "do" ? "THEN" : "DO"}`;
    s.error(words[other], "missing-keyword", message, `write ${SHAPES[keyword]}`);
    s.at = words[other].end;
    return opened(words.splice(other)[0]);
  }
  s.marks?.push({ is: "header", start: opener.end, end: s.at, words, keyword });
  const brace = words.find((word) => s.text[word.start] === "{");
  const written = s.text.slice(opener.start, s.at);
  const odd = typographyIn(written, opener.start, false);
  if (brace) {
    s.error(
      brace,
      "foreign-syntax",
      "BCL does not put braces around conditions and blocks",
      `write ${SHAPES[keyword]}`,
    );
    return undefined;
  }
  if (odd) s.error(odd, odd.code, odd.message, odd.hint);
  else
    s.error(
      opener,
      "missing-keyword",
      `this ${keyword.toUpperCase()} has no ${closer.toUpperCase()}`,
      `write ${SHAPES[keyword]}`,
    );
  return keywordOf(words.at(-1)) === "end" ? undefined : { keyword, words, isBroken: true, ...opener };
}

function expressionOf(
  s: LineScanner,
  header: Header,
  words: readonly Word[],
  what: string,
  isCondition: boolean,
): Expression {
  if (words.length === 0) complain(s, header, `${header.keyword.toUpperCase()} needs ${what}`);
  if (words.length === 0 || header.isBroken) return literal("", header);
  return parseExpression(s, words, spanning(words[0], words[words.length - 1]), isCondition);
}

export function conditionOf(s: LineScanner, header: Header): Expression {
  return expressionOf(s, header, header.words, "a condition", true);
}

/** For `FOR i FROM 1 TO 3` and its like: the same header as BCL writes it. */
function namedCounterHint(s: LineScanner, words: readonly Word[]): string | undefined {
  const header = words.map((word) => s.text.slice(word.start, word.end)).join(" ");
  // Most loops start with a number or a substitution, and so are spared the costly pattern.
  if (/^(from |[-\d[(]|\$\S+ (to|[-+*/]) )/i.test(header)) return undefined;
  const namedCounter =
    /^(?:\$?(\p{ID_Start}\p{ID_Continue}*|_\w*)(?: ?= ?| from | in )|(\p{ID_Start}\p{ID_Continue}*) (?=[\d$[]|-\d))(.+)/isu;
  const [, linked, name = linked, bounds] = namedCounter.exec(header) ?? [];
  // These are expressions: `$a==1`, `$a=1`, `NOT $a`.
  if (!name || /^(from|not|true|false)$/i.test(name) || /^\$\S+=|^\$\S+ =\S/.test(header)) return undefined;
  return `write FOR ${bounds} DO, and read the count as $__FOR, or start the loop with SET ${name} $__FOR`;
}

export function forHead(s: LineScanner, header: Header): Head<For> | Head<While> {
  const { words } = header;
  const indexOf = (keyword: string): number => words.findIndex((word) => keywordOf(word) === keyword);
  const [first, to, step] = [indexOf("from") === 0 ? 1 : 0, indexOf("to"), indexOf("step")];
  const mended = to > 0 ? namedCounterHint(s, words) : undefined;
  if (mended || to < 0 || (step >= 0 && step < to) || words.slice(0, to).some((word) => keywordOf(word) === "=")) {
    complain(s, header, to < 0 ? "FOR needs TO" : "FOR counts in $__FOR, from start TO stop", header, mended);
    return { type: "while", setup: undefined, test: literal("", header) };
  }
  const limit = words.slice(to + 1, step < 0 ? undefined : step);
  if (to === 1 && first === 0 && words[0].value.type === "set") {
    const test = expressionOf(s, header, limit, "a condition after TO", true);
    if (step >= 0) complain(s, header, "FOR [SET …] takes no STEP: change the variable in the loop", words[step]);
    if (test.type === "number" || (test.type === "unary" && test.operand.type === "number")) {
      const hint =
        "after [SET i 0], write a condition such as $i < 10 and INCR i in the loop; or count with FOR 0 TO 10";
      s.error(test, "endless-for", "this loop would never end: a plain number is not a bound here", hint);
    }
    return { type: "while", setup: words[0].value, test };
  }
  return {
    type: "for",
    counter: namedPlace(FOR_VARIABLE, header),
    from: expressionOf(s, header, words.slice(first, to), "a start", true),
    to: expressionOf(s, header, limit, "a stop after TO", true),
    step: step < 0 ? undefined : expressionOf(s, header, words.slice(step + 1), "a step after STEP", true),
  };
}

export function foreachHead(s: LineScanner, header: Header): Head<Foreach> {
  const [name, ...rest] = header.words;
  const items = (keywordOf(rest[0]) === "in" ? rest.slice(1) : rest).map((word) => word.value);
  if (items.length === 0) complain(s, header, "FOREACH needs a name and a list");
  const place = placeOf(name?.value ?? literal("", header));
  if (items.length <= 1) return { type: "foreach", place, list: items[0] ?? literal("", header) };
  const row = COMMANDS.get("list")?.entry?.row as Builtin;
  const operands = items.map((value) => ({ as: "value", value }) as const);
  const span = spanning(items[0], items[items.length - 1]);
  return { type: "foreach", place, list: { type: "builtin", ...span, row, implementation: row, operands } };
}

export function subjectOf(s: LineScanner, header: Header): Expression {
  if (header.words.length !== 1) complain(s, header, "SWITCH takes one word", header.words[1] ?? header);
  return header.words[0]?.value ?? literal("", header);
}

function parametersOf(s: LineScanner, words: readonly Word[]): Parameter[] {
  const params = new Map<string, Parameter>();
  let followsOptional = false;
  for (const word of words) {
    const written = s.text.slice(word.start, word.end);
    const isOptional = written.startsWith("@");
    const name = written.slice(+isOptional);
    const key = foldCase(name);
    if (nameAt(s, word.start + +isOptional) !== name) {
      s.error(
        word,
        "bad-parameter",
        `"${written}" is not a parameter name`,
        "write plain names with spaces between them, and @ before an optional one",
      );
    } else if (params.has(key)) {
      s.error(word, "bad-parameter", `the parameter "${name}" is repeated`, "names ignore case: rename one of the two");
    } else if (followsOptional && !isOptional) {
      s.error(
        word,
        "bad-parameter",
        `the required parameter "${name}" follows an optional one`,
        `move it forward, or write @${name}`,
      );
    } else params.set(key, { start: word.start, end: word.end, name, key, isOptional });
    followsOptional ||= isOptional;
  }
  return [...params.values()];
}

export function procHead(s: LineScanner, header: Header): Pick<ProcDefinition, "name" | "key" | "nameSpan" | "params"> {
  const [word, marker, ...rest] = header.words;
  const name = (word?.form === "b" && literalText(word.value)) || "";
  const key = foldCase(name);
  const hasParameters = keywordOf(marker) === "with";
  if (name === "") complain(s, header, "PROC needs a name, written as a bare word", word ?? header);
  else if (isReserved(key) && !REPLACEABLE.has(key)) {
    s.error(
      word,
      "reserved-name",
      `a PROC cannot be named after the built-in ${key.toUpperCase()}`,
      "choose another name; names ignore case",
    );
  } else if (marker && !hasParameters) complain(s, header, "parameters follow WITH", marker);
  const params = hasParameters && !header.isBroken ? parametersOf(s, rest) : [];
  return { name, key, nameSpan: spanning(word ?? header, word ?? header), params };
}
