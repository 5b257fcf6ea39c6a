const n = Number(process.argv[2]);
const data = Array.from({ length: n }, (_, i) => ((i + 1) * 48271) % 1000003);
function sort(items) {
  for (let gap = n >> 1; gap > 0; gap >>= 1) {
    for (let i = gap; i < n; i++) {
      const moving = items[i];
      let j = i;
      for (; j >= gap && items[j - gap] > moving; j -= gap) items[j] = items[j - gap];
      items[j] = moving;
    }
  }
}
sort(data);
console.log(`${data[0]} ${data[1000]}`);
