// Semantic tokens. They come from the parser, so they show what each `;` and `[` really is.
import { parseNumber } from "../../runtime/values/number-text.js";
import { mathFunction } from "../commands/functions.js";
import { JUMPS } from "../commands/table.js";
import type { Phrase } from "../syntax/marks.js";
import type { Span } from "../syntax/source.js";
import { keywordOf, type Word } from "../syntax/word.js";
import { builtinUse, hasClosingBracket, isPhrase } from "./cursor.js";
import { declarationsIn, typesIn } from "./declared.js";
import { occurrencesIn } from "./occurrences.js";
import { isExpression, keywordsAt, optionsAt } from "./options.js";
import { textOf, type View } from "./survey.js";
import { symbolsOf } from "./symbols.js";

export const TOKEN_TYPES = [
  "comment",
  "keyword",
  "string",
  "number",
  "operator",
  "function",
  "variable",
  "parameter",
  "property",
  "type",
] as const;
export const TOKEN_MODIFIERS = ["declaration", "defaultLibrary"] as const;

/** It lies within one line. */
export interface SemanticToken extends Span {
  readonly type: (typeof TOKEN_TYPES)[number];
  readonly modifiers: readonly (typeof TOKEN_MODIFIERS)[number][];
}

type Colour = Omit<SemanticToken, keyof Span>;

const IN_EXPRESSION = /(0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|([\p{L}_][\p{L}\d_]*)|[-+*/%^~!<>=&|?:]+/giu;

/** Colours each character. What is painted later covers what was painted before, so outer things go first. */
class Painter {
  private readonly view: View;
  private readonly canvas: (Colour | undefined)[];
  /** After a `;` that follows a space, where a grammar that knows no PROCs needs every word corrected. */
  private readonly looksLikeComment: Uint8Array;

  constructor(view: View) {
    const { source, marks } = view.file;
    this.view = view;
    this.canvas = new Array(source.text.length).fill(undefined);
    this.looksLikeComment = new Uint8Array(source.text.length);
    for (const { is, start } of marks) {
      if (is === "separator" && source.text[start - 1] === " " && !this.looksLikeComment[start])
        this.looksLikeComment.fill(1, start, source.lineEnd(start));
    }
  }

  run(): SemanticToken[] {
    const { file } = this.view;
    for (const comment of file.comments) this.paint(comment, "comment");
    for (const mark of file.marks.toReversed()) {
      if (isPhrase(mark)) this.phrase(mark);
      else this.paint(mark, mark.is === "separator" ? "operator" : mark.is);
    }
    this.declarations();
    this.names();
    return this.tokens();
  }

  private paint({ start, end }: Span, type: Colour["type"], ...modifiers: Colour["modifiers"]): void {
    this.canvas.fill({ type, modifiers }, start, end);
  }

  private phrase(phrase: Phrase): void {
    const { survey, file } = this.view;
    const { start, end, words } = phrase;
    if (phrase.is === "brackets") {
      this.canvas.fill(undefined, start, end);
      this.paint({ start, end: start + 1 }, "operator");
      if (hasClosingBracket(file, phrase)) this.paint({ start: end - 1, end }, "operator");
    }
    const use = builtinUse(survey, phrase);
    const computes = isExpression(phrase);
    words.forEach((word, index) => {
      const written = keywordOf(word) ?? "";
      const isKeyword =
        phrase.is === "header"
          ? /^(from|to|step|in|with)$/.test(written) &&
            keywordsAt({ phrase, index, word }).includes(written.toUpperCase())
          : index === 0 && JUMPS.has(written);
      const isOption = use && /^[A-Z]+$/.test(textOf(file, word)) && optionsAt(use, index).includes(textOf(file, word));
      if (isKeyword || isOption) this.paint(word, "keyword");
      else if (use && index < use.length) this.paint(word, "function", "defaultLibrary");
      else this.word(word, computes);
    });
  }

  private word(word: Word, computes: boolean): void {
    for (const piece of word.pieces) {
      if (piece.kind === "quoted") this.paint(piece, "string");
      else if (piece.kind === "bare" && computes) this.expression(piece);
      else if (piece.kind === "bare" && word.form === "b" && parseNumber(piece.text) !== undefined)
        this.paint(piece, "number");
      else if (piece.kind === "bare" && this.looksLikeComment[piece.start]) this.paint(piece, "string");
    }
  }

  private expression(piece: Span): void {
    for (const { 0: text, 1: number, 2: name, index } of textOf(this.view.file, piece).matchAll(IN_EXPRESSION)) {
      const span = { start: piece.start + index, end: piece.start + index + text.length };
      if (!name) this.paint(span, number ? "number" : "operator");
      else if (mathFunction(name.toLowerCase())) this.paint(span, "function", "defaultLibrary");
      else if (/^(and|or|not|true|false)$/i.test(name)) this.paint(span, "keyword");
    }
  }

  private declarations(): void {
    for (const declaration of declarationsIn(this.view.file)) {
      for (const type of typesIn(declaration)) {
        if (type.is === "named") this.paint(type, "type");
        else if (type.is === "array") this.paint({ start: type.start, end: type.start + "array".length }, "type");
        else if (type.is === "record") for (const [name] of type.fields) this.paint(name, "property", "declaration");
      }
    }
  }

  private names(): void {
    const { survey, file } = this.view;
    const symbols = symbolsOf(survey);
    for (const occurrence of occurrencesIn(file)) {
      const { kind, role, key, proc, start, end } = occurrence;
      const isParameter = proc?.params.some((param) => param.key === key) && !symbols.entityOf(occurrence).isGlobal;
      const type = kind === "proc" ? "function" : isParameter || occurrence.signed ? "parameter" : kind;
      const hasSign = kind === "variable" && /[$@]/.test(file.source.text[start - 1] ?? "");
      if (this.canvas[start]?.modifiers.includes("defaultLibrary")) continue;
      this.paint({ start: start - +hasSign, end }, type, ...(role === "definition" ? (["declaration"] as const) : []));
    }
  }

  private tokens(): SemanticToken[] {
    const { canvas } = this;
    const { text } = this.view.file.source;
    const tokens: SemanticToken[] = [];
    for (let start = 0, end = 1; start < text.length; start = end++) {
      const colour = canvas[start];
      if (!colour || text[start] === "\n") continue;
      while (canvas[end] === colour && text[end] !== "\n") end++;
      tokens.push({ start, end, ...colour });
    }
    return tokens;
  }
}

export function tokensOf(view: View): SemanticToken[] {
  return new Painter(view).run();
}
