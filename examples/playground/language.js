// BCL highlighting and indentation for CodeMirror.
import { StreamLanguage } from "@codemirror/language";

const HAS_HEADER = /^(if|elseif|while|for|foreach|switch|proc)$/;
const OPENER = /^(if|while|for|foreach|switch|proc|try)$/;
const CLOSER = /^(end|else|elseif|case|default|catch)$/;
const JUMP = /^(return|break|continue)$/;
const IN_HEADER = /^(from|to|step|in|with|and|or|not)$/;
const VARIABLE = /^\$(\{[^}]*\}|[\p{L}_][\p{L}\d_]*)/u;

function inQuotes(stream, state) {
  if (stream.match(VARIABLE)) return "variableName.special";
  if (stream.match(/^\[(?=[\p{L}_]+ .*\])/u)) {
    state.open.push("[");
    state.expectsCommand = true;
    return "bracket";
  }
  if (stream.eat('"')) state.open.pop();
  else if (!stream.match(/^([^"$[\\]+|\\.)/)) stream.next();
  return "string";
}

/** The blocks that are open after a block word. A CASE counts as one, since its body is indented. */
function blocksAfter(blocks, word) {
  const isCase = word === "case" || word === "default";
  if (!isCase && word !== "end") return OPENER.test(word) ? [...blocks, word] : blocks;
  const outer = blocks.at(-1) === "case" ? blocks.slice(0, -1) : blocks;
  return isCase ? [...outer, "case"] : outer.slice(0, -1);
}

/** Follows a whole bare word outside brackets, and says whether it is a keyword where it stands. */
function takeKeyword(word, state, startsCommand) {
  if (state.isInHeader) {
    state.expectsCommand = word === "then" || word === "do";
    state.isInHeader = !state.expectsCommand;
    return state.expectsCommand || IN_HEADER.test(word);
  }
  const isBlockWord = CLOSER.test(word) ? startsCommand || state.isBlockLine : startsCommand && OPENER.test(word);
  if (!isBlockWord) return startsCommand && JUMP.test(word);
  state.blocks = blocksAfter(state.blocks, word);
  state.isBlockLine = true;
  state.isInHeader = HAS_HEADER.test(word);
  state.expectsCommand = !state.isInHeader && word !== "case" && word !== "catch";
  return true;
}

function inCode(stream, state) {
  const isInBrackets = state.open.length > 0;
  const startsLine = stream.string.slice(0, stream.pos).trim() === "";
  const startsWord = stream.sol() || /[\s[;]/.test(stream.string[stream.pos - 1]);
  if (stream.sol() && !isInBrackets && !state.isContinued)
    Object.assign(state, { expectsCommand: true, isInHeader: false, isBlockLine: false });
  state.isContinued = Boolean(stream.match(/^\\$/));
  if (state.isContinued || stream.eatSpace()) return null;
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
  state.expectsCommand = word === "[" || (!isInBrackets && word === ";");
  if (word === '"') return "string";
  const isWhole = startsWord && !isInBrackets && word !== "[" && /[\s;]/.test(stream.peek() ?? " ");
  if (isWhole && takeKeyword(word.toLowerCase(), state, expectsCommand)) return "keyword";
  if (/^\.?\d/.test(word)) return "number";
  return expectsCommand && /^[\p{L}_]/u.test(word) ? "variableName.definition" : null;
}

function indent({ open, blocks }, textAfter, { unit }) {
  if (open.length > 0) return null;
  const word = /^[^\s;]*/.exec(textAfter)[0].toLowerCase();
  if (!CLOSER.test(word)) return blocks.length * unit;
  return Math.max(0, blocksAfter(blocks, word).length - (word === "end" ? 0 : 1)) * unit;
}

export const bcl = StreamLanguage.define({
  name: "bcl",
  startState: () => ({ open: [], blocks: [], expectsCommand: true }),
  token: (stream, state) => (state.open.at(-1) === '"' ? inQuotes : inCode)(stream, state),
  indent,
  languageData: {
    commentTokens: { line: "#" },
    // One letter more, so that a name such as `ending` moves back in.
    indentOnInput: /^\s*(end|else|elseif|case|default|catch)\S?$/i,
  },
});
