import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init, resolveOverlaps } from 'declutter-wasm';
import { centred, centreOf, movement, strewn } from '../../support/diagrams.js';
import { seeded } from '../../support/random.js';

await init();

const box = (id, x, y, more) => ({ ...centred(id, x, y, 40, 20), ...more });
const follow = (elements, more) =>
  resolveOverlaps({ elements }, { keepDependents: true, ...more }).positions;

/** Pushes a box at the origin 8 down. */
const wall = box('wall', 0, -12, { locked: true });

test('optimized is best, and force_directed is force', () => {
  const run = (strategy) => resolveOverlaps(strewn(10, 0.5), { strategy });
  assert.deepEqual([run('optimized'), run('force_directed')], [run('best'), run('force')]);
});

test('preferred_position and is_label stand in for preferred and type', () => {
  const run = (more) =>
    resolveOverlaps({ elements: [box('a', 0, 0, { type: 'graph' }), box('b', 5, 5, more)] });
  assert.deepEqual(run({ preferred_position: [90, 7, 0] }), run({ preferred: [90, 7] }));
  assert.deepEqual(run({ preferred_position: [1, 1], preferred: [90, 7] }).positions.b, {
    x: 90,
    y: 7,
  });
  assert.deepEqual(run({ type: 'text', is_label: true }), run({ type: 'label' }));
  assert.notDeepEqual(run({ is_label: true }), run());
  assert.deepEqual(run({ preferred_position: 'top', is_label: 'no' }), run());
});

test('iterations sets how long force runs', () => {
  const scene = strewn(20, 0.1);
  scene.elements[1].bbox = scene.elements[0].bbox;
  const run = (iterations) => resolveOverlaps(scene, { strategy: 'force', iterations }).positions;
  assert.deepEqual(run(100), run());
  assert.ok(movement(scene, run(1)) < movement(scene, run(100)) / 2);
});

test('center is the middle of the rings, which close up beside an edge', () => {
  const elements = Array.from({ length: 16 }, (_, id) => centred(id, 4, 2, 0.01, 0.01));
  for (const [center, outer] of [
    [[2, 3], 1.1],
    [{ x: 0.56, y: 2 }, 0.55],
  ]) {
    const scene = { x: 0.01, width: 8, height: 4.5, elements };
    const { positions } = resolveOverlaps(scene, { strategy: 'radial', center });
    const [cx, cy] = Object.values(center);
    for (const [id, { x, y }] of Object.entries(positions)) {
      const radius = id < 8 ? (outer * 0.3) / 1.1 : outer;
      assert.ok(Math.abs(Math.hypot(x - cx, y - cy) - radius) < 0.006, `${id} at ${x}, ${y}`);
    }
  }
});

test('weights price each part of the score, and so steer best', () => {
  const stuck = [box('a', 0, 0, { locked: true }), box('b', 10, 0, { locked: true })];
  const scene = { width: 100, elements: [...stuck, box('c', 90, 500)] };
  const score = (weights) => resolveOverlaps(scene, { weights }).score;
  assert.equal(score({ overlap: 1, distance: 2, outside: 3 }), 600 + 2 * 10 + 3 * 2);
  assert.equal(score({ overlap: 0 }), 5 * 10 + 50 * 2);

  const crowds = Array.from({ length: 40 }, (_, seed) => strewn(10, 0.6, seed));
  const winners = (weights) =>
    new Set(crowds.map((crowd) => resolveOverlaps(crowd, { strategy: 'best', weights }).strategy));
  assert.ok(winners().size > 1);
  assert.deepEqual([...winners({ distance: 0 })], ['separate']);
});

test('keepDependents carries a chain along, in any order of the elements', () => {
  const elements = [
    box('note', 200, 0, { dependencies: ['caption'] }),
    box('caption', 100, 0, { dependencies: ['plot'] }),
    box('plot', 0, 0),
    wall,
  ];
  const ys = (positions) => elements.map(({ id }) => positions[id].y);
  assert.deepEqual(ys(follow(elements)), [8, 8, 8, -12]);
  assert.deepEqual(ys(follow(elements, { keepDependents: false })), [0, 0, 8, -12]);
});

test('a dependent takes the mean of several moves, and the nearest free place', () => {
  const both = box('both', 100, 0, { dependencies: ['plot', 'wall'] });
  assert.deepEqual(follow([wall, box('plot', 0, 0), both]).both, { x: 100, y: 4 });
  const positions = follow([
    wall,
    box('plot', 0, 0),
    both,
    box('other', 100, 22, { priority: 999 }),
  ]);
  assert.deepEqual(
    [positions.both, positions.other],
    [
      { x: 100, y: 2 },
      { x: 100, y: 22 },
    ],
  );
});

test('a locked dependent stays, a cycle is cut, and a label follows a target that follows', () => {
  const positions = follow(
    [
      box('name', 100, 25, { type: 'label', target: 'caption' }),
      box('caption', 100, 0, { dependencies: ['plot'] }),
      box('plot', 0, 0, { dependencies: ['caption', 'plot'] }),
      box('fixed', 300, 0, { dependencies: ['plot'], locked: true }),
      wall,
    ],
    { labelDistance: 2 },
  );
  const ys = ['plot', 'caption', 'name', 'fixed'].map((id) => positions[id].y);
  assert.deepEqual(ys, [8, 8, 30, 0]);
});

test('with room around them, dependents keep their offsets exactly', () => {
  for (let seed = 0; seed < 30; seed++) {
    const random = seeded(seed);
    const elements = Array.from({ length: 6 }, (_, id) => box(id, 30 * random(), 30 * random()));
    elements[0].preferred = [-100, 50];
    for (let id = 6; id < 30; id++) {
      elements.push(
        box(id, 5000 * id, 100 * random(), { dependencies: [Math.floor(id * random())] }),
      );
    }
    const at = follow(elements.toReversed(), { strategy: seed % 2 ? 'separate' : 'force' });
    const travel = (id) => [at[id].x, at[id].y].map((v, axis) => v - centreOf(elements[id])[axis]);
    for (const { id, dependencies } of elements.slice(6)) {
      const [own, led] = [travel(id), travel(dependencies[0])];
      assert.ok(Math.hypot(own[0] - led[0], own[1] - led[1]) < 1e-4, `seed ${seed}, ${id}`);
    }
  }
});
