// The scenes that the label benchmarks share: a 1920 × 1080 view and 16 px labels.

import { seeded } from '../../tests/support/random.js';

export const VIEW = { width: 1920, height: 1080, x: 0, y: 0, scale: 1 };
export const [MARGIN, OFFSET, HEIGHT, CHARACTER] = [4, 9.6, 16, 9.6];

/**
 * @typedef {object} Scene
 * @property {number} count
 * @property {{ x: Float64Array, y: Float64Array }[]} steps positions, taken in turn by the calls
 * @property {Float64Array} width
 * @property {Float64Array} height
 * @property {Float64Array} [priority]
 * @property {Float64Array} [degree]
 * @property {typeof VIEW} view
 * @property {import('declutter-wasm').Anchor[]} anchors
 */

/**
 * A scene whose nodes all move by up to 10 px from call to call.
 * @param {{ x: number, y: number, characters: number, priority: number }[]} nodes
 * @returns {Scene}
 */
export function sceneOf(nodes) {
  const random = seeded(7);
  /** @type {(value: number, most: number) => number} */
  const shaken = (value, most) => Math.min(Math.max(value + (random() - 0.5) * 10, 0), most);
  return {
    count: nodes.length,
    steps: Array.from({ length: nodes.length > 1e4 ? 4 : 16 }, () => ({
      x: Float64Array.from(nodes, ({ x }) => shaken(x, VIEW.width)),
      y: Float64Array.from(nodes, ({ y }) => shaken(y, VIEW.height)),
    })),
    width: Float64Array.from(nodes, ({ characters }) => characters * CHARACTER),
    height: new Float64Array(nodes.length).fill(HEIGHT),
    priority: Float64Array.from(nodes, ({ priority }) => priority),
    view: VIEW,
    anchors: ['bottom'],
  };
}

/** @typedef {(random: () => number, index: number) => { x: number, y: number }} Placement */

/** @type {Placement} */
const anywhere = (random) => ({ x: random() * VIEW.width, y: random() * VIEW.height });

/**
 * Labels of 4 to 17 characters with random priorities.
 * @param {number} count
 */
export function randomScene(count, placement = anywhere) {
  const random = seeded(count);
  return sceneOf(
    Array.from({ length: count }, (_, i) => ({
      ...placement(random, i),
      characters: 4 + Math.floor(random() * 14),
      priority: random(),
    })),
  );
}

/**
 * Thirty round clusters of different sizes.
 * @param {number} count
 */
export function clusteredScene(count) {
  const random = seeded(30);
  const clusters = Array.from({ length: 30 }, () => ({
    ...anywhere(random, 0),
    spread: 15 + random() * 60,
  }));
  return randomScene(count, (next) => {
    const { x, y, spread } = clusters[Math.floor(next() * clusters.length)];
    const [distance, angle] = [spread * Math.sqrt(-2 * Math.log(1 - next())), 2 * Math.PI * next()];
    return { x: x + distance * Math.cos(angle), y: y + distance * Math.sin(angle) };
  });
}

/**
 * Clusters with three distinct priorities, and with positions rounded to 8 px so that many nodes
 * coincide, as coarse geocoding leaves them.
 * @param {number} count
 * @returns {Scene}
 */
export function coincidentScene(count) {
  const scene = clusteredScene(count);
  /** @param {Float64Array} values */
  const rounded = (values) => values.map((value) => 8 * Math.round(value / 8));
  return {
    ...scene,
    steps: scene.steps.map(({ x, y }) => ({ x: rounded(x), y: rounded(y) })),
    priority: scene.priority?.map((priority) => Math.floor(3 * priority)),
  };
}

/**
 * The scene scored by degree and centre, with degrees as in a graph grown by preferential
 * attachment with two edges a node.
 * @param {Scene} scene
 * @returns {Scene}
 */
export function scoredByDegree(scene) {
  const random = seeded(2);
  const degree = Float64Array.from(scene.width, () => Math.floor(2 / Math.sqrt(1 - random())));
  return { ...scene, priority: undefined, degree };
}
