import { cached } from "../cache.js";
import { isAmbiguous } from "./ambiguity.js";
import { linearFinder } from "./linear.js";
import { backtrackingFinder, type Finder, type Pattern, patternWith } from "./pattern.js";
import type { Translation } from "./syntax.js";
import { repeatingTree } from "./tree.js";

function safeFinder(translation: Translation): Finder {
  const tree = repeatingTree(translation);
  const linear = tree && isAmbiguous(tree, translation) ? linearFinder(tree, translation) : undefined;
  return linear ?? backtrackingFinder(translation);
}

/** As `regexpPattern`, but a pattern that could backtrack without end runs in linear time. This links re2js. */
export const guardedPattern: (pattern: string) => Pattern = /* @__PURE__ */ cached((pattern) =>
  patternWith(safeFinder, pattern),
);
