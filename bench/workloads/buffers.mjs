const n = Number(process.argv[2]);
let from = Array.from({ length: n + 1 }, (_, at) => at % 10);
let to = new Array(n + 1).fill(0);
for (let pass = 0; pass < 20; pass++) {
  to[0] = 0;
  to[n] = 0;
  for (let i = 1; i < n; i++) to[i] = (from[i - 1] + from[i + 1] + from[i]) % 1000;
  [from, to] = [to, from];
}
console.log(`${from[7]}`);
