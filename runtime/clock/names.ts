import { cached } from "../cache.js";

export interface CalendarNames {
  readonly months: readonly string[];
  readonly shortMonths: readonly string[];
  readonly days: readonly string[];
  readonly shortDays: readonly string[];
}

function englishNames(): CalendarNames {
  const months = "January February March April May June July August September October November December".split(" ");
  const days = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
  const shorten = (name: string): string => name.slice(0, 3);
  return { months, days, shortMonths: months.map(shorten), shortDays: days.map(shorten) };
}

function localNames(locale: string): CalendarNames {
  const names = (count: number, options: Intl.DateTimeFormatOptions, date: (at: number) => number): string[] => {
    const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC", calendar: "gregory" });
    return Array.from({ length: count }, (_, at) => format.format(date(at)).replace(/\.$/, ""));
  };
  const month = (at: number): number => Date.UTC(2023, at, 1);
  // 2023 began on a Sunday.
  const day = (at: number): number => Date.UTC(2023, 0, at + 1);
  return {
    months: names(12, { month: "long" }, month),
    shortMonths: names(12, { month: "short" }, month).map((name) => (name === "sept" ? "sep" : name)),
    days: names(7, { weekday: "long" }, day),
    shortDays: names(7, { weekday: "short" }, day),
  };
}

/** The names in a locale such as `es_ES`. As in Tcl, an unknown locale has the English ones. */
export const calendarNames: (locale: string) => CalendarNames = /* @__PURE__ */ cached((locale): CalendarNames => {
  const [, language, region] = /^(?!en)([a-z]{2,3})(?:[_-]([a-z]{2}))?(?![a-z])/i.exec(locale) ?? [];
  const tag = region ? `${language}-${region}` : language;
  return tag && Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0 ? localNames(tag) : englishNames();
});

const COMPOSITES: Readonly<Record<string, string>> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%Y",
  F: "%Y-%m-%d",
  h: "%b",
  r: "%I:%M:%S %P",
  R: "%H:%M",
  T: "%H:%M:%S",
  x: "%m/%d/%Y",
  X: "%H:%M:%S",
  "+": "%a %b %e %H:%M:%S %Z %Y",
};

/** Spells out the codes that stand for several others. */
export function expandFormat(format: string): string {
  return format.replace(/%(.)/gs, (code, letter: string) => COMPOSITES[letter] ?? code);
}
