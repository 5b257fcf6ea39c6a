import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { PATIENTLY } from "../support/cli.js";
import { folder, writeFiles } from "../support/folders.js";
import { Client } from "./client.js";

async function editorOn(files, params, root = folder(files)) {
  const client = await Client.start(root, params);
  onTestFinished(async () => expect(await client.stop()).toBe(0));
  return client;
}

const brief = (diagnostics) =>
  diagnostics?.map(({ code, range: { start } }) => `${code} ${start.line}:${start.character}`);
const shown = (client, name) => expect.poll(() => brief(client.published.get(name)?.diagnostics), PATIENTLY);
const LIBRARY = {
  "main.bcl": "PROC log WITH m DO END\nSOURCE lib/a.blb\nwork 1",
  "lib/a.blb": "PROC work WITH n DO log $n END",
};

test("they follow unsaved text, with their hints and related places", async () => {
  const client = await editorOn({ "a.bcl": "PUTS saved" });
  expect(await client.open("a.bcl", "PROC p WITH a DO END\r\nPUTS 😀 [p]\r\nPUTZ")).toMatchObject([
    {
      severity: 2,
      range: { start: { line: 1, character: 8 }, end: { line: 1, character: 11 } },
      relatedInformation: [{ location: { uri: client.uriOf("a.bcl"), range: { start: { line: 0, character: 5 } } } }],
    },
    { code: "unknown-command", source: "bcl", message: 'invalid command name "PUTZ"\nhint: did you mean PUTS?' },
  ]);
  const range = { start: { line: 1, character: 10 }, end: { line: 2, character: 4 } };
  expect(await client.change("a.bcl", { range, text: "" })).toMatchObject([{ severity: 1, code: "unclosed-bracket" }]);
  expect(brief(await client.open("untitled:Untitled-1", "\ufeffPUTS $a"))).toEqual(["unset-variable 0:6"]);
  await client.close("a.bcl");
  await shown(client, "a.bcl").toEqual([]);
});

test("a library is judged as a part of its programs, and they see its unsaved text", async () => {
  const client = await editorOn(LIBRARY);
  expect(await client.open("lib/a.blb")).toEqual([]);
  await client.open("lib/a.blb", "PROC work DO log END");
  await shown(client, "lib/a.blb").toEqual(["wrong-argument-count 0:13"]);
  await shown(client, "main.bcl").toEqual(["wrong-argument-count 2:0"]);
  await client.open("main.bcl", "PUTS alone");
  await shown(client, "lib/a.blb").toEqual(["unknown-command 0:13"]);
  await shown(client, "main.bcl").toEqual([]);
});

test("each program that shares a library has its say, and a change on disk counts", async () => {
  const client = await editorOn({ ...LIBRARY, "other.bcl": "SOURCE lib/a.blb" });
  expect(brief(await client.open("lib/a.blb"))).toEqual(["unknown-command 0:20"]);
  rmSync(join(client.root, "other.bcl"));
  await client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: client.uriOf("other.bcl"), type: 3 }] });
  await shown(client, "lib/a.blb").toEqual([]);
});

test("without a workspace folder, a library's program is found one folder up, through links and cycles", async () => {
  const root = folder({
    "real/main.bcl": LIBRARY["main.bcl"],
    "real/lib/a.blb": `${LIBRARY["lib/a.blb"]}\nSOURCE lib/a.blb`,
  });
  symlinkSync("real", join(root, "link"));
  const client = await editorOn({}, { rootUri: null, args: ["--lsp"] }, root);
  expect(await client.open("link/lib/a.blb")).toEqual([]);
  const [{ uri }] = await client.request("definition", "link/lib/a.blb", { position: { line: 0, character: 21 } });
  expect(client.nameOf(uri)).toBe("link/main.bcl");
});

test("package.json gives the options, and a mistake in it is shown once", async () => {
  const text = "SET g 1\nPROC p DO beep $g END";
  const client = await editorOn({ "package.json": '{ "bcl": { "compat": true, "commands": ["beep"] } }' });
  expect(await client.open("a.bcl", text)).toEqual([]);
  writeFiles(client.root, { "package.json": '{ "bcl": { "compat": "yes" } }' });
  expect(brief(await client.open("a.bcl", text))).toEqual(["unknown-command 1:10", "missing-global 1:15"]);
  await client.open("a.bcl", "");
  expect(client.messages).toEqual([expect.stringContaining('"compat" must be true or false')]);
});
