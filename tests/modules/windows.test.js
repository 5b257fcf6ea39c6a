// What differs on Windows and macOS, against hosts that stand in for them.
import { win32 } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { compile } from "../../dist/index.js";
import { fileDirname, fileTail } from "../../dist/runtime.js";
import { nodeInput, nodeOutput } from "../../runtime/hosts/node/stdio.ts";
import { batchCommand } from "../../runtime/hosts/node/windows-command.ts";
import { runCompiled, runEvaluated } from "../support/execute.js";

const PATHS = ["C:\\work\\Notes.TXT", "C:\\work\\sub\\a.txt", "D:\\data\\b.csv", "\\\\server\\share\\c.txt"];

/** A file system that ignores case. It records what it is asked to change. */
function windowsHost(changes = []) {
  const whole = (path) => win32.resolve("C:\\work", path).toLowerCase();
  const below = (path) => {
    const prefix = whole(path).replace(/\\?$/, "\\");
    const inside = PATHS.filter((each) => each.toLowerCase().startsWith(prefix));
    return [...new Set(inside.map((each) => each.slice(prefix.length).split("\\")[0]))];
  };
  const stat = (path) => {
    if (PATHS.some((each) => each.toLowerCase() === whole(path))) return { type: "file", size: 0, mtime: 0 };
    return below(path).length > 0 ? { type: "directory", size: 0, mtime: 0 } : undefined;
  };
  const change = (from, to) => void changes.push(`${from} > ${to}`);
  return { paths: win32, files: { stat, list: below, realPath: whole, copy: change, rename: change } };
}

async function outcomeOf(command) {
  const changes = [];
  const { out, error } = await runCompiled(`PUTSN [${command}]`, { host: windowsHost(changes) });
  return error ?? out + changes.join();
}

const { raw } = String;

test.each([
  [raw`FILE TAIL 'C:\work\a.txt'`, "a.txt"],
  ["FILE TAIL C:a.txt", "a.txt"],
  ["FILE TAIL C:/", ""],
  [raw`FILE DIRNAME 'C:\work\sub\a.txt'`, raw`C:\work\sub`],
  [raw`FILE DIRNAME 'C:\a.txt'`, "C:\\"],
  ["FILE DIRNAME C:/work/a.txt", "C:/work"],
  [raw`FILE DIRNAME '\\server\share\c.txt'`, "\\\\server\\share\\"],
  [raw`FILE EXTENSION 'v1.2\readme'`, ""],
  [raw`FILE COPY 'D:\data\b.csv' 'C:\work\sub'`, raw`D:\data\b.csv > C:\work\sub\b.csv`],
  [raw`FILE RENAME 'sub\a.txt' D:/`, raw`sub\a.txt > D:/a.txt`],
  ["FILE RENAME Notes.TXT notes.txt", "Notes.TXT > notes.txt"],
  ["FILE RENAME sub ./SUB", "sub > ./SUB"],
  ["FILE COPY Notes.TXT notes.txt", 'error copying "Notes.TXT" to "notes.txt": file already exists'],
  ["GLOB D:/*/*.csv", "D:/data/b.csv"],
  [raw`LINDEX [GLOB 'D:\data\{a,b}.*'] 0`, raw`D:\data\b.csv`],
  ["GLOB //server/share/*", "//server/share/c.txt"],
  ["GLOB *.txt", "Notes.TXT"],
  [raw`GLOB 'C:\work\sub\*' TAILS`, "a.txt"],
])("%s", async (command, expected) => expect(await outcomeOf(command)).toBe(expected));

test("without those rules, and in output of 0.1.0, a backslash is part of a name", async () => {
  expect((await runCompiled(raw`PUTSN [FILE TAIL 'a/b\c']`)).out).toBe(raw`b\c`);
  expect([fileTail(raw`a/b\c`), fileDirname("/a/b")]).toEqual([raw`b\c`, "/a"]);
});

test.each([
  ["main.bcl", "//server/share/lib.blb", "//server/share/lib.blb"],
  ["main.bcl", raw`\\server\share\lib.blb`, "//server/share/lib.blb"],
  ["//server/share/app/main.bcl", "../lib.blb", "//server/share/lib.blb"],
  [raw`C:\app\main.bcl`, raw`..\lib.blb`, "C:/lib.blb"],
])("in %s, SOURCE %s reads %s", async (filename, written, path) => {
  const files = { [path]: "PUTSN found" };
  const { map } = compile(`SOURCE '${written}'`, { filename, readFile: (name) => files[name] });
  expect(map.sourcesContent).toContain("PUTSN found");
  if (filename === "main.bcl") expect((await runEvaluated(`SOURCE '${written}'`, { files })).out).toBe("found");
});

describe("EXEC of a batch file", () => {
  const env = { PATH: raw`C:\Windows;"C:\Program Files\nodejs"`, PATHEXT: ".EXE;.CMD" };
  const programs = [raw`C:\Program Files\nodejs\npm.cmd`, raw`C:\Windows\both.exe`, raw`C:\Windows\both.cmd`, "go.cmd"];
  const command = (...words) => batchCommand(words, env, (path) => programs.includes(path));

  test("goes through cmd.exe, and other programs do not", () => {
    const line = raw`""C:\Program Files\nodejs\npm.cmd" test"`;
    expect(command("npm", "test")).toEqual(["cmd.exe", "/d", "/e:on", "/v:off", "/s", "/c", line]);
    expect([command("both", "x"), command("none", "x")]).toEqual([undefined, undefined]);
  });

  test("keeps its arguments text", () => {
    expect(command("go.cmd", "a & b", 'say "x"', "%PATH%", "", "dir\\").at(-1)).toBe(
      raw`"go.cmd "a & b" "say ""x""" "%%cd:~,%PATH%%cd:~,%" "" "dir\\""`,
    );
    expect(() => command("go.cmd", "a\nb")).toThrow("line end");
  });
});

test("a Windows console is written and read through Node's own streams", ({ onTestFinished }) => {
  onTestFinished(() => vi.restoreAllMocks());
  const typed = ["año\r\n", "\x1a\r\n"];
  vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  vi.spyOn(process.getBuiltinModule("node:tty"), "isatty").mockReturnValue(true);
  vi.spyOn(process.getBuiltinModule("node:child_process"), "spawnSync").mockImplementation(() => ({
    stdout: Buffer.from(typed.shift()),
  }));
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  nodeOutput().write("ñ\n", "stdout");
  expect(write.mock.calls.map(([bytes]) => `${bytes}`)).toEqual(["ñ\n"]);
  const { read } = nodeInput();
  expect([`${read(true)}`, read(true)]).toEqual(["año\r\n", undefined]);
});
