/**
 * Loads the module. Await it once before anything else; later calls do nothing more.
 * @param {import('./init.js').InitOptions} [options]
 * @returns {Promise<void>}
 */
export function init(options?: import("./init.js").InitOptions): Promise<void>;
