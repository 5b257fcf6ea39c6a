import { readFileSync, rmSync, writeFileSync } from "node:fs";

function writeLog(path, n) {
  const methods = ["GET", "get", "POST", "GET", "put"], sections = ["shop", "blog", "api", "help", "search"];
  const statuses = [200, 200, 200, 304, 404, 200, 500], lines = [];
  for (let i = 1, seed = 7; i <= n; i++) {
    seed = (seed * 16807) % 2147483647;
    if (i % 1000 === 0) lines.push("# rotated");
    const url = `/${sections[seed % 5]}/item${seed % 997}?ref=mail`;
    lines.push(`  10.0.${seed % 13}.${seed % 251} ${methods[(seed % 25) % 5]} ${url} ${statuses[seed % 7]} ${seed % 9000}`);
  }
  writeFileSync(path, `${lines.join("\n")}\n`);
}

function summarize(path) {
  const clients = new Set(), methods = new Map(), hits = new Map(), bytes = new Map();
  const add = (map, key, amount) => map.set(key, (map.get(key) ?? 0) + amount);
  let errors = 0;
  for (const raw of readFileSync(path, "utf8").split("\n")) {
    const line = raw.trim();
    if (line === "" || line[0] === "#") continue;
    const fields = line.split(" ");
    clients.add(fields[0]);
    add(methods, fields[1].toUpperCase(), 1);
    if (Number(fields[3]) >= 400) errors++;
    const match = /^\/([a-z]+)\/item(\d+)/.exec(fields[2]);
    if (match) {
      add(hits, match[1], 1);
      add(bytes, match[1], Number(fields[4]));
    }
  }
  for (const section of [...hits.keys()].sort()) {
    console.log(`${section.padEnd(8)} ${String(hits.get(section)).padStart(8)} ${String(bytes.get(section)).padStart(12)}`);
  }
  console.log(`${clients.size} ${methods.get("GET")} ${errors}`);
}

writeLog("access.log", Number(process.argv[2]));
summarize("access.log");
rmSync("access.log");
