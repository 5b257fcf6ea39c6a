const days = Number(process.argv[2]), count = 500;
const accounts = Array.from({ length: count }, (_, id) => ({ balance: 1000 + (id % 7) * 250, overdrawn: 0 }));
let seed = 42, fees = 0, interest = 0, refused = 0;
for (let day = 1; day <= days; day++) {
  for (const account of accounts) {
    seed = (seed * 1103 + 12345) % 1048573;
    const amount = (seed % 20000) / 100;
    let { balance } = account;
    const kind = seed % 11 < 5 ? "deposit" : seed % 11 < 10 ? "payment" : "none";
    if (kind === "deposit") balance += amount;
    else if (kind === "payment") {
      if (balance - amount < -500.005) refused++;
      else balance -= amount;
    }
    if (day % 30 === 0) {
      if (balance < -0.005) {
        fees += 12.5;
        balance -= 12.5;
        account.overdrawn++;
      } else {
        const gain = Math.sqrt(Math.abs(balance)) * 0.01;
        interest += gain;
        balance += gain;
      }
    }
    account.balance = balance;
  }
}
const total = accounts.reduce((sum, { balance }) => sum + balance, 0);
const troubled = accounts.filter(({ overdrawn }) => overdrawn > 3).length;
console.log(`${total.toFixed(2)} ${interest.toFixed(2)} ${fees.toFixed(2)} ${refused} ${troubled}`);
