import { fail } from "../errors.js";

export const DAY = 86400;

/** Times are seconds since 1970. A wall time is what a zone's clocks show, counted as if it were UTC. */
export interface Zone {
  /** Seconds east of Greenwich. */
  offset(time: number): number;
  abbreviation(time: number): string;
}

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
