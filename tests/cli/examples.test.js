import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bcl, node } from "../support/cli.js";
import { folder, root } from "../support/folders.js";

const EXPECTED = {
  "countdown.bcl": "3\n2\n1\nLift-off\n",
  "fibonacci.bcl": [0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55].map((value, n) => `fib(${n}) = ${value}\n`).join(""),
  "grades.bcl": "Begoña   8.00 passes\nIñaki    4.00 fails\n",
  "life.bcl": "········\n········\n···■····\n····■···\n··■■■···\n········\n········\n········\n",
  "word-count.bcl": "the          3 ###\naño          2 ##\ncat          1 #\n",
  "report/expenses.bcl": `Trip of Friday, 17 May 2024
Train            84.30
Hotel           210.00
Café              7.85
----------------------
Total           302.15
`,
};

test.each([...readdirSync(join(root, "examples")).filter((name) => name.endsWith(".bcl")), "report/expenses.bcl"])(
  "%s",
  (name) => {
    const [cwd, path, input] = [folder(), join(root, "examples", name), "The cat, the año.\n\nTHE AÑO"];
    const expected = { status: 0, out: EXPECTED[name], err: "" };
    expect(bcl(cwd, [path], input)).toEqual(expected);
    bcl(cwd, ["build", path, "-o", "out.js"]);
    expect(node(cwd, ["out.js"], input)).toEqual(expected);
  },
);

const workloads = join(root, "bench/workloads");
const SIZES = {
  "flips.mjs": "6",
  "insertion.mjs": "1200",
  "library.mjs": "1200",
  "mergesort.mjs": "1200",
  "queens.mjs": "6",
  "quick.mjs": "1200",
};

test.each(readdirSync(workloads).filter((name) => name.endsWith(".mjs")))(
  "the workload beside %s prints the same",
  (twin) => {
    const [cwd, size] = [folder(), SIZES[twin] ?? "24"];
    expect(bcl(cwd, [join(workloads, twin.replace(".mjs", ".bcl")), size])).toEqual(
      node(cwd, [join(workloads, twin), size]),
    );
  },
);
