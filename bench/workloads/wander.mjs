function walk(steps) {
  const visits = Array.from({ length: 201 }, () => new Array(201).fill(0));
  let [x, y, seed, squares] = [0, 0, 1, 0];
  for (let step = 1; step <= steps; step++) {
    seed = (seed * 75) % 65537;
    const way = seed % 4;
    if (way === 0) x = Math.min(x + 1, 100);
    else if (way === 1) x = Math.max(x - 1, -100);
    else if (way === 2) y = Math.min(y + 1, 100);
    else y = Math.max(y - 1, -100);
    if (visits[x + 100][y + 100]++ === 0) squares++;
  }
  return `${squares} ${visits[x + 100][y + 100]}`;
}
console.log(walk(Number(process.argv[2])));
