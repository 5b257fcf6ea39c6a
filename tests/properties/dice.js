function randomSource(seed) {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

export class Dice {
  constructor(seed) {
    this.random = randomSource(seed);
  }

  chance = (share) => this.random() < share;
  below = (count) => Math.floor(this.random() * count);
  pick = (items) => items[this.below(items.length)];
  oneOf = (...makers) => this.pick(makers.filter(Boolean))();
  times = (count, make) => Array.from({ length: count }, make);
}
