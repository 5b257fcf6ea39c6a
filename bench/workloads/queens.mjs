const size = Number(process.argv[2]), column = [], rising = [], falling = [];
function place(row) {
  if (row > size) return 1;
  let ways = 0;
  for (let c = 1; c <= size; c++) {
    const up = row + c, down = row - c + size;
    if (column[c] || rising[up] || falling[down]) continue;
    column[c] = rising[up] = falling[down] = true;
    ways += place(row + 1);
    column[c] = rising[up] = falling[down] = false;
  }
  return ways;
}
console.log(String(place(1)));
