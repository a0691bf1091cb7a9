import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { init, LabelPlacer } from 'declutter-wasm';
import { currentHeap } from '../../../js/runtime/init.js';
import { listPlacer } from '../../support/overlaps.js';
import { seeded } from '../../support/random.js';

await init();

const placerOf = (options) => new LabelPlacer({ width: 800, height: 600, ...options });

function fill(placer) {
  for (let i = 0; i < 400; i++) placer.tryPlace(10 + (i % 20) * 30, 10 + (i - (i % 20)), 20, 10);
  return placer.count;
}

test('it equals a plain list, from a few labels to thousands', () => {
  const placer = placerOf({ width: 3840, height: 2160 });
  for (const tries of [20, 6000, 300]) {
    const [random, expected] = [seeded(tries), listPlacer(3840, 2160)];
    const upTo = (most) => Math.floor(random() * most);
    placer.reset();
    for (let i = 0; i < tries; i++) {
      const label = [upTo(4000) - 80, upTo(2300) - 70, upTo(i % 99 ? 70 : 5000), upTo(20)];
      assert.equal(placer.tryPlace(...label), expected(...label));
    }
  }
});

test('padding grows both boxes', () => {
  const placer = placerOf();
  assert.ok(placer.tryPlace(100, 100, 50, 10));
  assert.ok(!placer.tryPlace(153.9, 100, 50, 10));
  assert.ok(placer.tryPlace(154, 100, 50, 10));
});

test('a label must reach the margin into the view, or lie wholly inside', () => {
  const takes = (x, y, options) => placerOf(options).tryPlace(x, y, 50, 10);
  assert.ok(takes(-45, -5) && takes(795, 595));
  assert.ok(!takes(-46, 0) && !takes(0, -6) && !takes(796, 0) && !takes(0, 596));
  assert.ok(takes(750, 590, { keepInside: true }) && !takes(751, 590, { keepInside: true }));
  assert.ok(!takes(-25, 100, { width: 0 }) && !takes(1e30, 0));
});

test('around a circle it tries right, left, above and below', () => {
  const placer = placerOf({ padding: 0 });
  const around = () => placer.tryPlaceAround(400, 300, 20, 40, 10);
  const at = (x, y) => ({ x, y, width: 40, height: 10 });
  const expected = [at(423, 295), at(337, 295), at(380, 267), at(380, 323), null];
  assert.deepEqual(expected.map(around), expected);
  assert.equal(placer.count, 4);
});

test('a reserved box blocks until the next reset, and does not count', () => {
  const placer = placerOf({ maxCount: 1 });
  placer.reserve({ x: -1e30, y: 0, width: 2e30, height: 100 });
  assert.ok(!placer.tryPlace(10, 103, 50, 10) && placer.tryPlace(10, 104, 50, 10));
  assert.equal(placer.count, 1);
  placer.reset();
  assert.ok(placer.tryPlace(10, 10, 50, 10));
});

test('the cap follows the zoom, and never passes maxCount', () => {
  const fillAt = (placer) => (zoom) => {
    placer.reset(zoom);
    return fill(placer);
  };
  const zooms = [0, 0.15, 0.3, 0.5, 0.8, 1e30, undefined];
  assert.deepEqual(zooms.map(fillAt(placerOf())), [15, 15, 58, 115, 200, 200, 400]);
  assert.deepEqual(zooms.map(fillAt(placerOf({ maxCount: 60 }))), [15, 15, 58, 60, 60, 60, 60]);
  assert.equal(fill(placerOf({ maxCount: 0 })), 0);
});

test('maxCount is the cap in force, and canPlaceMore tells whether it is reached', () => {
  const state = (placer) => [placer.maxCount, placer.canPlaceMore];
  assert.deepEqual(state(placerOf()), [Infinity, true]);
  assert.deepEqual(state(placerOf({ maxCount: 0 })), [0, false]);
  const placer = placerOf({ maxCount: 60 });
  placer.reset(0.1);
  assert.deepEqual(state(placer), [15, true]);
  fill(placer);
  assert.deepEqual(state(placer), [15, false]);
  placer.reset();
  assert.deepEqual(state(placer), [60, true]);
});

test('a label without area or padding collides only with a box around it', () => {
  const placer = placerOf({ padding: 0 });
  assert.ok(placer.tryPlace(50, 50, 0, 0) && placer.tryPlace(50, 50, 0, 0));
  assert.ok(!placer.tryPlace(40, 40, 20, 20) && placer.tryPlace(50, 40, 20, 20));
  assert.equal(placer.count, 3);
});

test('bad input is named and changes nothing', () => {
  assert.throws(() => new LabelPlacer(), /options is undefined; expected an object/);
  assert.throws(() => new LabelPlacer({ width: 1 }), /options.height is undefined/);
  assert.throws(() => placerOf({ padding: -1 }), /options.padding is -1; expected a number ≥ 0/);
  assert.throws(() => placerOf({ keepInside: 1 }), /options.keepInside is 1/);
  assert.throws(() => placerOf({ margin: 1 }), /options.margin is not an option/);
  const placer = placerOf();
  placer.tryPlace(10, 10, 10, 10);
  assert.throws(() => placer.tryPlace(NaN, 0, 1, 1), /x is NaN; expected a finite number/);
  assert.throws(() => placer.tryPlace(0, 0, '9', 1), /width is "9"/);
  assert.throws(() => placer.tryPlaceAround(0, 0, Infinity, 1, 1), /radius is Infinity/);
  assert.throws(() => placer.reserve({ x: 0, y: 0, width: 1 }), /box.height is undefined/);
  assert.throws(() => placer.reset(NaN), /zoom is NaN/);
  assert.equal(placer.count, 1);
  placer.dispose();
  placer.dispose();
  assert.throws(() => placer.tryPlace(0, 0, 1, 1), /disposed/);
});

test('200 placers work at once', () => {
  const placers = Array.from({ length: 200 }, (_, maxCount) => placerOf({ maxCount }));
  assert.deepEqual(placers.map(fill), [...placers.keys()]);
});

test('10,000 placers dropped without dispose are freed', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const heap = currentHeap();
  let before = 0;
  for (let batch = 0; batch < 50; batch++) {
    if (batch === 1) before = heap.u8.length; // room for the 200 that are alive at once
    for (let i = 0; i < 200; i++) fill(placerOf({ maxCount: 100 }));
    collect();
    await pause(1);
  }
  // Kept, their boxes alone would take over 30 MB.
  assert.ok(heap.u8.length - before < 8e6, `grew by ${heap.u8.length - before} bytes`);
});
