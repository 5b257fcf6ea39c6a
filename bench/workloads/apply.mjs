const step = (x) => (x * 17 + 3) % 1009;
const isOdd = (x) => x % 2 === 1;
let left = Array.from({ length: Number(process.argv[2]) }, (_, at) => at + 1);
let total;
for (let round = 0; round < 10; round++) {
  const right = left.map(step);
  left = right.map(step);
  total = left.reduce((sum, x) => (isOdd(x) ? sum + x : sum), 0);
}
console.log(`${total}`);
