function shortest(n) {
  const way = Array.from({ length: n + 1 }, (_, from) => Array.from({ length: n + 1 }, (_, to) => (from === to ? 0 : 1 + ((from * 37 + to * 91) % 1000))));
  for (let k = 1; k <= n; k++) {
    for (let i = 1; i <= n; i++) {
      for (let j = 1; j <= n; j++) {
        const via = way[i][k] + way[k][j];
        if (via < way[i][j]) way[i][j] = via;
      }
    }
  }
  return `${way[1][n]} ${way[7][3]}`;
}
console.log(shortest(Number(process.argv[2])));
