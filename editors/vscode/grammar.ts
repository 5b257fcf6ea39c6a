// The TextMate grammar, made from the table of built-ins. It follows the parser, but cannot know a program's PROCs:
// where they decide what `;` or `[` means, it guesses, and the language server's semantic tokens correct it.
import { mathFunctionNames } from "../../src/commands/functions.js";
import { BLOCK_OPENERS, CLOSERS, COMMANDS, JUMPS } from "../../src/commands/table.js";

const re = String.raw;
const anyOf = (words: Iterable<string>): string => `(?i:${[...words].join("|")})`;
const scope = (name: string) => ({ name: `${name}.bcl` });
const token = (name: string, match: string) => ({ ...scope(name), match });
const use = (...rules: string[]) => rules.map((rule) => ({ include: `#${rule}` }));
const groups = (...names: string[]) => Object.fromEntries(names.map((name, at) => [at + 1, scope(name)]));

const NAME = re`[\p{L}_][\p{L}\p{M}\p{Nd}_]*`;
const NUMBER = re`(?i:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)`;
const BARE = re`[^\s;"'$\[\]\\]+`;
const WORD_START = re`(?<!\S)`;
const WORD_END = re`(?=[\s;\]]|\\\n)`;
const COMMAND_END = re`(?=[;\n])|${WORD_START}(?=#)`;
const keyword = (words: Iterable<string>): string => `(${anyOf(words)})${WORD_END}`;

const commands = [...COMMANDS];
const plainCommands = commands.filter(([, { subcommands }]) => !subcommands).map(([key]) => key);
const withSubcommands = commands.flatMap(([key, { subcommands }]) =>
  subcommands ? [re`${key}[ \t]+${anyOf(subcommands.keys())}`] : [],
);
const reserved = [...COMMANDS.keys(), ...BLOCK_OPENERS, ...CLOSERS];

/** After white space, `;` separates only before a built-in, and `SET a 1 ; set it up` is still a comment. */
const SPACED_SEPARATOR = [
  re`;(?=[ \t]*(?:${reserved.join("|").toUpperCase()})${WORD_END})`,
  re`;(?=[ \t]*${anyOf(reserved)}${WORD_END})(?<!^[ \t]*\p{Lu}[^\s\p{Ll}]*[ \t].*)`,
].join("|");

/** What follows a `[` that opens a command inside double quotes. The last line is the guess at a PROC. */
const COMMAND_IN_QUOTES = [
  re`${anyOf(["pwd", "argv", "gets"])}[ \t]*\]`,
  re`${anyOf(withSubcommands)}[\s\]]`,
  re`${anyOf(plainCommands.filter((key) => !JUMPS.has(key) && key !== "error" && key !== "exit"))}\s+[^\s\]]`,
  re`(?!${anyOf(reserved)}\s)${NAME}[ \t]+[$\[\d].*\]`,
].join("|");

const commandNames = [
  token("keyword.control.flow", keyword(JUMPS)),
  token("support.function", keyword([...withSubcommands, ...COMMANDS.keys()])),
  token("entity.name.function.call", BARE + WORD_END),
];

/** A command and its arguments, up to `end`. */
const commandUntil = (end: string) => ({
  patterns: [
    { begin: keyword(["expr"]), beginCaptures: groups("support.function"), end, patterns: use("expression") },
    {
      begin: re`(${anyOf(["set", "incr", "append", "lappend"])})[ \t]+(${NAME})`,
      beginCaptures: groups("support.function", "variable.other"),
      end,
      patterns: use("word"),
    },
    {
      begin: keyword(["global", "unset"]),
      beginCaptures: groups("support.function"),
      end,
      patterns: [token("variable.other", WORD_START + NAME), ...use("word")],
    },
    ...commandNames.map(({ name, match }) => ({
      begin: match,
      beginCaptures: { 0: { name } },
      end,
      patterns: use("word"),
    })),
    { begin: re`(?!${end})(?=\S)`, end, patterns: use("word") },
  ],
});

/** A block's words up to its own THEN or DO. */
const header = (begin: string, names: string[], closer: string, patterns: object[]) => ({
  begin,
  beginCaptures: groups("keyword.control", ...names),
  end: `${WORD_START}${keyword([closer])}|${COMMAND_END}`,
  endCaptures: groups("keyword.control"),
  patterns,
});
const inHeader = (...words: string[]) => token("keyword.control", WORD_START + keyword(words));

const quoted = (name: string, begin: string, end: string, patterns: object[]) => ({
  ...scope(`string.quoted.${name}`),
  begin,
  end,
  beginCaptures: { 0: scope("punctuation.definition.string.begin") },
  endCaptures: { 0: scope("punctuation.definition.string.end") },
  patterns,
});

const brackets = (begin: string) => ({
  ...scope("meta.embedded.substitution"),
  begin,
  end: re`\]`,
  captures: { 0: scope("punctuation.section.embedded") },
  patterns: use("continuation", "bracketedCommand"),
});

const variable = (bracketRule: string, self: string) => ({
  patterns: [
    token("variable.other", re`\$\{[^}\n]*\}`),
    {
      begin: re`\$${NAME}\(`,
      end: re`\)|(?=\n)`,
      captures: { 0: scope("variable.other") },
      patterns: use("escape", self, bracketRule, "parentheses"),
    },
    token("variable.other", re`\$${NAME}`),
  ],
});

const repository = {
  continuation: token("constant.character.escape.line-continuation", re`\\\n`),
  escape: {
    patterns: [
      ...use("continuation"),
      token("constant.character.escape", re`\\(?:[ntrabfve\\"'$\[\];#]|x\h{2}|u\h{4}|U\h{8}|0[0-7]{2})`),
      { match: re`\\.` },
    ],
  },
  variable: variable("brackets", "variable"),
  variableInQuotes: variable("bracketsInQuotes", "variableInQuotes"),
  parentheses: { match: re`\([^()$\[\n]*\)` },
  brackets: brackets(re`\[`),
  bracketsInQuotes: brackets(re`\[(?=${COMMAND_IN_QUOTES})`),
  substitution: {
    patterns: [
      ...use("escape", "variable", "brackets"),
      quoted("double", '"', '"', use("escape", "variableInQuotes", "bracketsInQuotes")),
    ],
  },
  word: {
    patterns: [
      ...use("substitution"),
      quoted("single", re`(?<![^\s\[])'`, "'", []),
      token("constant.numeric", `${WORD_START}[-+]?${NUMBER}${WORD_END}`),
    ],
  },
  expression: {
    patterns: [
      ...use("substitution"),
      quoted("single", re`(?<![^\s=<>(,?:&|!])'`, "'", []),
      token("constant.numeric", re`${NUMBER}(?![\p{L}\d_.])`),
      token("constant.language", re`${anyOf(["true", "false"])}\b`),
      token("keyword.operator.wordlike", re`${anyOf(["and", "or", "not"])}\b`),
      token("support.function.math", re`${anyOf(mathFunctionNames())}(?=\s*\()`),
      token("keyword.operator", "[-+*/%^~!<>=&|?:]+"),
      { match: NAME },
    ],
  },
  declaration: {
    ...scope("meta.declaration"),
    begin: re`^\s*(#:)(?:\s*(type|const|let|proc)(?=\s))?(?:\s*(${NAME}))?`,
    beginCaptures: groups("comment.line.declaration", "storage.type", "variable.other"),
    end: re`(?=\n)`,
    patterns: [
      token("comment.line.number-sign", re`${WORD_START}#.*`),
      token("variable.other", re`@${NAME}|${NAME}(?=\??\s*:)`),
      token("support.type", NAME),
      token("keyword.operator", "->"),
    ],
  },
  between: {
    patterns: [
      ...use("continuation"),
      token("comment.line.number-sign", ";?#.*"),
      token("comment.line.semicolon", re`^\s*;.*`),
      token("punctuation.separator", re`(?<=\S);|${SPACED_SEPARATOR}`),
      token("comment.line.semicolon", ";.*"),
    ],
  },
  blockWord: {
    patterns: [
      header(keyword(["if", "elseif"]), [], "then", use("expression")),
      header(keyword(["while"]), [], "do", use("expression")),
      header(keyword(["for"]), [], "do", [inHeader("from", "to", "step"), ...use("expression")]),
      header(keyword(["switch"]), [], "do", use("word")),
      header(re`${keyword(["foreach"])}(?:[ \t]+(${NAME}))?`, ["variable.other"], "do", [
        inHeader("in"),
        ...use("word"),
      ]),
      header(re`${keyword(["proc"])}(?:[ \t]+(${BARE}))?`, ["entity.name.function"], "do", [
        inHeader("with"),
        token("variable.parameter", BARE),
        ...use("word"),
      ]),
      {
        begin: re`${keyword(["case", "catch"])}[ \t]*`,
        beginCaptures: groups("keyword.control"),
        end: re`(?=[\s;])`,
        patterns: use("word"),
      },
      token("keyword.control", keyword(["try", "else", "default", "do", "end"])),
    ],
  },
  /** Once a block or clause has opened on a line, a bare END, ELSE and the like end a command there. */
  blockLine: {
    begin: `(?=${keyword([...BLOCK_OPENERS, ...CLOSERS].filter((word) => word !== "end"))})`,
    end: re`(?=\n)`,
    patterns: use("between", "blockWord", "blockLineCommand"),
  },
  command: commandUntil(COMMAND_END),
  blockLineCommand: commandUntil(`${COMMAND_END}|${WORD_START}(?=${keyword(CLOSERS)})`),
  bracketedCommand: commandUntil(re`(?=\])`),
};

export const grammar = {
  name: "BCL",
  scopeName: "source.bcl",
  patterns: use("declaration", "between", "blockLine", "blockWord", "command"),
  repository,
};
