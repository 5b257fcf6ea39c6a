// The runtime's exports for text and lists.

export { guardedPattern } from "../patterns/guarded.js";
export { regexpPattern } from "../patterns/pattern.js";
export { extended } from "../values/code-points.js";
export { IndexedText } from "../values/indexed-text.js";
export { toList } from "../values/list-parser.js";
export * from "./binary.js";
export * from "./concat.js";
export * from "./format.js";
export * from "./lists.js";
export * from "./old-names.js";
export * from "./regexp.js";
export { scan } from "./scan.js";
export { scanTemplate } from "./scan-template.js";
export * from "./sort.js";
export * from "./split.js";
export { stringClass, stringIs } from "./string-classes.js";
export * from "./string-map.js";
export * from "./strings.js";
