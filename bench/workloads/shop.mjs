const stock = new Map(), till = { cash: 0, orders: 0 }, skus = [];
function sell(sku, count) {
  const article = stock.get(sku);
  if (article.left < count) {
    article.left += 50;
    till.orders++;
  }
  article.left -= count;
  article.sold += count;
  till.cash += count * article.price;
}
for (let at = 0; at < 2000; at++) {
  skus.push(`art-${at}`);
  stock.set(skus[at], { left: 20, sold: 0, price: 1 + (at % 40) / 4 });
}
for (let sale = 0, seed = 5, n = Number(process.argv[2]); sale < n; sale++) {
  seed = (seed * 16807) % 2147483647;
  sell(skus[seed % 2000], 1 + (seed % 7));
}
console.log(`${till.cash.toFixed(2)} ${till.orders} ${stock.get("art-7").sold}`);
