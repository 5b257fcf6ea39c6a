const a = (i, j) => 1 / (((i + j) * (i + j + 1)) / 2 + i + 1);
const n = Number(process.argv[2]), u = new Array(n).fill(1), t = [];
function times(from, to, flip) {
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let j = 0; j < n; j++) sum += (flip ? a(j, i) : a(i, j)) * from[j];
    to[i] = sum;
  }
}
for (let round = 0; round < 10; round++) {
  times(u, t, false);
  times(t, u, true);
}
console.log(u[3].toFixed(4));
