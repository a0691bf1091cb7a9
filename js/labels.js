// `declutter-wasm/labels`: the label engine alone, with a smaller module.

import { text } from './generated/labels-wasm.js';
import { initWith } from './runtime/init.js';

export * from './labels/exports.js';

/**
 * Loads the label engine. Await it once before anything else; later calls do nothing more.
 * @param {import('./runtime/init.js').InitOptions} [options]
 * @returns {Promise<void>}
 */
export function init(options = {}) {
  return initWith({ file: 'labels.wasm', text, solvers: false }, options);
}
