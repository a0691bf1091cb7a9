export * from "./labels/exports.js";
export * from "./solvers/overlaps.js";
export * from "./solvers/placer.js";
export * from "./solvers/resolve.js";
export * from "./solvers/spread.js";
export { init } from "./runtime/init-all.js";
