// BCL highlighting for CodeMirror.
import { StreamLanguage } from "@codemirror/language";

const KEYWORD =
  /^(if|then|elseif|else|end|while|do|for|from|to|step|foreach|in|switch|case|default|proc|with|try|catch|return|break|continue|and|or|not)$/i;
const OPENS_COMMAND = /^(then|else|do|try|default)$/i;
const VARIABLE = /^\$(\{[^}]*\}|[\p{L}_][\p{L}\d_]*)/u;

function inQuotes(stream, state) {
  if (stream.match(VARIABLE)) return "variableName.special";
  if (stream.match(/^\[(?=[\p{L}_]+ )/u)) {
    state.open.push("[");
    state.expectsCommand = true;
    return "bracket";
  }
  if (stream.eat('"')) state.open.pop();
  else if (!stream.match(/^([^"$[\\]+|\\.)/)) stream.next();
  return "string";
}

function inCode(stream, state) {
  const isInBrackets = state.open.length > 0;
  const startsLine = stream.string.slice(0, stream.pos).trim() === "";
  const startsWord = stream.sol() || /[\s[;]/.test(stream.string[stream.pos - 1]);
  if (stream.sol() && !isInBrackets) state.expectsCommand = true;
  if (stream.eatSpace()) return null;
  if (!isInBrackets && startsLine && stream.match(/^#:.*/)) return "typeName";
  if (!isInBrackets && (stream.match(startsLine ? /^;.*/ : /^;#.*/) || (startsWord && stream.match(/^#.*/))))
    return "comment";
  const { expectsCommand } = state;
  state.expectsCommand = false;
  if (stream.match(VARIABLE)) return "variableName.special";
  if (startsWord && stream.match(/^'[^']*'?/)) return "string";
  const word = stream.match(/^([\p{L}\d_.]+|\\.)/u)?.[0] ?? stream.next();
  if (word === '"' || word === "[") state.open.push(word);
  else if (word === "]") state.open.pop();
  state.expectsCommand = word === "[" || (!isInBrackets && (word === ";" || OPENS_COMMAND.test(word)));
  if (word === '"') return "string";
  if (KEYWORD.test(word)) return "keyword";
  if (/^\.?\d/.test(word)) return "number";
  return expectsCommand && /^[\p{L}_]/u.test(word) ? "variableName.definition" : null;
}

export const bcl = StreamLanguage.define({
  name: "bcl",
  startState: () => ({ open: [], expectsCommand: true }),
  token: (stream, state) => (state.open.at(-1) === '"' ? inQuotes : inCode)(stream, state),
  languageData: { commentTokens: { line: "#" } },
});
