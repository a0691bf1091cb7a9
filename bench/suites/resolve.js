// resolveOverlaps beside WebCola's removeOverlaps, and its growth on the worst shapes.

import { init, resolveOverlaps } from 'declutter-wasm';
import cola from 'webcola';
import { faults, movement, shapes, strewn } from '../../tests/support/diagrams.js';
import { growth } from '../solvers/growth.js';
import { race, short, table } from '../timing.js';

/** @typedef {import('../../tests/support/diagrams.js').Diagram} Diagram */

await init();

/** @param {Diagram} scene */
function withWebCola({ elements }) {
  const boxes = elements.map(({ bbox }) => new cola.Rectangle(bbox[0], bbox[2], bbox[1], bbox[3]));
  cola.removeOverlaps(boxes);
  return boxes;
}

/**
 * Both get the same five scenes, without bounds, since WebCola takes none. Figures are the means.
 * @param {number} count
 * @param {number} fill
 */
function besideWebCola(count, fill) {
  const scenes = [1, 2, 3, 4, 5].map((seed) => ({ elements: strewn(count, fill, seed).elements }));
  const moved = { ours: 0, theirs: 0 };
  for (const scene of scenes) {
    const { positions } = resolveOverlaps(scene);
    if (faults(scene, positions).length > 0) throw new Error('boxes still overlap');
    const theirs = withWebCola(scene).map((box, id) => [id, { x: box.cx(), y: box.cy() }]);
    moved.ours += movement(scene, positions) / scenes.length;
    moved.theirs += movement(scene, Object.fromEntries(theirs)) / scenes.length;
  }
  const ms = race({
    ours: () => scenes.map((scene) => resolveOverlaps(scene)),
    theirs: () => scenes.map(withWebCola),
  });
  return {
    boxes: count,
    covering: `${fill * 100}%`,
    'separate (ms)': ms.ours / scenes.length,
    'WebCola (ms)': ms.theirs / scenes.length,
    faster: `${short(ms.theirs / ms.ours)}×`,
    'distance moved': Math.round(moved.ours),
    'by WebCola': Math.round(moved.theirs),
  };
}

table('resolveOverlaps beside WebCola, on random boxes', [
  besideWebCola(100, 0.4),
  besideWebCola(1000, 0.4),
  besideWebCola(1000, 0.6),
]);
table('resolveOverlaps at ten times the size', [
  ...Object.keys(shapes).map((shape) => growth(shape)),
  .../** @type {const} */ (['grid', 'force', 'radial', 'auto']).map((strategy) =>
    growth('strewn, 40% full', strategy),
  ),
  growth('one long cycle', 'hierarchical'),
  growth('one point', 'force'),
]);
