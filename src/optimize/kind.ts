/** A set of the ways in which a value may be held, as bits. */
export type Kind = number;
/** An integer so far inside the safe ones that small steps cannot lead out of them in any time that a program has. */
export const SMALL = 1;
/** A number without a fraction, so without hidden digits. */
export const WHOLE = 2;
export const REAL = 4;
export const TEXT = 8;
export const LIST = 16;
export const NUMBER = SMALL | WHOLE | REAL;
export const ANY = NUMBER | TEXT | LIST;

export function isWithin(kind: Kind, allowed: Kind): boolean {
  return (kind & ~allowed) === 0;
}

export function isWhole(kind: Kind): boolean {
  return isWithin(kind, SMALL | WHOLE);
}
