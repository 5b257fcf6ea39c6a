import { fail } from "../errors.js";
import { checkedTime, DAY, midnight, timeOfWall, wallDate, type Zone } from "./days.js";

/** Calendar units keep the time of day across a change of offset, and months stop at their last day. */
export function addTime(time: number, count: number, unit: string, zone: Zone): number {
  const name = unit.toLowerCase().replace(/s$/, "");
  if (name === "second" || name === "minute" || name === "hour") {
    return checkedTime(time + count * (name === "hour" ? 3600 : name === "minute" ? 60 : 1));
  }
  const date = wallDate(time, zone);
  const wall = date.getTime() / 1000;
  if (name === "day" || name === "week") return timeOfWall(wall + count * DAY * (name === "week" ? 7 : 1), zone);
  if (name !== "month" && name !== "year") {
    fail(`unknown unit "${unit}", must be years, months, weeks, days, hours, minutes or seconds`);
  }
  const year = date.getUTCFullYear();
  const month = date.getUTCMonth() + count * (name === "year" ? 12 : 1);
  const day = Math.min(midnight(year, month, date.getUTCDate()), midnight(year, month + 1, 0));
  return timeOfWall(day + wall - Math.floor(wall / DAY) * DAY, zone);
}
