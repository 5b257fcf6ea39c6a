const heap = [0];
let size = 0;
function insert(value) {
  let at = ++size;
  for (let parent; at > 1 && heap[(parent = at >> 1)] > value; at = parent) heap[at] = heap[parent];
  heap[at] = value;
}
function takeLeast() {
  const least = heap[1], moving = heap[size--];
  let at = 1;
  while (2 * at <= size) {
    let child = 2 * at;
    if (child < size && heap[child + 1] < heap[child]) child++;
    if (moving <= heap[child]) break;
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = moving;
  return least;
}
for (let at = 0, seed = 3, n = Number(process.argv[2]); at < n; at++) insert((seed = (seed * 16807) % 2147483647) / 2147483647);
let sum = 0;
while (size > 0) sum = sum * 0.5 + takeLeast();
console.log(sum.toFixed(8));
