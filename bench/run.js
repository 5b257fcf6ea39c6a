// Usage: node bench/run.js [section…] [workload…]. Prints Markdown tables; times compare only within one run.
import { cpus } from "node:os";
import { compile, size, start } from "./costs.js";
import { editor } from "./editor.js";
import { hasTcl, pick } from "./processes.js";
import { growth, modes, scale, speed } from "./workloads.js";

const sections = { speed, modes, growth, scale, start, size, compile, editor };

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}${hasTcl ? "" : "; tclsh is missing"}`);
for (const name of pick(Object.keys(sections))) await sections[name]();
