/**
 * Loads the label engine. Await it once before anything else; later calls do nothing more.
 * @param {import('./runtime/init.js').InitOptions} [options]
 * @returns {Promise<void>}
 */
export function init(options?: import("./runtime/init.js").InitOptions): Promise<void>;
export * from "./labels/exports.js";
