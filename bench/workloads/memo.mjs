const n = Number(process.argv[2]);
const memo = Array.from({ length: n + 1 }, () => new Array(n + 1).fill(-1));
function paths(r, c) {
  if (r === 0 || c === 0) return 1;
  if (memo[r][c] < 0) memo[r][c] = (paths(r - 1, c) + paths(r, c - 1)) % 1000003;
  return memo[r][c];
}
console.log(`${paths(n, n)}`);
