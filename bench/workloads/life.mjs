const size = Number(process.argv[2]);
let seed = 1, alive;
const cell = Array.from({ length: size }, () => Array.from({ length: size }, () => +((seed = (seed * 16807) % 2147483647) % 3 === 0)));
function neighbours(r, c) {
  let count = 0;
  for (let dr = -1; dr <= 1; dr++) {
    const row = cell[(r + dr + size) % size];
    for (let dc = -1; dc <= 1; dc++) count += row[(c + dc + size) % size];
  }
  return count - cell[r][c];
}
function step() {
  const next = [];
  for (let r = 0; r < size; r++) {
    next.push([]);
    for (let c = 0; c < size; c++) {
      const n = neighbours(r, c);
      next[r].push(+(n === 3 || (n === 2 && cell[r][c] === 1)));
    }
  }
  let alive = 0;
  for (let r = 0; r < size; r++) for (let c = 0; c < size; c++) alive += cell[r][c] = next[r][c];
  return alive;
}
for (let generation = 0; generation < 60; generation++) alive = step();
console.log(String(alive));
