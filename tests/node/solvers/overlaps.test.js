import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findOverlaps, hideOccluded, init } from 'declutter-wasm';
import { cities } from '../../support/data.js';
import { findByAllPairs, HARD_SHAPES, hideByAllPairs } from '../../support/overlaps.js';
import { seeded } from '../../support/random.js';

await init();

const box = (x, y, width, height, priority) => ({ x, y, width, height, priority });

function equalsBruteForce(boxes) {
  const [pairs, kept] = [findByAllPairs(boxes), hideByAllPairs(boxes)];
  for (const method of [undefined, 'sweep', 'grid']) {
    assert.deepEqual(findOverlaps(boxes, { method }), pairs);
    assert.deepEqual(hideOccluded(boxes, { method }), kept);
  }
}

test('every method equals brute force on random boxes', () => {
  for (let seed = 0; seed < 40; seed++) {
    const random = seeded(seed);
    const round = seed % 2 ? Math.floor : Number;
    const upTo = (most) => round(random() * most);
    const [side, origin] = [100 + upTo(900), seed % 5 ? 0 : 1e7];
    const next = () => box(origin + upTo(side), upTo(side), upTo(50), upTo(14), upTo(9) - 4);
    equalsBruteForce(Array.from({ length: seed * 17 }, next));
  }
});

test('every method equals brute force on city labels', () => {
  const some = cities().filter((_, i) => i % 100 === 0);
  equalsBruteForce(some.map((c) => box(c.x, c.y, c.name.length * 7, 14, c.population)));
});

for (const [name, make] of Object.entries(HARD_SHAPES)) {
  test(`every method equals brute force on ${name}`, () => {
    equalsBruteForce(Array.from({ length: 2500 }, (_, i) => make(i, 2500)));
  });
}

test('a hidden box blocks nothing', () => {
  const row = [box(0, 0, 10, 10, 1), box(8, 0, 10, 10, 2), box(16, 0, 10, 10, 3)];
  assert.deepEqual(hideOccluded(row, { method: 'sweep' }), [0, 2]);
});

test('touching is not overlapping, and a point overlaps what it lies in', () => {
  const boxes = [box(0, 0, 10, 10), box(10, 0, 10, 10), box(5, 5, 0, 0), box(10, 5, 0, 0)];
  assert.deepEqual(findOverlaps(boxes), [{ a: 0, b: 2, area: 0 }]);
  assert.deepEqual(hideOccluded(boxes), [0, 1, 3]);
});

test('a pile keeps its best box, and has too many pairs to list', () => {
  const pile = Array.from({ length: 50_000 }, (_, i) => box(0, 0, 40, 10, i));
  for (const method of ['sweep', 'grid']) {
    assert.deepEqual(hideOccluded(pile, { method }), [49_999]);
    assert.throws(() => findOverlaps(pile, { method }), /more than 5000000 pairs overlap/);
  }
  assert.equal(findOverlaps(pile.slice(0, 3)).length, 3);
});

test('bad input is named', () => {
  const good = box(0, 0, 1, 1);
  for (const solve of [findOverlaps, hideOccluded]) {
    assert.throws(() => solve({}), /boxes is an object; expected an array/);
    assert.throws(() => solve([good, null]), /boxes\[1\] is null; expected an object/);
    assert.throws(() => solve([box(0, 0, -3, 1)]), /boxes\[0\].width is -3; expected a number ≥ 0/);
    assert.throws(() => solve([box(NaN, 0, 1, 1)]), /boxes\[0\].x is NaN/);
    assert.throws(() => solve([box(0, '1', 1, 1)]), /boxes\[0\].y is "1"/);
    assert.throws(() => solve([box(0, 0, 1, Infinity)]), /boxes\[0\].height is Infinity/);
    assert.throws(() => solve([box(1e308, 0, 1e308, 1)]), /boxes\[0\].x \+ width is Infinity/);
    assert.throws(() => solve([good], { method: 'tree' }), /options.method is "tree"/);
    assert.throws(() => solve([good], { margin: 1 }), /options.margin is not an option/);
    assert.throws(() => solve(new Array(8_000_001)), /boxes.length is 8000001/);
  }
  assert.throws(() => hideOccluded([box(0, 0, 1, 1, NaN)]), /boxes\[0\].priority is NaN/);
});
