import { cached } from "../cache.js";
import { fail } from "../errors.js";
import type { Zone } from "./days.js";
import { posixZone } from "./posix-zone.js";

export function offsetText(offset: number): string {
  const size = Math.abs(offset);
  const parts = [Math.floor(size / 3600), Math.floor(size / 60) % 60, ...(size % 60 ? [size % 60] : [])];
  return (offset < 0 ? "-" : "+") + parts.map((part) => `${part}`.padStart(2, "0")).join("");
}

/** Reads `+02`, `+0530` or `-03:00:00`. */
export function parseOffset(text: string): number | undefined {
  const match = /^([+-])(\d\d):?(\d\d)?:?(\d\d)?$/.exec(text);
  if (!match) return undefined;
  return (match[1] === "-" ? -1 : 1) * (+match[2] * 3600 + +(match[3] ?? 0) * 60 + +(match[4] ?? 0));
}

/** Each English locale knows the abbreviations of its own part of the world. */
const ABBREVIATING_LOCALES = ["en-US", "en-GB", "en-AU", "en-IN", "en-ZA", "en-CA"];
const OTHER_ABBREVIATIONS: Readonly<Record<string, string>> = {
  "Japan Standard Time": "JST",
  "Korean Standard Time": "KST",
  "China Standard Time": "CST",
  "Hong Kong Standard Time": "HKT",
  "Moscow Standard Time": "MSK",
};

function namedZone(timeZone: string | undefined): Zone {
  const formats = cached((style) => {
    const [locale, timeZoneName] = style.split(" ") as [string, "short"];
    return new Intl.DateTimeFormat(locale, { timeZone, timeZoneName });
  });
  const nameAt = (time: number, style: string): string =>
    formats(style)
      .formatToParts(time * 1000)
      .find((part) => part.type === "timeZoneName")?.value ?? "";
  const offset = (time: number): number => parseOffset(nameAt(time, "en-US longOffset").slice(3)) ?? 0;
  offset(0);
  return {
    offset,
    abbreviation(time) {
      for (const locale of ABBREVIATING_LOCALES) {
        const name = nameAt(time, `${locale} short`);
        if (/^[A-Z]+$/.test(name)) return name;
      }
      return OTHER_ABBREVIATIONS[nameAt(time, "en-US long")] ?? offsetText(offset(time)).replace(/00$/, "");
    },
  };
}

function engineZone(name: string | undefined): Zone | undefined {
  try {
    return namedZone(name);
  } catch {
    return undefined;
  }
}

const findZone = /* @__PURE__ */ cached((name): Zone | null => {
  const fixed = name === "GMT" || name === "UTC" ? 0 : parseOffset(name);
  if (fixed !== undefined) return { offset: () => fixed, abbreviation: () => name };
  return engineZone(name.replace(/^:/, "") || undefined) ?? posixZone(name) ?? null;
});

/** Engines take a TZ that they do not know for UTC, so it is read here. The path of a file is left to them. */
function systemZone(): Zone {
  const setting = globalThis.process?.env?.TZ ?? "";
  const name = setting.replace(/^:?(?:.*\/zoneinfo\/)?(?:posix\/|right\/)?/, "");
  const hint = "the TZ variable must be a name such as Europe/Madrid, or a POSIX rule";
  return findZone(/^\/|^localtime$/.test(name) ? "" : name) ?? fail(`time zone ${setting} not found`, hint);
}

/** The zone of an IANA name, an offset or a POSIX rule; empty text is the system's. */
export function zoneNamed(name: string): Zone {
  return name === "" ? systemZone() : (findZone(name) ?? fail(`time zone ${name} not found`));
}
