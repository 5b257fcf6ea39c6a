// How a short cut gives up, from any depth, on code that must then run as it is written.
export const UNSUITED: unique symbol = Symbol("unsuited");

export function unsuited(): never {
  throw UNSUITED;
}

/** Undefined if `make` gives up. */
export function ifSuited<Made>(make: () => Made): Made | undefined {
  try {
    return make();
  } catch (thrown) {
    if (thrown !== UNSUITED) throw thrown;
    return undefined;
  }
}
