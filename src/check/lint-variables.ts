// Warnings about variables. Each stays silent wherever code that the compiler cannot see could make it wrong.
import type { Analysis } from "../analysis/model.js";
import { didYouMean } from "../syntax/suggest.js";
import { type Reporter, siteOf } from "./reporter.js";
import type { Reading, Usage, Usages } from "./usage.js";
import type { Variables } from "./variables.js";

function shapeHint({ name, parameter, writtenBy }: Usage): string {
  if (parameter)
    return `an array is no value: pass [ARRAY GET ${name}], and unpack it here under another name with ARRAY SET copy $${name}`;
  return writtenBy.size === 0
    ? `an array is no value: [ARRAY GET ${name}] lists its keys and values, and ARRAY SET makes an array of such a list`
    : "give one of them another name, or use --compat";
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

  /** What a PROC does to a local that was meant to be another variable, without any error. */
  judgeLocals({ scope, locals }: Variables): void {
    for (const [key, usage] of locals) {
      const { name, parameter, inspected, updated, writers, reads } = usage;
      const global = this.globals.get(key);
      if (parameter && inspected && !usage.asArray && !usage.isLinked) {
        this.reporter.warn(inspected, "scalar-and-array", `the parameter "${name}" is text, so this array is empty`, {
          hint: shapeHint(usage),
          related: { ...siteOf(scope.file, parameter), message: "the parameter is here" },
        });
      }
      if (parameter || !global || global.writers.size === 0) continue;
      const hint = `add GLOBAL ${name} to the PROC`;
      const isUnread = reads.length === 0 && !usage.isReadIndirectly && !usage.isTested && !usage.writtenBy.has("set");
      if (inspected && global.asArray && writers.size === 0 && reads.length === 0)
        this.reporter.warn(inspected, "missing-global", `"${name}" is a global, which this PROC cannot see`, { hint });
      else if (updated && isUnread)
        this.reporter.warn(updated, "missing-global", `this changes a local "${name}", and not the global`, { hint });
    }
  }

  spellings({ scope, locals }: Variables): void {
    for (const { parameter, respelt } of locals.values()) {
      if (!parameter || !respelt) continue;
      const related = { ...siteOf(scope.file, parameter), message: "the parameter is here" };
      const hint = "rename one of the two, or spell them alike if they are meant to be one";
      for (const [name, site] of respelt) {
        const message = `"${name}" overwrites the parameter "${parameter.name}": names ignore case`;
        this.reporter.warn(site, "case-collision", message, { hint, related });
      }
    }
  }

  private shapes(usage: Usage): void {
    const { name, asScalar, asArray, isUnset } = usage;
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
      { related, hint: shapeHint(usage) },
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
    const written = this.reporter.maySuggest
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

export function lintVariables(analysis: Analysis, all: readonly Variables[], reporter: Reporter): void {
  const [{ globals }] = all;
  const judge = new Judge(analysis, reporter, globals);
  if (!analysis.hasOpenGlobals) judge.judge(globals);
  for (const variables of all) {
    judge.spellings(variables);
    if (variables.scope.hasFrame) continue;
    judge.judge(variables.locals);
    judge.judgeLocals(variables);
  }
}
