const known = new Map([[1, 1]]);
function chain(n) {
  let length = known.get(n);
  if (length === undefined) known.set(n, (length = 1 + chain(n % 2 ? 3 * n + 1 : n / 2)));
  return length;
}
let best = 0;
for (let start = 1, n = Number(process.argv[2]); start <= n; start++) best = Math.max(best, chain(start));
console.log(String(best));
