// The service and the parser as one module, for tests that ask too often to go through the protocol.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { folder, root } from "../support/folders.js";

const SERVICE = "completion edits fixes folding format highlighting hover outline references rename signature survey";
const modules = [...SERVICE.split(" ").map((name) => `service/${name}`), "syntax/program", "syntax/decode", "compile"];
const outfile = join(folder(), "internals.cjs");
await build({
  stdin: { contents: modules.map((name) => `export * from "./src/${name}.ts";`).join("\n"), resolveDir: root },
  bundle: true,
  platform: "node",
  outfile,
});

export default process.getBuiltinModule("node:module").createRequire(pathToFileURL(outfile))(outfile);
