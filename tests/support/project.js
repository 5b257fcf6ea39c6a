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
