const MAX_ENTRIES = 512;
const MAX_CHARACTERS = 16_000_000;

/** Remembers what `make` returns for recent texts. It forgets them all when full, so its memory is bounded. */
export function cached<Made>(make: (text: string) => Made): (text: string) => Made {
  const known = new Map<string, Made>();
  let characters = 0;
  return (text) => {
    let made = known.get(text);
    if (made === undefined) {
      made = make(text);
      characters += text.length;
      // A few texts stay however long they are, so that a loop over two huge lists does not parse them in turns.
      if (known.size >= MAX_ENTRIES || (characters > MAX_CHARACTERS && known.size > 4)) {
        known.clear();
        characters = text.length;
      }
      known.set(text, made);
    }
    return made;
  };
}
