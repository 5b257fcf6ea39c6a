// Decides how far each line is indented.
import { BLOCK_OPENERS, CLOSERS } from "../commands/table.js";
import type { Lexeme } from "./lexemes.js";

const STEP = 2;

export function opensCase(lexeme: Lexeme | undefined): boolean {
  return lexeme?.keyword === "case" || lexeme?.keyword === "default";
}

/** Follows a file's lexemes. Whatever opens on a line is indented from that line, however many things they are. */
export class Indentation {
  private readonly blocks: { readonly opener: number; body: number }[] = [];
  private readonly brackets: number[] = [];
  private line = 0;
  /** The indentation of the line on which the command began. */
  private command = 0;

  /** `leader` starts the line, or is the clause word that a comment there is about. */
  startLine(leader: Lexeme, isContinued: boolean): number {
    const bracket = this.brackets.at(-1);
    if (bracket !== undefined) this.line = bracket + (leader.is === "]" ? 0 : STEP);
    else if (isContinued) this.line = this.command + STEP;
    else this.line = this.command = this.inBlock(leader);
    return this.line;
  }

  private inBlock(leader: Lexeme): number {
    const block = this.blocks.at(-1);
    if (!block) return 0;
    if (opensCase(leader)) return block.opener + STEP;
    return CLOSERS.has(leader.keyword ?? "") ? block.opener : block.body;
  }

  pass(lexeme: Lexeme): void {
    const { is, keyword = "" } = lexeme;
    const block = this.blocks.at(-1);
    if (is === "[") this.brackets.push(this.line);
    else if (is === "]") this.brackets.pop();
    else if (BLOCK_OPENERS.has(keyword)) this.blocks.push({ opener: this.command, body: this.command + STEP });
    else if (keyword === "end") this.blocks.pop();
    else if (block && opensCase(lexeme)) block.body = block.opener + 2 * STEP;
  }
}
