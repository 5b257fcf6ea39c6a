const pile = [];
const mix = (sum, item) => (sum * 31 + item) % 1000003;
for (let at = 1, n = Number(process.argv[2]); at <= n; at++) {
  pile.push((at * 7) % 1000);
  if (at % 3 === 0) pile.push(pile.pop() + pile.pop());
}
let total;
for (let round = 0; round < 10; round++) total = pile.reduce(mix, 0);
console.log(`${total} ${pile.length}`);
