export { init } from "./runtime/init.js";
export * from "./solvers/overlaps.js";
export * from "./solvers/placer.js";
export * from "./solvers/resolve.js";
export * from "./solvers/spread.js";
export type InitOptions = import("./runtime/init.js").InitOptions;
