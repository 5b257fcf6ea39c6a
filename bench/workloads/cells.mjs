const cell = (matrix, row, column) => matrix[row][column];
function setCell(matrix, row, column, value) {
  matrix[row] ??= [0];
  matrix[row][column] = value;
}
function multiply(left, right, product, n) {
  for (let i = 1; i <= n; i++) {
    for (let j = 1; j <= n; j++) {
      let sum = 0;
      for (let k = 1; k <= n; k++) sum += cell(left, i, k) * cell(right, k, j);
      setCell(product, i, j, sum);
    }
  }
}
const n = Number(process.argv[2]);
const [a, b, c] = [[], [], []];
for (let i = 1; i <= n; i++) {
  for (let j = 1; j <= n; j++) {
    setCell(a, i, j, (i + j) % 7);
    setCell(b, i, j, (i * j) % 5);
  }
}
multiply(a, b, c, n);
console.log(`${cell(c, 2, 3)} ${cell(c, n, 1)}`);
