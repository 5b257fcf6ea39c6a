import { DAY, midnight, wallDate, type Zone } from "./days.js";
import { type CalendarNames, expandFormat } from "./names.js";
import { offsetText } from "./zones.js";

function dayOfYear(date: Date): number {
  return Math.floor((date.getTime() / 1000 - midnight(date.getUTCFullYear(), 0, 1)) / DAY);
}

const zeros = (n: number, width = 2): string => `${n}`.padStart(width, "0");
const spaces = (n: number): string => `${n}`.padStart(2);

/** As in the C library: `-` drops the padding, `_` and `0` choose it, and `^` gives capitals. */
function withFlag(text: string, flag: string | undefined): string {
  if (flag === undefined) return text;
  if (flag === "^") return text.toUpperCase();
  return text.replace(/^[0 ]+(?=\d)/, (padding) =>
    (flag === "-" ? "" : flag === "_" ? " " : "0").repeat(padding.length),
  );
}

export function formatTime(time: number, format: string, zone: Zone, names: CalendarNames): string {
  const date = wallDate(time, zone);
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()];
  const [hour, weekday] = [date.getUTCHours(), date.getUTCDay()];
  const sinceMonday = (weekday + 6) % 7;
  // An ISO week belongs to the year of its Thursday.
  const thursday = new Date(date.getTime() + (3 - sinceMonday) * DAY * 1000);
  const codes: Readonly<Record<string, () => string | number>> = {
    a: () => names.shortDays[weekday],
    A: () => names.days[weekday],
    b: () => names.shortMonths[month],
    B: () => names.months[month],
    C: () => zeros(Math.floor(year / 100)),
    d: () => zeros(day),
    e: () => spaces(day),
    g: () => zeros(thursday.getUTCFullYear() % 100),
    G: () => zeros(thursday.getUTCFullYear(), 4),
    H: () => zeros(hour),
    I: () => zeros(hour % 12 || 12),
    j: () => zeros(dayOfYear(date) + 1, 3),
    k: () => spaces(hour),
    l: () => spaces(hour % 12 || 12),
    m: () => zeros(month + 1),
    M: () => zeros(date.getUTCMinutes()),
    n: () => "\n",
    N: () => spaces(month + 1),
    p: () => (hour < 12 ? "AM" : "PM"),
    P: () => (hour < 12 ? "am" : "pm"),
    s: () => time,
    S: () => zeros(date.getUTCSeconds()),
    t: () => "\t",
    u: () => sinceMonday + 1,
    U: () => zeros(Math.floor((dayOfYear(date) + 7 - weekday) / 7)),
    V: () => zeros(Math.floor(dayOfYear(thursday) / 7) + 1),
    w: () => weekday,
    W: () => zeros(Math.floor((dayOfYear(date) + 7 - sinceMonday) / 7)),
    y: () => zeros(year % 100),
    Y: () => zeros(year, 4),
    z: () => offsetText(zone.offset(time)),
    Z: () => zone.abbreviation(time),
    "%": () => "%",
  };
  return expandFormat(format).replace(/%([-_0^](?=[a-z]))?(.)/gis, (code, flag: string | undefined, letter: string) =>
    codes[letter] ? withFlag(`${codes[letter]()}`, flag) : code,
  );
}
