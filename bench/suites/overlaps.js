// findOverlaps and hideOccluded beside the all-pairs loop and flatbush. Every contender starts from
// an array of box objects and ends with the same array.

import assert from 'node:assert/strict';
import { findOverlaps, hideOccluded, init } from 'declutter-wasm';
import Flatbush from 'flatbush';
import { cities } from '../../tests/support/data.js';
import {
  byPriority,
  findByAllPairs,
  HARD_SHAPES,
  hideByAllPairs,
  largestFirst,
  overlap,
  pairOf,
} from '../../tests/support/overlaps.js';
import { race, table } from '../timing.js';

/** @typedef {import('declutter-wasm').Box} Box */

await init();

/** @param {Box[]} boxes */
function indexOf(boxes) {
  const index = new Flatbush(boxes.length);
  for (const { x, y, width, height } of boxes) index.add(x, y, x + width, y + height);
  index.finish();
  return index;
}

/** @param {Box[]} boxes */
function findByFlatbush(boxes) {
  const index = indexOf(boxes);
  const pairs = [];
  for (let a = 0; a < boxes.length; a++) {
    const { x, y, width, height } = boxes[a];
    for (const b of index.search(x, y, x + width, y + height)) {
      if (a < b && overlap(boxes[a], boxes[b])) pairs.push(pairOf(boxes, a, b));
    }
  }
  return largestFirst(pairs);
}

/**
 * Only a box that stays needs a search, which hides what it overlaps.
 * @param {Box[]} boxes
 */
function hideByFlatbush(boxes) {
  const index = indexOf(boxes);
  const hidden = new Uint8Array(boxes.length);
  for (const a of byPriority(boxes)) {
    if (hidden[a]) continue;
    const { x, y, width, height } = boxes[a];
    for (const b of index.search(x, y, x + width, y + height)) {
      if (a !== b && overlap(boxes[a], boxes[b])) hidden[b] = 1;
    }
  }
  const kept = [];
  for (let i = 0; i < boxes.length; i++) if (!hidden[i]) kept.push(i);
  return kept;
}

const largest = cities().sort((a, b) => b.population - a.population);

/**
 * Labels of the largest cities in order of name, on a world map `zoom` screens wide.
 * @param {number} count
 * @param {number} zoom
 */
const cityLabels = (count, zoom) =>
  largest
    .slice(0, count)
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map(({ name, population, x, y }) => ({
      x: x * zoom,
      y: y * zoom,
      width: name.length * 7,
      height: 14,
      priority: population,
    }));

/**
 * @param {typeof findOverlaps | typeof hideOccluded} ours
 * @param {(boxes: Box[]) => unknown[]} flatbush
 * @param {(boxes: Box[]) => unknown[]} allPairs
 * @param {number[][]} maps the count and zoom of each
 */
function compare(ours, flatbush, allPairs, maps) {
  const rows = maps.map(([count, zoom]) => {
    const boxes = cityLabels(count, zoom);
    const answer = ours(boxes);
    assert.deepEqual(flatbush(boxes), answer);
    const contenders = {
      default: () => ours(boxes),
      sweep: () => ours(boxes, { method: 'sweep' }),
      grid: () => ours(boxes, { method: 'grid' }),
      flatbush: () => flatbush(boxes),
      'all pairs': () => (count < 1000 ? allPairs(boxes) : undefined),
    };
    const times = race(contenders, { rounds: count < 1000 ? 15 : 5 });
    if (count >= 1000) {
      // One call takes seconds.
      const start = performance.now();
      const slow = allPairs(boxes);
      times['all pairs'] = performance.now() - start;
      assert.deepEqual(slow, answer);
    }
    const lead = Math.min(times.flatbush, times['all pairs']) / times.default;
    return { labels: count, zoom, results: answer.length, ...times, 'best peer ÷ default': lead };
  });
  table(`${ours.name} on city labels, ms`, rows);
}

/** @param {[string, (i: number, count: number) => Box]} shape */
function growth([shape, make]) {
  /** @type {Record<string, string | number>} */
  const row = { shape };
  const sizes = [20_000, 200_000].map((n) => Array.from({ length: n }, (_, i) => make(i, n)));
  for (const solve of [findOverlaps, hideOccluded]) {
    if (solve === findOverlaps && shape === 'a pile') continue;
    const calls = { small: () => solve(sizes[0]), large: () => solve(sizes[1]) };
    const { small, large } = race(calls, { rounds: 3, turnMs: 10 });
    row[`${solve.name}, ms`] = large;
    row[`${solve.name}, growth`] = large / small;
  }
  return row;
}

const maps = [
  [403, 1],
  [100_000, 64],
];
compare(findOverlaps, findByFlatbush, findByAllPairs, maps);
compare(hideOccluded, hideByFlatbush, hideByAllPairs, [...maps, [100_000, 1]]);

/** @param {number} i */
const pile = (i) => ({ x: 0, y: 0, width: 40, height: 10, priority: i });
const shapes = Object.entries({ ...HARD_SHAPES, 'a pile': pile });
table('Hard shapes: 200,000 boxes, and the growth from 20,000', shapes.map(growth));
