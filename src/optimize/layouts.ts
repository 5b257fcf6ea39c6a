// Chooses how each array that is used over and over is held, from the shapes in which its keys are written.
import { isIndex, toKey } from "../../runtime/arrays/keys.js";
import { isFieldName } from "../../runtime/arrays/plain.js";
import { foldCase } from "../../runtime/values/value.js";
import { isWord } from "../analysis/constants.js";
import type { Binding, Scope } from "../analysis/model.js";
import type { Expression, Join, Literal, NamedPlace } from "../syntax/tree.js";
import type { Fractions } from "./fractions.js";
import { disjointPatterns, indexesFor, type KeyForm, keyForm } from "./key-forms.js";
import { findKeyTexts } from "./key-variables.js";
import { isWithin, NUMBER } from "./kind.js";
import { Kinds } from "./kinds.js";
import { scalarRead } from "./operands.js";
import type { Plan } from "./plan.js";
import type { PlaceSite, Survey } from "./usage.js";

/** The elements whose keys match one pattern. */
export interface PlannedView {
  readonly pattern: string;
  holdsFractions: boolean;
}

export interface ViewAccess {
  readonly view: PlannedView;
  readonly indexes: readonly Expression[];
  /** The same element, as it is written, has been read before in its PROC, so that it most likely exists. */
  readonly wasRead: boolean;
}

export type ArrayLayout =
  /** A JavaScript array or object is all that there is. */
  | { readonly type: "vector" | "record" }
  /** The places that are absent from `accesses` go through the array itself. */
  | {
      readonly type: "views";
      readonly views: readonly PlannedView[];
      readonly accesses: ReadonlyMap<NamedPlace, ViewAccess>;
    };

/** Every other key is tried against each view. */
const MOST_VIEWS = 32;
const MOST_INDEXES = 4;

interface ElementSite extends PlaceSite {
  readonly key: Expression;
  readonly form: KeyForm | undefined;
}

/** What a use of a whole array does: `UNSET`, `INFO EXISTS`, or an ARRAY command with `*` after it for a pattern. */
function actionOf({ node }: PlaceSite): string {
  if (node.type !== "builtin") return node.type === "unset" ? "UNSET" : "INFO EXISTS";
  return node.row.name === "ARRAY UNSET" && node.operands.length > 1 ? "ARRAY UNSET *" : node.row.name;
}

function identityOf({ scope, key }: ElementSite): string {
  return `${scope.proc?.start} ${scope.file.source.text.slice(key.start, key.end)}`;
}

/** Under `--compat`, keys ignore case, so each field of a record must have one spelling. */
function suitsCompat(fields: readonly ElementSite[]): boolean {
  const spellings = new Set(fields.map(({ key }) => (key as Literal).text));
  return new Set([...spellings].map(foldCase)).size === spellings.size && fields.every(({ use }) => use !== "unset");
}

// Neither counts its elements, and only a record keeps their order.
const VECTOR_ACTIONS = /^(UNSET|ARRAY (SET|UNSET))$/;
const RECORD_ACTIONS = /^(UNSET|ARRAY (SET|GET|NAMES|UNSET( \*)?))$/;

class Chooser {
  private readonly plan: Plan;
  private readonly survey: Survey;
  private readonly fractions: Fractions;
  /** Nothing can reach a global but compiled code and the instance's `get` and `set`. */
  private readonly hasClosedGlobals: boolean;
  private readonly keyTexts: ReadonlyMap<NamedPlace, Join>;

  constructor(plan: Plan, survey: Survey, fractions: Fractions) {
    const { hasOpenGlobals, globals } = plan.analysis;
    this.plan = plan;
    this.survey = survey;
    this.fractions = fractions;
    this.hasClosedGlobals = !hasOpenGlobals && [...globals.values()].every(({ storage }) => storage !== "cell");
    this.keyTexts = findKeyTexts(plan.analysis, survey);
  }

  choose(array: Binding, uses: readonly PlaceSite[]): ArrayLayout | undefined {
    const elements = uses.flatMap((site): ElementSite[] => {
      const key = this.keyTexts.get(site.place) ?? site.place.index;
      return key ? [{ ...site, key, form: keyForm(key) }] : [];
    });
    if (!elements.some((site) => this.survey.isRepeated(site))) return undefined;
    const actions = uses.filter(({ place }) => !place.index).map(actionOf);
    if (this.mayBePlain(array, elements, actions)) {
      if (actions.every((action) => VECTOR_ACTIONS.test(action)) && this.isVector(elements)) return { type: "vector" };
      const hasFields = elements.every(({ key }) => key.type === "literal" && isFieldName(key.text));
      const isRecord = hasFields && actions.every((action) => RECORD_ACTIONS.test(action));
      if (isRecord && (!this.plan.analysis.options.compat || suitsCompat(elements))) return { type: "record" };
    }
    return this.views(
      array,
      elements.filter(({ place }) => place.name === array.name),
    );
  }

  private mayBePlain(array: Binding, elements: readonly ElementSite[], actions: readonly string[]): boolean {
    // After a pause, evaluated text may list it.
    if (array.storage !== "array" || this.plan.byName.get(elements[0].scope)?.pauses.size) return false;
    if (!this.plan.analysis.options.compat) return !array.isGlobal || this.hasClosedGlobals;
    return !array.isGlobal && actions.length === 0 && elements.every(({ use }) => use !== "output");
  }

  private kindOf(scope: Scope, word: Expression): number {
    return new Kinds(this.plan, this.plan.usual(scope)).of(word);
  }

  /** A key that is one substitution is mostly text, unless something shows otherwise. */
  private showsNumbers(site: ElementSite): boolean {
    const [hole] = site.form?.pattern === "*" ? site.form.holes : [];
    if (!hole) return false;
    const variable = scalarRead(site.scope, hole);
    return (
      isWithin(this.kindOf(site.scope, hole), NUMBER) ||
      (variable !== undefined && this.survey.usageOf(variable).isNumeric)
    );
  }

  private mayHoldNumbers(site: ElementSite): boolean {
    return site.form?.holes.every((hole) => this.kindOf(site.scope, hole) & NUMBER) ?? false;
  }

  private isVector(elements: readonly ElementSite[]): boolean {
    const isIndexed = (site: ElementSite): boolean =>
      site.key.type === "literal"
        ? isIndex(toKey(site.key.text))
        : site.form?.pattern === "*" && this.mayHoldNumbers(site);
    return (
      elements.every((site) => site.use !== "unset" && isIndexed(site)) &&
      elements.some((site) => this.showsNumbers(site)) &&
      !this.holdsFractions(elements)
    );
  }

  private holdsFractions(elements: readonly ElementSite[]): boolean {
    const holdsOther = ({ node, scope }: ElementSite): boolean =>
      node.type === "append" ||
      node.type === "lappend" ||
      (node.type === "set" && (isWord(node.value) || this.isTextOrList(node.value, scope)));
    const stores = elements.filter(({ use }) => use === "write" || use === "update");
    return stores.some(({ scope, node }) => this.fractions.storedBy(scope, node)) && !stores.some(holdsOther);
  }

  private isTextOrList(value: Expression, scope: Scope): boolean {
    return value.type !== "literal" && !(this.kindOf(scope, value) & NUMBER);
  }

  private views(array: Binding, elements: readonly ElementSite[]): ArrayLayout | undefined {
    const wanted = elements.filter((site) => {
      const count = site.form?.holes.length ?? 0;
      if (count === 0 || count > MOST_INDEXES || !this.survey.isRepeated(site)) return false;
      return site.form?.pattern === "*" ? this.showsNumbers(site) : this.mayHoldNumbers(site);
    });
    const patterns = [...new Set(wanted.map(({ form }) => form?.pattern as string))].slice(0, MOST_VIEWS);
    const firstReads = new Map(
      elements.flatMap((site) => (site.use === "read" ? [[identityOf(site), site.node.start] as const] : [])).reverse(),
    );
    const accesses = new Map<NamedPlace, ViewAccess>();
    const views = disjointPatterns(patterns).map((pattern) => {
      const view = { pattern, holdsFractions: false };
      const reached = elements.filter((site) => {
        const indexes = site.form && indexesFor(pattern, site.form, site.key);
        const wasRead = (firstReads.get(identityOf(site)) ?? Number.POSITIVE_INFINITY) < site.node.end;
        return indexes && accesses.set(site.place, { view, indexes, wasRead });
      });
      // Other PROCs may have given such an array its views.
      view.holdsFractions = !array.isByName && this.holdsFractions(reached);
      return view;
    });
    return views.length > 0 ? { type: "views", views, accesses } : undefined;
  }
}

export function chooseLayouts(plan: Plan, survey: Survey, fractions: Fractions): void {
  const chooser = new Chooser(plan, survey, fractions);
  for (const [variable, { arrayUses }] of survey.usages) {
    const layout = variable.isArray ? chooser.choose(variable, arrayUses) : undefined;
    if (layout) plan.layouts.set(variable, layout);
    plan.hasTables ||= layout?.type === "views" && layout.views.some(({ pattern }) => /\*.*\*/s.test(pattern));
  }
}
