/** @type {string} the wasm module, gzipped, in base64 */
export const packed: string;
