function sorted(given) {
  const items = given.slice();
  for (let i = 1; i < items.length; i++) {
    const moving = items[i];
    let j = i;
    for (; j > 0 && items[j - 1] > moving; j--) items[j] = items[j - 1];
    items[j] = moving;
  }
  return items;
}
console.log(String(sorted(Array.from({ length: Number(process.argv[2]) }, (_, at) => ((at + 1) * 7919) % 10007))[100]));
