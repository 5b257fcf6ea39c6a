import { cached } from "../cache.js";
import { fail } from "../errors.js";

export const DAY = 86400;

/** Times are seconds since 1970. A wall time is what a zone's clocks show, counted as if it were UTC. */
export interface Zone {
  /** Seconds east of Greenwich. */
  offset(time: number): number;
  abbreviation(time: number): string;
}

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

/** The zone of an IANA name or an offset; empty text is the system's. */
export const zoneNamed: (name: string) => Zone = /* @__PURE__ */ cached((name): Zone => {
  const fixed = name === "GMT" || name === "UTC" ? 0 : parseOffset(name);
  if (fixed !== undefined) return { offset: () => fixed, abbreviation: () => name };
  try {
    return namedZone(name.replace(/^:/, "") || undefined);
  } catch {
    return fail(`time zone ${name} not found`);
  }
});

export function checkedTime(time: number): number {
  return Math.abs(time) < 8e12 ? time : fail("integer value too large to represent");
}

export function wallDate(time: number, zone: Zone): Date {
  return new Date((time + zone.offset(checkedTime(time))) * 1000);
}

/** Tries offsets until one repeats. That settles skipped and doubled wall times the way Tcl does. */
export function timeOfWall(wall: number, zone: Zone): number {
  const tried = new Set<number>();
  let offset = zone.offset(checkedTime(wall));
  for (; !tried.has(offset); offset = zone.offset(wall - offset)) tried.add(offset);
  return wall - offset;
}

/** The wall time at which a day starts. Months count from 0; both they and days may overflow. */
export function midnight(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month, day) / 1000;
}
