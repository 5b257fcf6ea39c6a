// The runtime's exports for the interface for JavaScript.
export { type BclCommand, loadCommands } from "./commands.js";
export type { BclInput } from "./conversions.js";
export { procsOf } from "./exported-procs.js";
export { type BclModule, bareModuleOf, type Instance, type InstanceOptions, moduleOf } from "./instance.js";
export { recordSignature } from "./record-signatures.js";
export { start } from "./running.js";
export { signature } from "./signatures.js";
