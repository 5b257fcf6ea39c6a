export { type CompileOptions, type CompileResult, compile } from "./compile.js";
export type { SourceMap } from "./emit/source-map.js";
export { type Diagnostic, formatDiagnostic } from "./syntax/diagnostics.js";
