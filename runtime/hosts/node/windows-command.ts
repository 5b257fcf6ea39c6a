// Windows runs a batch file only through cmd.exe, which reads its command line as code.

/** Looks for a program as cmd.exe does: here, then along PATH, with each extension of PATHEXT. */
function findProgram(name: string, env: NodeJS.ProcessEnv, exists: (path: string) => boolean): string | undefined {
  const { win32 } = process.getBuiltinModule("node:path");
  const directories = /[\\/:]/.test(name) ? [""] : ["", ...(env.PATH ?? "").replaceAll('"', "").split(";")];
  const extensions = (env.PATHEXT ?? ".COM;.EXE;.BAT;.CMD").toLowerCase().split(";").filter(Boolean);
  const endings = extensions.includes(win32.extname(name).toLowerCase()) ? [""] : extensions;
  return directories.flatMap((directory) => endings.map((ending) => win32.join(directory, name + ending))).find(exists);
}

/** Quotes hide every special character but `%`. An empty part of `%cd%` after each keeps names from expanding. */
function quoteForBatch(word: string): string {
  if (/[\r\n]/.test(word)) throw new Error("a batch file cannot take an argument that holds a line end");
  if (/^[\w./:@+-]+$/.test(word)) return word;
  const doubled = word.replace(/\\+(?="|$)/g, "$&$&").replaceAll('"', '""');
  return `"${doubled.replaceAll("%", "%%cd:~,%")}"`;
}

/** The call of cmd.exe that runs these words, if the first is a batch file. Its arguments must be passed verbatim. */
export function batchCommand(
  [name, ...args]: readonly string[],
  env: NodeJS.ProcessEnv,
  exists: (path: string) => boolean,
): string[] | undefined {
  const path = findProgram(name, env, exists);
  if (!path || !/\.(cmd|bat)$/i.test(path)) return undefined;
  const line = [path, ...args].map(quoteForBatch).join(" ");
  return [env.ComSpec ?? "cmd.exe", "/d", "/e:on", "/v:off", "/s", "/c", `"${line}"`];
}
