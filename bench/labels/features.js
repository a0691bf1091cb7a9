// The engine with one feature turned on, for a scene.

import { seeded } from '../../tests/support/random.js';
import { engineFor, ours } from './compare.js';

/** @import { Placer } from './peers.js' */
/** @import { Scene } from './scenes.js' */

/** @type {import('declutter-wasm').DeclutterOptions} with its own anchors and offset */
const CLEAR = { placement: 'clear', anchors: undefined, offset: undefined };

/**
 * Radii of 1 to 4 px, most of them small.
 * @param {Scene} scene
 */
function radii({ width }) {
  const random = seeded(3);
  return width.map(() => 1 + 3 * random() ** 4);
}

/**
 * A label on an edge from every node, after the nodes' own.
 * @param {Scene} scene
 * @param {(node: number) => number} targetOf
 * @param {number} [curvature]
 */
function withEdges(scene, targetOf, curvature) {
  const labels = engineFor(scene);
  const source = Uint32Array.from(scene.width.keys());
  labels.setEdges({
    source,
    target: source.map(targetOf),
    width: new Float64Array(scene.count).fill(60),
    height: new Float64Array(scene.count).fill(14),
    curvature: curvature ? new Float64Array(scene.count).fill(curvature) : undefined,
  });
  return ours(scene, labels);
}

/** @type {Record<string, (scene: Scene) => Placer>} */
export const FEATURES = {
  plain: (scene) => ours(scene),
  radii: (scene) => ours(scene, engineFor(scene, {}, radii(scene))),
  avoidNodes: (scene) => ours(scene, engineFor(scene, { avoidNodes: true })),
  'avoidNodes, with radii': (scene) =>
    ours(scene, engineFor(scene, { avoidNodes: true }, radii(scene))),
  'edges to the next node': (scene) => withEdges(scene, (node) => (node + 1) % scene.count),
  'edges across the map': (scene) => withEdges(scene, (node) => scene.count - 1 - node),
  'curved edges': (scene) => withEdges(scene, (node) => (node + 1) % scene.count, 0.2),
  "'clear'": (scene) => ours(scene, engineFor(scene, CLEAR)),
  "'clear', with radii": (scene) => ours(scene, engineFor(scene, CLEAR, radii(scene))),
};
