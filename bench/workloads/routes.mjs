const costs = [], towns = [], roads = [];
let size = 0;

function push(cost, town) {
  let at = ++size;
  for (let parent; at > 1 && costs[(parent = Math.trunc(at / 2))] > cost; at = parent) {
    costs[at] = costs[parent];
    towns[at] = towns[parent];
  }
  costs[at] = cost;
  towns[at] = town;
}

function pop() {
  const best = [costs[1], towns[1]], cost = costs[size], town = towns[size];
  size--;
  let at = 1;
  while (at * 2 <= size) {
    let child = at * 2;
    if (child < size && costs[child + 1] < costs[child]) child++;
    if (cost <= costs[child]) break;
    costs[at] = costs[child];
    towns[at] = towns[child];
    at = child;
  }
  costs[at] = cost;
  towns[at] = town;
  return best;
}

const minutes = (kind, km) => (kind === "motorway" ? km : kind === "road" ? km * 2 : km * 3 + 5);

function build(n) {
  const kinds = ["motorway", "road", "lane"];
  for (let from = 0, seed = 3; from < n; from++) {
    roads.push([[(from + 1) % n, "lane", 9]]);
    for (let i = 0; i < 3; i++) {
      seed = (seed * 16807) % 2147483647;
      roads[from].push([seed % n, kinds[seed % 3], 1 + (seed % 40)]);
    }
  }
}

function totalFrom(start) {
  const done = new Set();
  let total = 0;
  size = 0;
  push(0, start);
  while (size > 0) {
    const [cost, town] = pop();
    if (done.has(town)) continue;
    done.add(town);
    total += cost;
    for (const [next, kind, km] of roads[town]) if (!done.has(next)) push(cost + minutes(kind, km), next);
  }
  return total;
}

build(Number(process.argv[2]));
for (let start = 0; start < 10; start++) console.log(String(totalFrom(start)));
