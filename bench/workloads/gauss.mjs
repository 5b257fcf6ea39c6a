function fill(n) {
  const m = [];
  for (let r = 1; r <= n; r++) {
    m[r] = [0];
    for (let c = 1; c <= n; c++) m[r][c] = ((r * 7 + c * 13) % 17) + (r === c ? 20 * n : 0);
  }
  return m;
}
function eliminate(m, n) {
  for (let k = 1; k < n; k++) {
    for (let r = k + 1; r <= n; r++) {
      const factor = m[r][k] / m[k][k];
      for (let c = k; c <= n; c++) m[r][c] -= factor * m[k][c];
    }
  }
}
const n = Number(process.argv[2]);
const system = fill(n);
eliminate(system, n);
console.log(system[n][n].toFixed(4));
