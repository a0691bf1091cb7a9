// The `init` of `declutter-wasm` and of `/compat`. In a file of its own, it leaves a bundle, and its
// module with it, when only the `init` of `/labels` is used.

import { text } from '../generated/declutter-wasm.js';
import { initWith } from './init.js';

/**
 * Loads the module. Await it once before anything else; later calls do nothing more.
 * @param {import('./init.js').InitOptions} [options]
 * @returns {Promise<void>}
 */
export function init(options = {}) {
  return initWith({ file: 'declutter.wasm', text, solvers: true }, options);
}
