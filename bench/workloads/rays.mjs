const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const scaled = (a, k) => [a[0] * k, a[1] * k, a[2] * k];
const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const unit = (a) => scaled(a, 1 / Math.sqrt(dot(a, a)));
const centre = [0, 0.5, 4], light = unit([1, 1, -1]), n = Number(process.argv[2]);
function shade(ray) {
  const along = dot(ray, centre), gap = along * along - dot(centre, centre) + 4;
  return gap < 0 ? 0 : Math.max(0, dot(unit(minus(scaled(ray, along - Math.sqrt(gap)), centre)), light));
}
let total = 0;
for (let y = 1; y <= n; y++) for (let x = 1; x <= n; x++) total += shade(unit([x / n - 0.5, y / n - 0.5, 1]));
console.log(total.toFixed(3));
