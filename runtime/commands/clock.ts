import { addTime } from "../clock/add.js";
import { formatTime } from "../clock/format.js";
import { calendarNames } from "../clock/names.js";
import { scanFreeForm, scanTime } from "../clock/scan.js";
import { zoneNamed } from "../clock/zones.js";
import type { Context } from "../context.js";
import { fail } from "../errors.js";
import { now } from "../hosts/access.js";
import { booleanValue, numericValue, toInteger, type Value } from "../values/value.js";

interface ClockOptions {
  FORMAT?: string;
  BASE?: string;
  TIMEZONE: string;
  LOCALE: string;
}

function parseOptions(words: readonly string[], allowed: readonly string[]): ClockOptions {
  const options: ClockOptions = { TIMEZONE: "", LOCALE: "" };
  for (let at = 0; at < words.length; at++) {
    const option = words[at].toUpperCase();
    if (option === "GMT") {
      const given = booleanValue(words[at + 1] ?? "");
      if (given !== undefined) at++;
      if (given ?? true) options.TIMEZONE = "GMT";
    } else if (option === "TIMEZONE" || option === "LOCALE" || allowed.includes(option)) {
      options[option as keyof ClockOptions] = words[++at] ?? fail(`missing value for "${words[at - 1]}"`);
    } else if (at === 0 && allowed.includes("FORMAT")) options.FORMAT = words[0];
    else fail(`bad option "${words[at]}": must be ${[...allowed, "GMT", "LOCALE"].join(", ")}, or TIMEZONE`);
  }
  return options;
}

export const clockSeconds = (bcl: Context): number => Math.floor(now(bcl) / 1000);
export const clockMilliseconds = (bcl: Context): number => Math.floor(now(bcl));
export const clockMicroseconds = (bcl: Context): number => Math.floor(now(bcl) * 1000);

export function clockFormat(time: Value, ...words: string[]): string {
  const { FORMAT = "%a %b %d %H:%M:%S %Z %Y", TIMEZONE, LOCALE } = parseOptions(words, ["FORMAT"]);
  return formatTime(toInteger(time), FORMAT, zoneNamed(TIMEZONE), calendarNames(LOCALE));
}

export function clockScan(bcl: Context, text: string, ...words: string[]): number {
  const { FORMAT, BASE, TIMEZONE, LOCALE } = parseOptions(words, ["BASE", "FORMAT"]);
  const setting = [toInteger(BASE ?? clockSeconds(bcl)), zoneNamed(TIMEZONE), calendarNames(LOCALE)] as const;
  return FORMAT === undefined ? scanFreeForm(text, ...setting) : scanTime(text, FORMAT, ...setting);
}

export function clockAdd(time: Value, ...words: string[]): number {
  let shifts = 0;
  while (shifts + 1 < words.length && numericValue(words[shifts]) !== undefined) shifts += 2;
  const zone = zoneNamed(parseOptions(words.slice(shifts), []).TIMEZONE);
  let sum = toInteger(time);
  for (let at = 0; at < shifts; at += 2) sum = addTime(sum, toInteger(words[at]), words[at + 1], zone);
  return sum;
}
