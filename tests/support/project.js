import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { writeFiles } from "./folders.js";

/** A folder inside the project where the packed package and the bundlers are installed. */
export function project(files) {
  const path = mkdtempSync(join(inject("installed"), "app-"));
  writeFiles(path, files);
  return path;
}

export const tool = (name) => join(inject("installed"), "node_modules/.bin", name);

export const TAX = {
  "src/tax.bcl": `SOURCE lib/rates.blb
PROC gross WITH net DO
  SET rate [rateFor standard]
  SET Label "net $net"
  SET total [EXPR $net * (1 + $rate)]
  IF $total < $net THEN ERROR "$Label at $rate" END
  RETURN $total
END
`,
  "src/lib/rates.blb": `SET rates(standard) 0.25
PROC rateFor WITH kind DO
  GLOBAL rates
  RETURN $rates($kind)
END
`,
};

/** Each file needs the options in its query, and `QUERIES_PRINT` is what `QUERIES_MAIN` then prints. */
export const QUERIES = {
  "src/loose.bcl": "SET g 1\nPROC p DO RETURN <$g> END",
  "src/greet.bcl": 'PUTS "Hello, [user]"',
  "src/stock.bcl": "PROC inStock WITH item DO RETURN [EXPR [fetchCount $item] > 0] END",
};
export const QUERIES_MAIN = `import { p } from "./loose.bcl?compat";
import greet from "./greet.bcl?lazy&commands=user";
import stock from "./stock.bcl?asyncCommands=fetchCount";
console.log(p());
greet.create({ commands: { user: () => "Ana" } });
stock.create({ commands: { fetchCount: async () => 3 } }).procs.inStock("tea").then(console.log);`;
export const QUERIES_PRINT = "<1>\nHello, Ana\n1\n";

/** With a backtracking engine, this never ends. */
export const NESTED_REPETITION = "PUTS [REGEXP '^(a+)+$' [STRING REPEAT a 200]b]";
