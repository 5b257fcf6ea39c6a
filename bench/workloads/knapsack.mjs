const items = Array.from({ length: 600 }, (_, at) => ({ weight: 50 + (((at + 1) * 37) % 400), price: 10 + (((at + 1) * 91) % 700) }));
function best(limit) {
  const value = new Array(limit + 1).fill(0);
  for (const { weight, price } of items) {
    for (let room = limit; room >= weight; room--) {
      const taken = value[room - weight] + price;
      if (taken > value[room]) value[room] = taken;
    }
  }
  return value[limit];
}
console.log(String(best(Number(process.argv[2]))));
