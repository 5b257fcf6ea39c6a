function add(at, key) {
  if (!at) return { key, left: null, right: null };
  if (key < at.key) at.left = add(at.left, key);
  else at.right = add(at.right, key);
  return at;
}
const height = (at) => (at ? 1 + Math.max(height(at.left), height(at.right)) : 0);
let root = null;
for (let at = 0, seed = 11, n = Number(process.argv[2]); at < n; at++) root = add(root, (seed = (seed * 16807) % 2147483647) % 1000000);
console.log(String(height(root)));
