// LabelPlacer beside a plain list and rbush: a reset, then every label tried in turn.

import assert from 'node:assert/strict';
import { init, LabelPlacer } from 'declutter-wasm';
import RBush from 'rbush';
import { listPlacer } from '../../tests/support/overlaps.js';
import { seeded } from '../../tests/support/random.js';
import { race, table } from '../timing.js';

/** @typedef {import('declutter-wasm').Box} Box */

await init();

/**
 * @param {Box[]} labels all well inside the view
 * @param {number} width
 * @param {number} height
 */
function contenders(labels, width, height) {
  const placer = new LabelPlacer({ width, height });
  return {
    LabelPlacer() {
      placer.reset();
      for (const label of labels) placer.tryPlace(label.x, label.y, label.width, label.height);
      return placer.count;
    },
    list() {
      const tryPlace = listPlacer(width, height);
      let count = 0;
      for (const label of labels)
        if (tryPlace(label.x, label.y, label.width, label.height)) count++;
      return count;
    },
    rbush() {
      const tree = new RBush();
      let count = 0;
      for (const { x, y, width, height } of labels) {
        const box = { minX: x - 2, minY: y - 2, maxX: x + width + 2, maxY: y + height + 2 };
        if (tree.collides(box)) continue;
        tree.insert(box);
        count++;
      }
      return count;
    },
  };
}

/** @param {number[]} scene */
function compare([tried, width, height]) {
  const random = seeded(tried);
  const labels = Array.from({ length: tried }, () => ({
    x: random() * (width - 130),
    y: random() * (height - 30),
    width: 30 + random() * 90,
    height: 16,
  }));
  const all = contenders(labels, width, height);
  const placed = all.LabelPlacer();
  assert.deepEqual([all.list(), all.rbush()], [placed, placed]);
  const times = race(all);
  const lead = Math.min(times.list, times.rbush) / times.LabelPlacer;
  return { tried, view: `${width} × ${height}`, placed, ...times, 'best peer ÷ ours': lead };
}

/** @type {Record<string, (i: number) => number[]>} */
const SHAPES = {
  'one point': () => [50, 50],
  'one row': (i) => [i * 50, 10],
  'one column': (i) => [10, i * 20],
  'row after row': (i) => [(i % 100) * 50, Math.floor(i / 100) * 20],
};

/** @param {[string, (i: number) => number[]]} entry */
function growth([shape, cornerOf]) {
  const placer = new LabelPlacer({ width: 1e9, height: 1e9 });
  /** @param {number} count */
  const frame = (count) => () => {
    placer.reset();
    for (let i = 0; i < count; i++) {
      const [x, y] = cornerOf(i);
      placer.reserve({ x: x - 1, y: y - 1, width: 2, height: 2 });
      placer.tryPlaceAround(x, y, 2, 30, 14);
    }
  };
  const { small, large } = race({ small: frame(5000), large: frame(50_000) }, { rounds: 3 });
  return { shape, ms: large, growth: large / small };
}

const screens = [30, 200, 1000, 10_000].map((tried) => [tried, 1920, 1080]);
table('LabelPlacer, ms a frame', [...screens, [30_000, 7680, 4320]].map(compare));
table(
  'Hard shapes: 50,000 labels around reserved dots, and the growth from 5,000',
  Object.entries(SHAPES).map(growth),
);
