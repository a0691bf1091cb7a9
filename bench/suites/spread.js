// spread beside labella: the distance moved, and the time.

import { createRequire } from 'node:module';
import { init, spread } from 'declutter-wasm';
import { seeded } from '../../tests/support/random.js';
import { race, table } from '../timing.js';

/** @typedef {import('declutter-wasm').SpreadItem} SpreadItem */

const labella = createRequire(import.meta.url)('labella');
await init();

const [SIZE, GAP] = [18, 2];

/** @type {Record<string, (items: SpreadItem[], max: number) => number[]>} */
const OURS = {
  optimal: (items, max) => spread(items, { gap: GAP, min: 0, max }).positions,
  squares: (items, max) => spread(items, { gap: GAP, min: 0, max, objective: 'squares' }).positions,
  longest: (items, max) => spread(items, { gap: GAP, min: 0, max, objective: 'longest' }).positions,
  relax: (items, max) => spread(items, { gap: GAP, min: 0, max, method: 'relax' }).positions,
};

/**
 * On one layer, which is the same job.
 * @param {SpreadItem[]} items
 * @param {number} max
 */
function byLabella(items, max) {
  const nodes = items.map(({ position, size }) => new labella.Node(position, size));
  const options = { algorithm: 'none', nodeSpacing: GAP, minPos: 0, maxPos: max };
  new labella.Force(options).nodes([...nodes]).compute();
  return nodes.map((node) => node.currentPos);
}

/**
 * Levels that gather in clusters of about five, and fill 60% of the axis.
 * @param {number} count
 */
function levels(count) {
  const random = seeded(count);
  const max = Math.round((count * (SIZE + GAP)) / 0.6);
  const centres = Array.from({ length: count / 5 }, () => 40 + random() * (max - 80));
  const items = Array.from({ length: count }, () => ({
    position: centres[Math.floor(random() * centres.length)] + (random() - random()) * 40,
    size: SIZE,
  }));
  return { items, max };
}

/** @param {number} count */
function compare(count) {
  const { items, max } = levels(count);
  const methods = Object.entries({ ...OURS, labella: byLabella });
  const calls = methods.map(([name, solve]) => [name, () => solve(items, max)]);
  const times = race(Object.fromEntries(calls), { rounds: 5, turnMs: 20 });
  return methods.map(([method, solve]) => {
    const moves = solve(items, max).map((position, i) => Math.abs(position - items[i].position));
    const mean = moves.reduce((total, move) => total + move) / count;
    const longest = Math.max(...moves);
    return { labels: count, method, 'mean move': mean, 'longest move': longest, ms: times[method] };
  });
}

/** @type {Record<string, (i: number, count: number) => number>} */
const SHAPES = {
  'one point': () => 0,
  'rising, all overlapping': (i) => i,
  'falling, all clear': (i, count) => (count - i) * 30,
};

/** @param {[string, (i: number, count: number) => number]} entry */
function growth([shape, positionOf]) {
  /** @param {number} count */
  const itemsOf = (count) =>
    Array.from({ length: count }, (_, i) => ({ position: positionOf(i, count), size: SIZE }));
  const [few, many] = [itemsOf(10_000), itemsOf(100_000)];
  return Object.entries(OURS).map(([method, solve]) => {
    const calls = { small: () => solve(few, 1e9), large: () => solve(many, 1e9) };
    const { small, large } = race(calls, { rounds: 3, turnMs: 15 });
    return { shape, method, ms: large, growth: large / small };
  });
}

table('spread: 18 px labels in clusters, moves in px', [20, 200, 2000].flatMap(compare));
table(
  'Hard shapes: 100,000 labels, and the growth from 10,000',
  Object.entries(SHAPES).flatMap(growth),
);
