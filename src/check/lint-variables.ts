// Warnings about variables. Each stays silent wherever code that the compiler cannot see could make it wrong.
import type { Analysis, Scope } from "../analysis/model.js";
import { eachPlace, isWrite, type Use } from "../analysis/places.js";
import { didYouMean } from "../syntax/suggest.js";
import type { NamedPlace, TreeNode } from "../syntax/tree.js";
import { type Reporter, type Site, siteOf } from "./reporter.js";
import { ScopeWalker } from "./walker.js";

interface Reading {
  readonly site: Site;
  readonly place: NamedPlace;
  readonly scope: Scope;
  /** Nothing in this scope can have set it yet. */
  readonly isEarly: boolean;
  readonly isInTry: boolean;
}

/** How one variable is used, in all the scopes that mean it. */
class Usage {
  name: string;
  readonly reads: Reading[] = [];
  readonly writers = new Set<Scope>();
  asScalar: Site | undefined;
  asArray: Site | undefined;
  isTested = false;
  isUnset = false;

  constructor(name: string) {
    this.name = name;
  }
}

type Usages = Map<string, Usage>;

const ARRAY_WRITERS: ReadonlySet<string> = new Set(["ARRAY SET", "ARRAY INCR", "ARRAY VALUE"]);

class Collector extends ScopeWalker {
  readonly locals: Usages = new Map();
  private readonly globals: Usages;
  private readonly reporter: Reporter;
  private readonly collided = new Set<string>();
  private tryDepth = 0;

  constructor(analysis: Analysis, scope: Scope, globals: Usages, reporter: Reporter) {
    super(analysis, scope);
    this.globals = globals;
    this.reporter = reporter;
    for (const param of scope.proc?.params ?? []) {
      const usage = this.usageOf(param);
      if (param.isOptional) continue;
      usage.writers.add(scope);
      usage.asScalar = this.site(param);
    }
  }

  private usageOf({ name, key }: { readonly name: string; readonly key: string }): Usage {
    const usages = this.meansGlobal(key) ? this.globals : this.locals;
    if (!usages.has(key)) usages.set(key, new Usage(name));
    return usages.get(key) as Usage;
  }

  protected visit(node: TreeNode): void {
    if (node.type === "literal" || (node.type === "named" && !node.index)) return;
    const note = (): void => eachPlace(node, (place, use) => place.type === "named" && this.note(node, place, use));
    // A block's variable is set before its body runs.
    const isBlock = "body" in node;
    if (isBlock) note();
    if (node.type === "try") this.tryDepth++;
    this.visitChildren(node);
    if (node.type === "try") this.tryDepth--;
    if (!isBlock) note();
  }

  private note(node: TreeNode, place: NamedPlace, use: Use): void {
    const { scope } = this;
    const usage = this.usageOf(place);
    const command = node.type === "builtin" ? node.row.name : "";
    if (use === "exists" || command === "ARRAY EXISTS" || command === "ARRAY SIZE") usage.isTested = true;
    else if (use === "unset" || command === "ARRAY UNSET") usage.isUnset = true;
    else if (use === "array" ? ARRAY_WRITERS.has(command) : use !== "link") {
      if (place.index || use === "array") usage.asArray ??= this.site(place);
      else usage.asScalar ??= this.site(place);
      if (use !== "read") usage.writers.add(scope);
      else {
        const isEarly = !usage.writers.has(scope) && this.loopDepth === 0 && !this.isInSourcedFile;
        if (usage.reads.at(-1)?.scope !== scope)
          usage.reads.push({ site: this.site(place), place, scope, isEarly, isInTry: this.tryDepth > 0 });
      }
    }
    if (isWrite(use) && !place.index) this.checkSpelling(place);
  }

  private checkSpelling(place: NamedPlace): void {
    const { parameter } = this.scope.variableOf(place);
    if (!parameter || parameter.name.normalize() === place.name.normalize() || this.collided.has(place.name)) return;
    this.collided.add(place.name);
    this.reporter.warn(
      this.site(place),
      "case-collision",
      `"${place.name}" overwrites the parameter "${parameter.name}": names ignore case`,
      {
        hint: "rename one of the two, or spell them alike if they are meant to be one",
        related: { ...siteOf(this.scope.file, parameter), message: "the parameter is here" },
      },
    );
  }
}

class Judge {
  private readonly analysis: Analysis;
  private readonly reporter: Reporter;
  private readonly globals: Usages;

  constructor(analysis: Analysis, reporter: Reporter, globals: Usages) {
    this.analysis = analysis;
    this.reporter = reporter;
    this.globals = globals;
  }

  judge(usages: Usages): void {
    for (const [key, usage] of usages) {
      this.shapes(usage);
      if (usage.isTested) continue;
      for (const reading of usage.reads) {
        const isSetElsewhere = usage.writers.size > (usage.writers.has(reading.scope) ? 1 : 0);
        // A PROC may be called again, and then finds the global that it set the last time.
        const isTooEarly = reading.isEarly && !isSetElsewhere && (usages !== this.globals || !reading.scope.proc);
        if (usage.writers.size === 0 || isTooEarly) this.missing(usages, key, reading);
      }
    }
  }

  private shapes({ name, asScalar, asArray, isUnset }: Usage): void {
    if (!asScalar || !asArray || isUnset || this.analysis.options.compat) return;
    const isArrayLater = asArray.file !== asScalar.file || asArray.start > asScalar.start;
    const related = {
      ...(isArrayLater ? asScalar : asArray),
      message: `here it is ${isArrayLater ? "a scalar" : "an array"}`,
    };
    this.reporter.warn(
      isArrayLater ? asArray : asScalar,
      "scalar-and-array",
      `"${name}" is used both as a scalar and as an array`,
      {
        related,
        hint: "give one of them another name, or use --compat",
      },
    );
  }

  private missing(usages: Usages, key: string, reading: Reading): void {
    const { compat } = this.analysis.options;
    const { scope, place } = reading;
    const { name } = place;
    const isLocal = usages !== this.globals;
    if (isLocal && scope.variableOf(place).parameter) {
      // Parameters fill by position, so a test of a later one vouches for this one too.
      const later = scope.proc?.params.slice(scope.proc.params.findIndex((param) => param.key === key)) ?? [];
      if (compat || reading.isInTry || later.some((param) => usages.get(param.key)?.isTested)) return;
      const hint = `a parameter that was not passed does not exist: test [INFO EXISTS ${name}] first`;
      this.reporter.warn(
        reading.site,
        "unchecked-optional",
        `the optional parameter "${name}" is read without INFO EXISTS`,
        { hint },
      );
      return;
    }
    const hasGlobal = isLocal && (this.globals.get(key)?.writers.size ?? 0) > 0;
    const isNeverSet = usages.get(key)?.writers.size === 0;
    if (compat && (hasGlobal || !isNeverSet || this.analysis.hasOpenGlobals)) return;
    if (hasGlobal) {
      const hint = `add GLOBAL ${name} to the PROC, or use --compat`;
      this.reporter.warn(reading.site, "missing-global", `"${name}" is a global, which this PROC cannot see`, {
        hint,
        mustFail: true,
      });
      return;
    }
    const canSuggest = this.reporter.diagnostics.length < 200;
    const written = canSuggest
      ? [...usages.values()].filter((usage) => usage.writers.size > 0 && usage !== usages.get(key))
      : [];
    this.reporter.warn(
      reading.site,
      "unset-variable",
      `"${name}" is read ${isNeverSet ? "and never set" : "before it is set"}`,
      {
        hint:
          didYouMean(
            name,
            written.map((usage) => usage.name),
          ) ?? "set it first, or write \\$ for a dollar sign",
        // JavaScript, or a program that SOURCEs this one, may set a global before a PROC runs.
        mustFail: !compat && (isLocal || !scope.proc),
      },
    );
  }
}

export function lintVariables(analysis: Analysis, reporter: Reporter): void {
  const globals: Usages = new Map();
  const collectors = [analysis.top, ...analysis.procs.values()].map(
    (scope) => new Collector(analysis, scope, globals, reporter),
  );
  for (const collector of collectors) collector.run();
  const judge = new Judge(analysis, reporter, globals);
  if (!analysis.hasOpenGlobals) judge.judge(globals);
  for (const { scope, locals } of collectors) if (!scope.hasFrame) judge.judge(locals);
}
