// Times the language server as an editor meets it: from sending an edit to having the answer.
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "../tests/editor/client.js";
import { largeProgram } from "./large-program.js";
import { median, scratch } from "./processes.js";
import { heading, row, shown } from "./tables.js";

const ROUNDS = 30;
const FILE = "edited.bcl";

export async function editor() {
  const root = mkdtempSync(join(scratch, "editor-"));
  writeFileSync(join(root, "lib.blb"), "PROC helper DO END\n");
  const client = await Client.start(root);
  await client.open(FILE, `SOURCE lib.blb\n${largeProgram(2000)}`);
  const document = client.document(FILE);
  const start = document.positionAt(document.getText().indexOf("  RETURN $text", document.getText().length / 2));
  const range = { start, end: { line: start.line + 1, character: 0 } };
  // A request follows its edit at once, so its time includes reading the program again.
  const asking = (method) => (line) => client.request(method, FILE, { position: { ...start, character: line.length } });
  const cases = [
    ["diagnostics", (round) => `  RETURN $txet${round}`],
    ["diagnostics, with a bracket left open", (round) => `  RETURN [LIST ${round}`],
    ["completion", (round) => `  RETURN ${round} $t`, asking("completion")],
    ["semantic tokens", (round) => `  RETURN ${round}`, asking("semanticTokens/full")],
  ];
  heading("after an edit in 2,000 lines", "median ms", "slowest ms");
  for (const [name, lineFor, ask] of cases) {
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      const began = performance.now();
      const checked = client.change(FILE, { range, text: `${lineFor(round)}\n` });
      await (ask?.(lineFor(round)) ?? checked);
      times.push(performance.now() - began);
      await checked;
    }
    row(name, shown(median(times), 0), shown(Math.max(...times), 0));
  }
  await client.stop();
}
