// Warns where a name may also be reached through text: by EVAL, or as a computed name.
import { foldCase } from "../../runtime/values/value.js";
import { isEvaluation } from "../analysis/places.js";
import type { TreeNode } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { isPhrase } from "./cursor.js";
import { type Meaning, occurrenceFrom } from "./references.js";
import { lineOf, procAround, type View } from "./survey.js";

const MOST_PLACES = 5;

interface Spot extends View {
  readonly node: TreeNode;
}

/** The commands that could reach the entity by a name that they put together. */
function dynamicSpots({ survey, entity }: Meaning): Spot[] {
  const { kind, isGlobal, occurrences } = entity;
  const spots: Spot[] = [];
  for (const file of kind === "type" ? [] : survey.files) {
    const visit = (node: TreeNode): void => {
      if (!isEvaluation(survey.program, node) && !(kind === "variable" && node.type === "computed")) return;
      const proc = procAround(file, node.start);
      if (kind === "proc" || isGlobal || occurrences.some((each) => each.proc === proc))
        spots.push({ survey, file, node });
    };
    for (const { body } of [file, ...file.procs]) walk(body, visit);
  }
  return spots;
}

/** The lines on which the name stands as mere text. */
function mentions({ survey, entity }: Meaning): string[] {
  const [{ key }] = entity.occurrences;
  const names = /^[\p{L}\p{M}\p{Nd}_]+$/u.test(key) ? /[\p{L}\p{M}\p{Nd}_]+/gu : /[^\s;"'$[\]\\{}]+/g;
  return survey.files.flatMap((file) => {
    const words = file.marks.flatMap((mark) => (isPhrase(mark) && mark.is !== "brackets" ? mark.words : []));
    return words.flatMap(({ start, end }) =>
      [...file.source.text.slice(start, end).matchAll(names)]
        .filter(({ 0: name, index }) => foldCase(name) === key && !occurrenceFrom(file, start + index))
        .map(({ index }) => lineOf({ file }, start + index)),
    );
  });
}

/** None of its text is written out, so it may hold anything. */
function isOpaque({ node }: Spot): boolean {
  return node.type === "source" || (node.type === "eval" && node.text.type !== "literal" && node.text.type !== "join");
}

export function unseenUses(meanings: readonly Meaning[]): string | undefined {
  const lines = meanings.flatMap((meaning) => {
    const spots = dynamicSpots(meaning);
    return spots.length === 0
      ? []
      : [...mentions(meaning), ...spots.filter(isOpaque).map((spot) => lineOf(spot, spot.node.start))];
  });
  const places = [...new Set(lines)];
  if (places.length === 0) return undefined;
  const listed = [...places.slice(0, MOST_PLACES), ...(places.length > MOST_PLACES ? ["…"] : [])].join(", ");
  const [{ name }] = meanings[0].entity.occurrences;
  return `EVAL text or a computed name may still hold "${name}", which is not renamed there: look at ${listed}`;
}
