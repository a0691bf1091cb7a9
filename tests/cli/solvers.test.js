// The names and options of `resolve` and `spread` that scenes of version 1 did not have.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init, resolveOverlaps, spread } from 'declutter-wasm';
import { strewn } from '../support/diagrams.js';
import { declutter, refusal, solve } from './support.js';

await init();

const pair = (more) => [
  { id: 'a', type: 'graph', bbox: [0, 0, 40, 20] },
  { id: 'b', bbox: [5, 5, 45, 25], ...more },
];

test('resolve agrees with wasm on every option', () => {
  const cases = [
    { strategy: 'expand' },
    { strategy: 'expand', keepDependents: true },
    { strategy: 'optimized', weights: { distance: 0.3, outside: 0 } },
    { strategy: 'force_directed', iterations: 7 },
    { strategy: 'radial', center: { x: 90, y: 120.5 } },
  ];
  for (const [seed, options] of cases.entries()) {
    const elements = strewn(80, 3, seed).elements.map((item, i) => ({
      ...item,
      locked: i === 9,
      dependencies: i % 5 ? [] : [(i * 7) % 80],
    }));
    for (const scene of [{ elements }, { elements, width: 520, height: 480, spacing: 0.7 }]) {
      assert.deepEqual(solve('resolve', { ...scene, options }), resolveOverlaps(scene, options));
    }
  }
});

test('spread agrees with wasm on the least longest move', () => {
  const items = strewn(60, 1).elements.map(({ bbox }) => ({ position: bbox[0], size: 4.1 }));
  const options = { objective: 'longest', min: 10 };
  assert.deepEqual(solve('spread', { items, options }), spread(items, options));
});

test("Manim's fields count from version 2, as in JavaScript", () => {
  const plain = solve('resolve', { elements: pair() });
  for (const more of [{ preferred_position: [90, 7, 0] }, { is_label: true, type: 'text' }]) {
    const elements = pair(more);
    assert.deepEqual(solve('resolve', { elements }), plain);
    assert.match(declutter(['resolve'], { elements }).stderr, /count only with "version": 2/);
    assert.deepEqual(solve('resolve', { version: 2, elements }), resolveOverlaps({ elements }));
    assert.notDeepEqual(resolveOverlaps({ elements }), plain);
  }
  const elements = pair({ preferred_position: 'top', is_label: 1 });
  assert.deepEqual(solve('resolve', { version: 2, elements }), plain);
});

test('a scene of version 1 keeps its own fields that are named like the later options', () => {
  const scene = { elements: pair(), center: 'x', iterations: 3, weights: [], keepDependents: 1 };
  assert.deepEqual(solve('resolve', scene), solve('resolve', { elements: pair() }));
  assert.equal(refusal('resolve', { ...scene, version: 2 }), 'keepDependents belongs in options');
});

test('a bad option is refused in the words of JavaScript', () => {
  const cases = [
    { strategy: 'spiral' },
    { iterations: 0 },
    { iterations: 1.5 },
    { iterations: '9' },
    { weights: { overlap: -1 } },
    { weights: { area: 1 } },
    { center: { x: 1, y: 'top' } },
    { keepDependents: 'yes' },
  ];
  for (const options of cases) {
    const message = refusal('resolve', { elements: [], options });
    assert.throws(() => resolveOverlaps({ elements: [] }, options), { message });
  }
});
