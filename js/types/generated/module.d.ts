/** @type {string} the name of a custom section that only this build of the module has */
export const stamp: string;
/** @type {string} the wasm module, gzipped, in base64 */
export const packed: string;
