// Every later pass recurses over the tree, so these bounds are what keeps it within the JavaScript stack.

/** Characters in one file or EVAL text. */
export const MAX_SOURCE = 16_000_000;
/** Blocks, brackets, indexes and parentheses inside one another. */
export const MAX_NESTING = 150;
/** Operators that one operand lies under, counted through nested brackets. */
export const MAX_OPERATORS = 1000;
export const MAX_WORDS = 20_000;
/** Files that SOURCE one another by literal paths, in a chain. */
export const MAX_SOURCE_DEPTH = 100;
/** After this many syntax errors in a file, the rest of it is not read. */
export const MAX_ERRORS = 100;
