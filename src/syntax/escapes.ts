const ESCAPE =
  /\\(?:[ntrabfve\\"'$[\];#]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:10|0[\da-fA-F])[\da-fA-F]{4}|0[0-7]{2}|\n[ \t]*|.?)/suy;
const CONTROLS: Readonly<Record<string, string>> = {
  n: "\n",
  t: "\t",
  r: "\r",
  a: "\x07",
  b: "\b",
  f: "\f",
  v: "\v",
  e: "\x1b",
};

/** The text that the backslash at `at` stands for, and how many characters it takes up. */
export function readEscape(text: string, at: number): [value: string, length: number] {
  ESCAPE.lastIndex = at;
  const [written] = ESCAPE.exec(text) as RegExpExecArray;
  const mark = written[1] ?? "";
  let value = written;
  if (mark === "\n") value = " ";
  else if (written.length > 3) value = String.fromCodePoint(Number.parseInt(written.slice(2), mark === "0" ? 8 : 16));
  else if (mark !== "" && `\\"'$[];#`.includes(mark)) value = mark;
  return [CONTROLS[mark] ?? value, written.length];
}
