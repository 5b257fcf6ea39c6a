// A page that reaches BCL in each way that Vite has, with `plugins: [bcl()]` alone.
import { expect } from "vitest";
import { newPage, serve } from "./browser.js";
import { execute, PATIENTLY } from "./cli.js";
import { project, QUERIES, QUERIES_MAIN, QUERIES_PRINT, TAX, tool } from "./project.js";

const WHOLE_APP = {
  ...TAX,
  ...QUERIES,
  "package.json": '{ "type": "module" }',
  "vite.config.js": 'import bcl from "bcl-js/vite";\nexport default { plugins: [bcl()] };',
  "index.html": '<link rel="icon" href="data:,"><script type="module" src="/src/main.js"></script>',
  "node_modules/halves/package.json": '{ "name": "halves", "version": "1.0.0", "type": "module", "main": "index.js" }',
  "node_modules/halves/index.js": 'export { half } from "./half.bcl";\nexport { p } from "./loose.bcl?compat";',
  "node_modules/halves/half.bcl": "PROC half WITH n DO RETURN [EXPR $n / 2] END",
  "node_modules/halves/loose.bcl": "SET g loose\nPROC p DO RETURN $g END",
  "src/worker.js": 'import { gross } from "./tax.bcl";\npostMessage(`worker ${gross(100)}`);',
  "src/by-url.bcl": "PUTS by-url",
  "src/by-query.bcl": "PUTS by-query",
  "src/text.bcl": "not BCL [",
  "src/queries.js": QUERIES_MAIN,
  "src/main.js": `import { BclError } from "bcl-js/runtime";
    import { half, p } from "halves";
    import "./queries.js";
    import ByQuery from "./by-query.bcl?worker";
    import text from "./text.bcl?raw";
    import url from "./text.bcl?url";
    try { half("x"); } catch (error) { console.log("dependency", half(8), p(), error instanceof BclError); }
    new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => console.log(data);
    new Worker(new URL("./by-url.bcl", import.meta.url), { type: "module" });
    new ByQuery();
    console.log("raw", text);
    fetch(url).then(async (response) => console.log("url", await response.text()));`,
};

const WHOLE_APP_LOGS = [
  ...QUERIES_PRINT.trimEnd().split("\n"),
  "dependency 4 loose true",
  "worker 125",
  "by-url",
  "by-query",
  "raw not BCL [",
  "url not BCL [",
]
  .map((line) => `log: ${line}`)
  .sort();

export async function expectWholeAppToRun(verb) {
  const cwd = project(WHOLE_APP);
  if (verb === "preview") expect(execute(cwd, tool("vite"), ["build"])).toMatchObject({ status: 0, err: "" });
  const { page, logs } = await newPage();
  await page.goto(await serve(cwd, tool("vite"), [verb]));
  await expect.poll(() => logs.toSorted(), PATIENTLY).toEqual(WHOLE_APP_LOGS);
}
