// The plain rule beside its peers, as a page runs it. Bundled by bench/suites/speed.js.

import { init } from 'declutter-wasm';
import { compare } from './compare.js';
import { overRBush, overTypedGrid } from './peers.js';
import { randomScene } from './scenes.js';

/** @param {number[]} counts */
export async function measure(counts) {
  await init();
  return counts.map((count) => {
    const scene = randomScene(count);
    return compare(scene, { rbush: overRBush(scene), typed: overTypedGrid(scene) });
  });
}
