// Runs unbundled, as a page and as its worker. The query `?wasm=URL` is passed on to `init`.

import { declutter, report } from './graph.js';
import * as library from './node_modules/declutter-wasm/js/index.js';

const wasm = new URLSearchParams(location.search).get('wasm') ?? undefined;
const outcome = declutter(library, { wasm });
if (globalThis.document) {
  report(outcome, new Worker(`./plain.js${location.search}`, { type: 'module' }));
} else {
  outcome.catch(String).then(postMessage);
}
