// Zones that are written as a POSIX rule, such as `CET-1CEST,M3.5.0,M10.5.0/3`.
import { DAY, midnight, type Zone } from "./days.js";

function rulePattern(): RegExp {
  const name = "([a-z]{3,}|<[\\da-z+-]+>)";
  const time = "([+-]?\\d{1,3}(?::\\d\\d?){0,2})";
  const change = `,(M(?:1[0-2]|0?[1-9])\\.[1-5]\\.[0-6]|J?\\d{1,3})(?:/${time})?`;
  return new RegExp(`^${name}${time}(?:${name}${time}?(?:${change}${change})?)?$`, "i");
}

function secondsOf(time: string): number {
  const [hours, minutes = 0, seconds = 0] = time.replace(/^[+-]/, "").split(":").map(Number);
  return (time[0] === "-" ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}

/** `Mm.w.d` is weekday d of week w (5 is the last) in month m. `Jn` counts from 1 and skips 29 February; `n` counts from 0. */
function dayOfChange(rule: string, year: number): number {
  if (rule[0] === "J")
    return +rule.slice(1) < 60 ? midnight(year, 0, +rule.slice(1)) : midnight(year, 2, +rule.slice(1) - 59);
  if (rule[0] !== "M") return midnight(year, 0, +rule + 1);
  const [month, week, weekday] = rule.slice(1).split(".").map(Number);
  const first = midnight(year, month - 1, 1);
  const day = first + (((weekday - new Date(first * 1000).getUTCDay() + 7) % 7) + 7 * (week - 1)) * DAY;
  return day < midnight(year, month, 1) ? day : day - 7 * DAY;
}

/** Undefined if the text is no such rule. Without dates, summer time follows the rule of the United States. */
export function posixZone(rule: string): Zone | undefined {
  const match = rulePattern().exec(rule);
  if (!match) return undefined;
  const [, winterName, west, summerName, summerWest, from = "M3.2.0", fromTime = "2", to = "M11.1.0", toTime = "2"] =
    match;
  const winter = 0 - secondsOf(west);
  const summer = summerWest ? 0 - secondsOf(summerWest) : winter + 3600;
  const isSummer = (time: number): boolean => {
    if (!summerName) return false;
    const year = new Date((time + winter) * 1000).getUTCFullYear();
    const start = dayOfChange(from.toUpperCase(), year) + secondsOf(fromTime) - winter;
    const end = dayOfChange(to.toUpperCase(), year) + secondsOf(toTime) - summer;
    return start < end ? time >= start && time < end : time >= start || time < end;
  };
  return {
    offset: (time) => (isSummer(time) ? summer : winter),
    abbreviation: (time) => (isSummer(time) ? summerName : winterName).replace(/[<>]/g, ""),
  };
}
