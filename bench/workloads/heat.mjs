const n = Number(process.argv[2]);
const t = Array.from({ length: n + 1 }, (_, y) => Array.from({ length: n + 1 }, (_, x) => (y === 1 ? 100 : (y + x) / 50)));
function sweep() {
  let change = 0;
  for (let y = 2; y < n; y++) {
    for (let x = 2; x < n; x++) {
      const mean = (t[y - 1][x] + t[y + 1][x] + t[y][x - 1] + t[y][x + 1]) / 4;
      change = Math.max(change, Math.abs(mean - t[y][x]));
      t[y][x] = mean;
    }
  }
  return change;
}
let change;
for (let pass = 0; pass < 200; pass++) change = sweep();
console.log(`${t[9][9].toFixed(6)} ${change.toFixed(6)}`);
