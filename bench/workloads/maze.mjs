const moves = [[0, 1], [1, 0], [0, -1], [-1, 0]];
const isOpen = (x, y, n) => x >= 0 && y >= 0 && x < n && y < n && (x * 7 + y * 13 + x * y) % 11 !== 5;
function search(n) {
  const steps = Array.from({ length: n }, () => new Array(n).fill(-1)), queue = [[0, 0]];
  let farthest = 0, size = 1;
  steps[0][0] = 0;
  while (queue.length > 0) {
    const [x, y] = queue.shift();
    farthest = steps[x][y];
    for (const [dx, dy] of moves) {
      if (isOpen(x + dx, y + dy, n) && steps[x + dx][y + dy] < 0) {
        steps[x + dx][y + dy] = farthest + 1;
        size++;
        queue.push([x + dx, y + dy]);
      }
    }
  }
  return `${farthest} ${size}`;
}
console.log(search(Number(process.argv[2])));
