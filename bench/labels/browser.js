// The headline comparison, as a page runs it. Bundled by bench/suites/speed.js.

import { init } from 'declutter-wasm';
import { compare, exactPeers } from './compare.js';
import { randomScene } from './scenes.js';

/**
 * @param {unknown} GridIndex
 * @param {number[]} counts
 */
export async function measure(GridIndex, counts) {
  await init();
  const peers = exactPeers(GridIndex);
  return counts.map((count) => randomScene(count)).map((scene) => compare(scene, peers(scene)));
}
