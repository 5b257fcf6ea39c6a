import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/folders.js";

/** The text of each BCL file in examples/, by its path from the checkout. */
export const examples = Object.fromEntries(
  readdirSync(join(root, "examples"), { recursive: true })
    .filter((name) => /\.(bcl|blb)$/i.test(name) && !name.includes("node_modules"))
    .map((name) => [`examples/${name}`, readFileSync(join(root, "examples", name), "utf8")]),
);
