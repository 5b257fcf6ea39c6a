// Follows records into arrays through ARRAY SET, and out of them through ARRAY GET.
import type { Expression, NamedPlace, Place } from "../syntax/tree.js";
import { literalText } from "../syntax/word.js";
import { type ArrayShape, arrayShapes } from "./array-shapes.js";
import type { Fitting } from "./fitting.js";
import type { Reporter } from "./reporter.js";
import { type Container, containerIn, isContainer, sharedKeysFit, typeName } from "./types.js";
import { arrayPlace, elementOf, type Surroundings, type Typed, type Typing, UNTYPED } from "./typing.js";
import type { ScopeWalker } from "./walker.js";
import { fieldNamed, writtenItems } from "./written-lists.js";

export class ArrayRules {
  private readonly around: Surroundings & ScopeWalker;
  private readonly typing: Typing;
  private readonly fitting: Fitting;
  private readonly reporter: Reporter;
  private readonly shapes: ReadonlyMap<string, ArrayShape>;

  constructor(around: Surroundings & ScopeWalker, typing: Typing, fitting: Fitting, reporter: Reporter) {
    this.around = around;
    this.typing = typing;
    this.fitting = fitting;
    this.reporter = reporter;
    this.shapes = arrayShapes(around.scope);
  }

  /** Undefined if other code may use the array too. */
  private shapeOf(place: Place): ArrayShape | undefined {
    const { scope, analysis } = this.around;
    if (place.type !== "named" || scope.hasFrame) return undefined;
    const variable = scope.variableOf(place);
    const isShared =
      this.around.meansGlobal(place.key) && (scope.proc || variable.isUsedInProcs || analysis.hasOpenGlobals);
    return isShared ? undefined : this.shapes.get(place.key);
  }

  undeclared(place: Place): Typed {
    return (place.type === "named" && this.shapeOf(place)?.type(place.name)) || UNTYPED;
  }

  read(place: NamedPlace): void {
    this.checkOptional(place);
    this.checkInnerKey(place);
  }

  private checkInnerKey(place: NamedPlace): void {
    const { index, name } = place;
    const field = index && literalText(index) !== fieldNamed(index) ? fieldNamed(index) : undefined;
    const shape = this.shapeOf(place);
    if (field === undefined || !shape?.isUnpacked || shape.allowsForAbsence(field)) return;
    const { type } = this.around.array(place);
    const inner = type.is === "record" ? type.fields.get(field)?.type : undefined;
    if (!inner || !isContainer(inner)) return;
    const message = `"${field}" arrives as one element, so a key with a comma does not reach into it`;
    const hint = `unpack it too: ARRAY SET ${field} $${name}(${field})`;
    this.reporter.warn(this.around.site(place), "unknown-field", message, { hint });
  }

  private checkOptional(place: NamedPlace): void {
    const { index, name } = place;
    const { type } = index?.type === "literal" ? this.around.array(place) : UNTYPED;
    if (index?.type !== "literal" || type.is !== "record" || !type.fields.get(index.text)?.isOptional) return;
    if (this.around.analysis.options.compat || (this.shapeOf(place)?.allowsForAbsence(index.text) ?? true)) return;
    const message = `the optional field "${index.text}" is read without INFO EXISTS`;
    const hint = `test [INFO EXISTS ${name}(${index.text})] first, or read [ARRAY VALUE ${name} ${index.text} default]`;
    this.reporter.warn(this.around.site(place), "unchecked-optional", message, { hint });
  }

  /** The array that a word lists, with the declaration that it comes from. */
  private listedBy(pairs: Expression): Typed & { readonly container?: Container } {
    const got = pairs.type === "builtin" && pairs.row.name === "ARRAY GET" ? arrayPlace(pairs) : undefined;
    const typed = got ? this.around.array(got) : this.typing.of(pairs);
    const container = containerIn(typed.type);
    if (container || pairs.type !== "read" || pairs.place.type !== "named" || !pairs.place.index)
      return { ...typed, container };
    // A computed key may hold commas, which is why its element has no type elsewhere.
    const { type, origin } = this.around.array(pairs.place);
    const isWhole = type.is === "array" && pairs.place.index.type === "read" && isContainer(type.element);
    return isWhole ? { type: type.element, container: type.element as Container, origin, isLoose: true } : typed;
  }

  arraySet(place: Place, pairs: Expression, isInLoop: boolean): void {
    const target = this.around.whole(place);
    const items = writtenItems(pairs);
    const source = items ? undefined : this.listedBy(pairs);
    const shape = source && this.shapeOf(place);
    if (shape) {
      shape.fill(source.container, source.origin);
      shape.isUnpacked = (shape.isUnpacked ?? true) && source.origin?.isValue === true && isContainer(source.type);
    }
    if (source?.container && isInLoop) this.checkReuse(place, source.container);
    const { type, origin } = target;
    if (!origin) return;
    if (!isContainer(type) || origin.isValue) this.around.element(place, pairs);
    else if (!source) this.fitting.checkPairs(pairs, items ?? [], target);
    else if (source.container) this.checkCopy(pairs, source, source.container, target);
    else if (type.is === "array" && !isContainer(type.element)) {
      const element = elementOf(this.fitting.listArgument(pairs, "type-mismatch"));
      if (!element.origin) return;
      this.fitting.checkType(pairs, element, { origin, type: type.key }, "index-type");
      this.fitting.checkType(pairs, element, { origin, type: type.element });
    }
  }

  private checkCopy(pairs: Expression, source: Typed, from: Container, { type, origin }: Typed): void {
    if (!origin || !isContainer(type) || !source.origin) return;
    const extra =
      from.is === "record" && type.is === "record"
        ? [...from.fields.keys()].find((name) => !type.fields.has(name))
        : undefined;
    if (extra === undefined && sharedKeysFit(from, type)) return;
    const message = `expected ${typeName(type)} but found ${typeName(from)}`;
    const hint = extra === undefined ? undefined : `${typeName(type)} has no field "${extra}"`;
    this.fitting.report({ span: pairs, code: "type-mismatch", message, hint }, origin, source.isLoose);
  }

  private checkReuse(place: Place, from: Container): void {
    const shape = this.shapeOf(place);
    if (from.is !== "record" || !shape || place.type !== "named") return;
    const [field] = [...from.fields].find(([name, { isOptional }]) => isOptional && shape.mayBeStale(name)) ?? [];
    if (field === undefined) return;
    const message = `ARRAY SET merges, so where "${field}" is absent, the one from an earlier pass stays`;
    this.reporter.warn(this.around.site(place), "stale-field", message, {
      hint: `write UNSET ${place.name} before it`,
    });
  }
}
