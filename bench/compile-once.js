// One timing in a fresh process: `compile FILE` or `reprint FILE`. It prints milliseconds and peak megabytes.
import { readFileSync, writeFileSync } from "node:fs";
import { parse } from "acorn";
import { generate } from "astring";
import { compile } from "../dist/index.js";

const [task, path] = process.argv.slice(2);
const text = readFileSync(task === "compile" ? path : `${path}.js`, "utf8");
const start = performance.now();
const result =
  task === "compile" ? compile(text) : generate(parse(text, { ecmaVersion: "latest", sourceType: "module" }));
const time = performance.now() - start;
if (task === "compile") writeFileSync(`${path}.js`, result.code);
console.log(JSON.stringify({ time, memory: process.resourceUsage().maxRSS / 1024 }));
