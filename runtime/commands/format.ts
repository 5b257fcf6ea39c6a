import { cached } from "../cache.js";
import { fail } from "../errors.js";
import { toInteger, toText, type Value } from "../values/value.js";
import { type Field, formatField, tooFew } from "./format-fields.js";

interface Step {
  readonly before: string;
  readonly field: Field;
  readonly takesWidth: boolean;
  readonly takesPrecision: boolean;
  /** Raised when this step is reached. */
  readonly problem: string | undefined;
}

export interface FormatTemplate {
  readonly steps: readonly Step[];
  readonly tail: string;
}

function conversionProblem(conversion: string): string | undefined {
  if (conversion === "") return "format string ended in middle of field specifier";
  return "diuoxXbcsfFeEgG".includes(conversion) ? undefined : `bad field specifier "${conversion}"`;
}

function parseTemplate(template: string): FormatTemplate {
  const steps: Step[] = [];
  let before = "";
  let done = 0;
  for (const match of template.matchAll(/%(?:%|([-+ 0#]*)(\*|\d*)(?:\.(\*|\d*))?(h|ll?)?(.?))/gsu)) {
    const [whole, flags, width, precision, size, conversion] = match;
    before += template.slice(done, match.index);
    done = match.index + whole.length;
    if (whole === "%%") {
      before += "%";
      continue;
    }
    const field: Field = {
      conversion,
      left: flags.includes("-"),
      zeros: flags.includes("0"),
      alternate: flags.includes("#"),
      plus: flags.includes("+") ? "+" : flags.includes(" ") ? " " : "",
      width: +width || 0,
      precision: precision === undefined ? -1 : +precision || 0,
      bits: size === "h" ? 16 : 64,
    };
    const problem = conversionProblem(conversion);
    steps.push({ before, field, takesWidth: width === "*", takesPrecision: precision === "*", problem });
    before = "";
  }
  return { steps, tail: before + template.slice(done) };
}

export const formatTemplate: (template: string) => FormatTemplate = /* @__PURE__ */ cached(parseTemplate);

function fill({ steps, tail }: FormatTemplate, values: readonly Value[], emptyIsZero: boolean): string {
  let text = "";
  let next = 0;
  for (const step of steps) {
    let { field } = step;
    if (step.takesWidth) {
      const width = toInteger(values[next++] ?? tooFew());
      field = { ...field, width: Math.abs(width), left: field.left || width < 0 };
    }
    if (step.takesPrecision) field = { ...field, precision: Math.max(-1, toInteger(values[next++] ?? tooFew())) };
    const value = values[next++] ?? tooFew();
    if (step.problem) fail(step.problem);
    const isZero = emptyIsZero && typeof value !== "number" && field.conversion !== "s" && toText(value) === "";
    text += step.before + formatField(field, isZero ? 0 : value);
  }
  return text + tail;
}

export function format(template: FormatTemplate, ...values: Value[]): string {
  return fill(template, values, false);
}

export function compatFormat(template: FormatTemplate, ...values: Value[]): string {
  return fill(template, values, true);
}
