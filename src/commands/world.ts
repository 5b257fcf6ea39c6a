import type { Argument, Arrangement, Builtin, RuntimeName } from "./builtin.js";
import { dashCount } from "./options.js";

function arrangePuts(endsLine: boolean): (args: readonly Argument[]) => Arrangement {
  return (args) => {
    const first = endsLine ? dashCount(args, ["-NONEWLINE"], 0) : 0;
    const isLine = endsLine && first === 0;
    const words = args.map((_, at) => at).slice(first);
    const mayBeHandle = words.length > 1 && /^(stdout|stderr|file\d+|sock\d+)$/.test(args[first].text ?? "stdout");
    if (!mayBeHandle) return { slots: [{ joined: words }], instead: { run: isLine ? "puts" : "putsn" } };
    return {
      slots: [{ word: first, as: "text" }, { joined: words.slice(1) }],
      instead: { run: isLine ? "putsTo" : "putsnTo" },
    };
  };
}

function arrangeGets(args: readonly Argument[]): Arrangement {
  if (args.length === 1 && args[0].isBare && args[0].text !== "stdin") {
    return { slots: [{ constant: "stdin" }, { word: 0, as: "output" }], instead: { result: "integer" } };
  }
  return {
    slots: args.map((_, word) => ({ word, as: word === 0 ? "text" : "output" })),
    instead: { result: args.length === 2 ? "integer" : "string" },
  };
}

function arrangeRead(args: readonly Argument[]): Arrangement {
  return {
    slots: args.map((_, word) => ({ word, as: word === 0 ? "text" : "value" })),
    instead: args[0].isLiteral && args[0].text === "stdin" ? { asyncRun: "readAsync" } : {},
  };
}

function arrangeOpen(args: readonly Argument[]): Arrangement {
  const isPlain = args.length === 1 || (args.length === 2 && /^(r|w|a|rw)$/i.test(args[1].text ?? ""));
  return { slots: args.map((_, word) => ({ word, as: "text" })), instead: isPlain ? {} : { run: "openText" } };
}

/**
 * What replaces these functions under `async`, in a program that LOADs sockets. Elsewhere they never wait, and the
 * PROCs that call them stay plain functions.
 */
export const SOCKET_WAITS: Partial<Record<RuntimeName, RuntimeName>> = {
  read: "readAsync",
  putsTo: "putsToAsync",
  putsnTo: "putsnToAsync",
};

const host = (...needs: RuntimeName[]) => ({ takes: "context", params: ["text"], needs }) as const;
const plain = host();
const files = host("nodeFiles");
const paths = host("nodePaths");
const waiting = { ...host("nodeSleep", "nodeInput"), params: ["value"], callsProcs: true } as const;

export const channelRows: readonly Builtin[] = [
  {
    ...plain,
    name: "PUTS",
    usage: "?channelId? ?word ...?",
    run: "puts",
    arrange: arrangePuts(true),
    result: "string",
  },
  {
    ...plain,
    name: "PUTSN",
    usage: "?channelId? ?word ...?",
    run: "putsn",
    arrange: arrangePuts(false),
    result: "string",
  },
  {
    ...host("nodeInput"),
    name: "GETS",
    usage: "?channelId? ?varName?",
    run: "gets",
    asyncRun: "getsAsync",
    arrange: arrangeGets,
    result: "value",
  },
  {
    ...host("nodeInput"),
    name: "READ",
    usage: "channelId ?bytes?",
    run: "read",
    arrange: arrangeRead,
    result: "string",
  },
  {
    ...files,
    name: "OPEN",
    usage: "fileName ?access? ?TEXT? ?ENCODING name?",
    run: "openFile",
    arrange: arrangeOpen,
    result: "string",
  },
  { ...plain, name: "CLOSE", usage: "channelId", run: "closeFile", result: "string" },
  { ...plain, name: "FLUSH", usage: "?channelId?", run: "flush", result: "string" },
  { ...plain, name: "TELL", usage: "channelId", run: "tell", result: "integer" },
  { ...plain, name: "EOF", usage: "channelId", run: "eof", result: "boolean" },
  {
    ...plain,
    name: "SEEK",
    usage: "channelId offset ?origin?",
    run: "seek",
    params: ["text", "value", "text"],
    result: "string",
  },
];

export const fileRows: readonly Builtin[] = [
  { ...files, name: "FILE EXISTS", usage: "name", run: "fileExists", result: "boolean" },
  { ...files, name: "FILE SIZE", usage: "name", run: "fileSize", result: "integer" },
  { ...files, name: "FILE TYPE", usage: "name", run: "fileType", result: "string" },
  { ...files, name: "FILE MTIME", usage: "name", run: "fileMtime", result: "integer" },
  { ...files, name: "FILE ISFILE", usage: "name", run: "fileIsFile", result: "boolean" },
  { ...files, name: "FILE ISDIRECTORY", usage: "name", run: "fileIsDirectory", result: "boolean" },
  { ...paths, name: "FILE TAIL", usage: "name", run: "pathTail", result: "string" },
  { ...paths, name: "FILE DIRNAME", usage: "name", run: "pathDirname", result: "string" },
  { ...paths, name: "FILE EXTENSION", usage: "name", run: "pathExtension", result: "string" },
  { ...files, name: "FILE MKDIR", usage: "name", run: "fileMkdir", result: "string" },
  { ...files, name: "FILE DELETE", usage: "name ?name ...?", run: "fileDelete", result: "string" },
  { ...files, name: "FILE RENAME", usage: "source target", run: "fileRename", result: "string" },
  { ...files, name: "FILE COPY", usage: "source target", run: "fileCopy", result: "string" },
  { ...files, name: "PWD", usage: "", run: "pwd", result: "string" },
  { ...files, name: "GLOB", usage: "pattern ?option ...?", run: "globFiles", result: "list" },
];

export const processRows: readonly Builtin[] = [
  { ...host("nodeEnvironment"), name: "ENV", usage: "name", run: "env", result: "string" },
  { ...host("nodeEnvironment"), name: "ARGV", usage: "", run: "argv", result: "list" },
  { ...host("nodeExec"), name: "EXEC", usage: "arg ?arg ...?", run: "exec", result: "string" },
  {
    ...host("nodeSleep"),
    name: "AFTER",
    usage: "milliseconds",
    run: "after",
    asyncRun: "afterAsync",
    params: ["value"],
    result: "string",
  },
];

export const timeRows: readonly Builtin[] = [
  { ...plain, name: "CLOCK SECONDS", usage: "", run: "clockSeconds", result: "integer" },
  { ...plain, name: "CLOCK MILLISECONDS", usage: "", run: "clockMilliseconds", result: "integer" },
  { ...plain, name: "CLOCK MICROSECONDS", usage: "", run: "clockMicroseconds", result: "integer" },
  {
    name: "CLOCK FORMAT",
    usage: "clockval ?option ...?",
    run: "clockFormat",
    params: ["value", "text"],
    result: "string",
  },
  { ...plain, name: "CLOCK SCAN", usage: "string ?option ...?", run: "clockScan", result: "number" },
  {
    name: "CLOCK ADD",
    usage: "clockval ?count unit ...? ?option ...?",
    run: "clockAdd",
    params: ["value", "text"],
    result: "number",
  },
  {
    ...plain,
    name: "EVENT TIMER",
    usage: "milliseconds proc",
    run: "eventTimer",
    params: ["value", "text"],
    result: "string",
  },
  { ...plain, name: "EVENT CREATE", usage: "channelId type proc ?LINE?", run: "eventCreate", result: "string" },
  { ...plain, name: "EVENT DELETE", usage: "channelId ?type?", run: "eventDelete", result: "string" },
  {
    ...waiting,
    name: "EVENT PROCESS",
    usage: "?milliseconds?",
    run: "eventProcess",
    asyncRun: "eventProcessAsync",
    result: "boolean",
  },
  { ...waiting, name: "EVENT LOOP", usage: "", run: "eventLoop", asyncRun: "eventLoopAsync", result: "string" },
  { ...plain, name: "EVENT STOP", usage: "", run: "eventStop", result: "string" },
  { ...plain, name: "EVENT INFO", usage: "", run: "eventInfo", result: "string" },
];
