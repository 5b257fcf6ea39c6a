function swap(items, i, j) {
  const first = items[i];
  items[i] = items[j];
  items[j] = first;
}
function quick(items, low, high) {
  if (low >= high) return;
  const pivot = items[high];
  let edge = low;
  for (let i = low; i < high; i++) if (items[i] < pivot) swap(items, edge++, i);
  swap(items, edge, high);
  quick(items, low, edge - 1);
  quick(items, edge + 1, high);
}
const n = Number(process.argv[2]);
const data = [];
for (let i = 0, seed = 1; i < n; i++) {
  seed = (seed * 48271) % 2147483647;
  data[i] = seed % 1000000;
}
quick(data, 0, n - 1);
console.log(`${data[0]} ${data[1000]}`);
