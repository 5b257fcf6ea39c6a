import type { Builtin, Row } from "./builtin.js";

export const formRows: readonly Row[] = [
  { name: "SET", usage: "varName ?newValue?" },
  { name: "UNSET", usage: "?name ...?" },
  { name: "INCR", usage: "varName ?increment?" },
  { name: "APPEND", usage: "varName ?value ...?" },
  { name: "LAPPEND", usage: "varName ?value ...?" },
  { name: "GLOBAL", usage: "?varName ...?" },
  { name: "INFO EXISTS", usage: "varName" },
  { name: "EXPR", usage: "arg ?arg ...?" },
  { name: "EVAL", usage: "arg ?arg ...?" },
  { name: "SOURCE", usage: "fileName" },
  { name: "LOAD", usage: "fileName" },
  { name: "RETURN", usage: "?word ...?" },
  { name: "BREAK", usage: "" },
  { name: "CONTINUE", usage: "" },
];

const pattern = [{ prepare: "caselessGlob" }] as const;

export const coreRows: readonly Builtin[] = [
  { name: "EXIT", usage: "?returnCode?", run: "exitProgram", result: "string" },
  { name: "ERROR", usage: "message", run: "raise", params: ["text"], result: "string" },
  { name: "INFO ARGS", usage: "procname", run: "infoArgs", takes: "context", params: ["text"], result: "list" },
  { name: "INFO BODY", usage: "procname", run: "infoBody", takes: "context", params: ["text"], result: "string" },
  { name: "INFO PROCS", usage: "?pattern?", run: "infoProcs", takes: "context", params: pattern, result: "list" },
  { name: "INFO VARS", usage: "?pattern?", run: "infoVars", takes: "frame", params: pattern, result: "list" },
  { name: "INFO GLOBALS", usage: "?pattern?", run: "infoGlobals", takes: "frame", params: pattern, result: "list" },
  { name: "INFO LOCALS", usage: "?pattern?", run: "infoLocals", takes: "frame", params: pattern, result: "list" },
  { name: "INFO BCLVERSION", usage: "", run: "infoVersion", result: "string" },
];
