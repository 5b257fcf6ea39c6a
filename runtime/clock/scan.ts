import { fail } from "../errors.js";
import { addTime } from "./add.js";
import { DAY, midnight, timeOfWall, wallDate, type Zone } from "./days.js";
import { type CalendarNames, expandFormat } from "./names.js";
import { parseOffset, zoneNamed } from "./zones.js";

/** The texts that were read, by format code. */
type Fields = Record<string, string | undefined>;

const SAME_AS: Readonly<Record<string, string>> = { B: "b", A: "a", e: "d", k: "H", l: "I", N: "m", P: "p", Z: "z" };

const ZONE_HOURS: Readonly<Record<string, number>> = {
  Z: 0,
  UTC: 0,
  GMT: 0,
  WET: 0,
  WEST: 1,
  BST: 1,
  CET: 1,
  CEST: 2,
  EET: 2,
  EEST: 3,
  JST: 9,
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
};

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

function fieldPattern(code: string, names: CalendarNames): string | undefined {
  if ("dHImMSyCgVUW".includes(code)) return "\\d{1,2}";
  if (code === "b") return [...names.months, ...names.shortMonths].map(escaped).join("|");
  if (code === "a") return [...names.days, ...names.shortDays].map(escaped).join("|");
  const zone = "[+-]\\d\\d(?::?\\d\\d){0,2}|[a-z][a-z/_]*";
  return { Y: "\\d{4}", G: "\\d{4}", j: "\\d{1,3}", s: "[+-]?\\d+", u: "\\d", w: "\\d", p: "[ap]m", z: zone }[code];
}

function readFields(text: string, format: string, names: CalendarNames): Fields {
  const codes: string[] = [];
  const pattern = expandFormat(format.trim()).replace(
    /(\s|%[nt])+|%(?:[-_0^](?=[a-zA-Z]))?(.)|./gsu,
    (token, space?: string, letter?: string) => {
      if (space) return "\\s+";
      const code = letter && (SAME_AS[letter] ?? letter);
      const field = code && fieldPattern(code, names);
      if (!code || !field) return escaped(letter === "%" ? "%" : token);
      codes.push(code);
      return ` ?(${field})`;
    },
  );
  const match =
    new RegExp(`^${pattern}$`, "iu").exec(text.trim()) ?? fail("input string does not match supplied format");
  return Object.fromEntries(codes.map((code, at) => [code, match[at + 1]]));
}

function fullYear(short: string, century: string | undefined): number {
  return +short + (century ? 100 * +century : +short < 38 ? 2000 : 1900);
}

function dayOf(fields: Fields, base: Date, names: CalendarNames): number {
  const { Y, y, C, G, g, V, u, w, m, b, d, j } = fields;
  const isoYear = G ? +G : g && fullYear(g, undefined);
  if (isoYear && V && (u ?? w)) {
    const fourth = midnight(isoYear, 0, 4);
    const monday = fourth - ((new Date(fourth * 1000).getUTCDay() + 6) % 7) * DAY;
    return monday + ((+V - 1) * 7 + ((Number(u ?? w) + 6) % 7)) * DAY;
  }
  const year = Y ? +Y : y ? fullYear(y, C) : base.getUTCFullYear();
  if (j) return midnight(year, 0, +j);
  const named = [...names.months, ...names.shortMonths].findIndex((name) => name.toLowerCase() === b?.toLowerCase());
  const month = m ? +m - 1 : named < 0 ? base.getUTCMonth() : named % 12;
  // As in Tcl, a date without its day is the base date.
  return d ? midnight(year, month, +d) : Math.floor(base.getTime() / 1000 / DAY) * DAY;
}

function timeOf(fields: Fields, base: number, zone: Zone, names: CalendarNames): number {
  const { s, H, I, p, M = 0, S = 0, z } = fields;
  if (s) return +s;
  const hour = p ? (Number(I ?? H ?? 0) % 12) + (/p/i.test(p) ? 12 : 0) : Number(H ?? I ?? 0);
  const wall = dayOf(fields, wallDate(base, zone), names) + hour * 3600 + +M * 60 + +S;
  const hours = z === undefined ? undefined : ZONE_HOURS[z.toUpperCase()];
  const offset = hours === undefined ? parseOffset(z ?? "") : hours * 3600;
  return offset === undefined ? timeOfWall(wall, z ? zoneNamed(z) : zone) : wall - offset;
}

export function scanTime(text: string, format: string, base: number, zone: Zone, names: CalendarNames): number {
  return timeOf(readFields(text, format, names), base, zone, names);
}

const DATE = "(?:(?<Y>\\d{4})-(?<m>\\d\\d?)-(?<d>\\d\\d?)|(?<word>now|today|tomorrow|yesterday))";
const TIME =
  "(?<H>\\d\\d?):(?<M>\\d\\d)(?::(?<S>\\d\\d)(?:\\.\\d+)?)?(?: ?(?<p>[ap]m))?(?: ?(?<z>z|utc|gmt|[+-]\\d\\d:?\\d\\d))?";
const SHIFT = "([+-]?) ?(\\d+) ?(second|minute|hour|day|week|month|year)s?( ago)?";

/** Spells out ISO's compact forms, `19700102` and `19700102T030405`. */
function withSeparators(text: string): string {
  return text
    .replace(/^(\d{4})(\d\d)(\d\d)(?=$|\d{6}(?!\d)|[ T])(?! (?:sec|min|hour|day|week|month|year))/i, "$1-$2-$3")
    .replace(/^(\d{4}-\d\d-\d\d)[ T]?(\d\d)(\d\d)(\d\d)(?!\d| ?(?:sec|min|hour|day|week|month|year))/i, "$1 $2:$3:$4");
}

/** ISO dates and times, day words and shifts such as `+2 days`. */
export function scanFreeForm(text: string, base: number, zone: Zone, names: CalendarNames): number {
  const tidy = withSeparators(text.trim().replace(/\s+/g, " "));
  const whole = new RegExp(`^${DATE}?(?:[ T]?${TIME})?(?<shifts>(?: ?${SHIFT})*)$`, "i").exec(tidy);
  const fields: Fields = (tidy && whole?.groups) || fail(`unable to convert date-time string "${text}"`);
  const word = fields.word?.toLowerCase();
  const isDay = word === "tomorrow" || word === "yesterday";
  // As in Tcl, a shift by days or more starts from midnight.
  let time =
    fields.Y || fields.H || isDay || /day|week|month|year/i.test(fields.shifts ?? "")
      ? timeOf(fields, base, zone, names)
      : base;
  if (isDay) time = addTime(time, word === "tomorrow" ? 1 : -1, "day", zone);
  for (const [, sign, count, unit, ago] of (fields.shifts ?? "").matchAll(new RegExp(SHIFT, "gi"))) {
    time = addTime(time, (sign === "-") === !ago ? -count : +count, unit, zone);
  }
  return time;
}
