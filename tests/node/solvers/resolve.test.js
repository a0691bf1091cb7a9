import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init, resolveOverlaps } from 'declutter-wasm';
import { centred, centreOf, movement, strewn } from '../../support/diagrams.js';

await init();

const LAYOUTS = ['separate', 'grid', 'force', 'hierarchical', 'radial'];
const MANIM = { width: 8, height: 4.5, padding: 0.2 };
const box = (id, x, y, more) => ({ ...centred(id, x, y, 40, 20), ...more });
const pile = (count) => Array.from({ length: count }, (_, id) => centred(id, 4, 2, 0.1, 0.1));
const solve = (elements, strategy, canvas) =>
  resolveOverlaps({ ...canvas, elements }, { strategy }).positions;
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

function assertNear({ x, y }, expected, within = 1e-9) {
  assert.ok(Math.hypot(x - expected[0], y - expected[1]) < within, `${x}, ${y} is not ${expected}`);
}

test('two equal boxes share the shortest way apart', () => {
  assert.deepEqual(resolveOverlaps({ spacing: 2, elements: [box('a', 0, 0), box('b', 5, 12)] }), {
    positions: { a: { x: 0, y: -5 }, b: { x: 5, y: 17 } },
    strategy: 'separate',
    score: 50,
    overlaps: [],
    outside: [],
  });
});

test('a scene that needs nothing is returned unmoved by every strategy', () => {
  const elements = {
    a: { bbox: [0.2, 0.2, 0.3, 4.3] },
    b: { bbox: [0.3, 0.2, 7.8, 1], type: 'label' },
  };
  for (const strategy of [...LAYOUTS, 'expand', 'best', 'auto']) {
    const { positions, score } = resolveOverlaps({ ...MANIM, elements }, { strategy });
    assert.deepEqual(Object.values(positions.a), centreOf(elements.a));
    assert.deepEqual(Object.values(positions.b), centreOf(elements.b));
    assert.equal(score, 0);
  }
});

test('a table of touching cells is not disturbed by a pile elsewhere', () => {
  const edge = (i) => 0.1 + i * 0.3;
  const cells = Array.from({ length: 100 }, (_, i) => {
    const [column, row] = [i % 10, Math.floor(i / 10)];
    return { id: `cell ${i}`, bbox: [edge(column), edge(row), edge(column + 1), edge(row + 1)] };
  });
  const crowd = Array.from({ length: 30 }, (_, id) => centred(id, 9, 2, 0.3, 0.3));
  const { positions, overlaps } = resolveOverlaps({ elements: [...cells, ...crowd] });
  assert.deepEqual(overlaps, []);
  assert.equal(movement({ elements: cells }, positions), 0);
});

test('the lower priority stays, whether it comes from type, layer, dependencies or is given', () => {
  const types = ['graph', 'figure', 'equation', 'legend', 'text', 'arrow'];
  const cases = [
    ...types.slice(1).map((type, i) => [{ type: types[i] }, { type }]),
    [{ type: 'figure' }, { type: 'graph', layer: 1 }],
    [{ type: 'legend' }, { type: 'graph', dependencies: ['stays'] }],
    [{ type: 'arrow', priority: 34 }, {}],
    [{ locked: true }, { priority: -1e9 }],
  ];
  for (const [stays, goes] of cases) {
    const positions = solve([box('goes', 5, 12, goes), box('stays', 0, 0, stays)]);
    assert.deepEqual(positions, { goes: { x: 5, y: 20 }, stays: { x: 0, y: 0 } });
  }
});

test('boxes go to their preferred places, given either way', () => {
  const elements = [
    box('a', 0, 0, { preferred: [100, 5] }),
    box('b', 0, 0, { preferred: { x: 7, y: 8 } }),
  ];
  const { positions, score } = resolveOverlaps({ elements });
  assert.deepEqual([positions, score], [{ a: { x: 100, y: 5 }, b: { x: 7, y: 8 } }, 0]);
});

test('a canvas may be centred on the origin', () => {
  const canvas = { x: -50, y: -50, width: 100, height: 100, padding: 5 };
  assert.deepEqual(solve([box('a', -70, 70)], 'separate', canvas), { a: { x: -25, y: 35 } });
});

test('grid fills ⌈√n⌉ rows by priority, then by id', () => {
  const elements = ['b', 10, 'a', 9, 'z'].map((id) =>
    box(id, 50, 50, { layer: id === 'z' ? -1 : 0 }),
  );
  assert.deepEqual(solve(elements, 'grid', { width: 200, height: 300 }), {
    z: { x: 50, y: 50 },
    9: { x: 150, y: 50 },
    10: { x: 50, y: 150 },
    a: { x: 150, y: 150 },
    b: { x: 50, y: 250 },
  });
});

test('radial makes rings of 8 at 0.3 and 1.1, in proportion on a larger canvas', () => {
  for (const scale of [1, 240]) {
    const canvas = { width: 8 * scale, height: 4.5 * scale };
    const positions = solve(pile(12), 'radial', canvas);
    for (let id = 0; id < 12; id++) {
      const [radius, angle] = [id < 8 ? 0.3 : 1.1, (id * Math.PI) / 4];
      const expected = [4 + radius * Math.cos(angle), 2.25 + radius * Math.sin(angle)];
      assertNear(
        positions[id],
        expected.map((value) => value * scale),
      );
    }
  }
});

test('hierarchical puts each element a row below its deepest dependency', () => {
  const needs = { leaf: ['root', 'left'], left: ['root'], right: ['root'], root: [] };
  const elements = Object.entries(needs).map(([id, dependencies]) =>
    box(id, 50, 50, { dependencies }),
  );
  assert.deepEqual(solve(elements, 'hierarchical', { width: 200, height: 300 }), {
    root: { x: 100, y: 50 },
    left: { x: 50, y: 150 },
    right: { x: 150, y: 150 },
    leaf: { x: 100, y: 250 },
  });
});

test('hierarchical unrolls a cycle of any length', () => {
  const count = 20_000;
  const elements = pile(count).map((item) => ({ ...item, dependencies: [(item.id + 1) % count] }));
  const rows = new Set(Object.values(solve(elements, 'hierarchical')).map(({ y }) => y));
  assert.equal(rows.size, count);
});

test('force balances repulsion against the pull to the preferred place', () => {
  const run = (elements, nearDistance) =>
    resolveOverlaps({ ...MANIM, elements }, { strategy: 'force', nearDistance }).positions;
  const pair = (more) => [
    { ...centred('a', 4, 2, 0.5, 0.5), ...more },
    centred('b', 4.001, 2, 0.5, 0.5),
  ];
  // 2/d² = 0.5 × d/2 for two free boxes, and 3/d² = 0.5 × d beside a locked one.
  assertNear(run(pair(), 0).b, [5, 2], 0.01);
  assertNear(run(pair({ locked: true }), 0).b, [4 + Math.cbrt(6), 2], 0.01);
  // Boxes that start near each other, or that depend on each other, end closer.
  for (const { a, b } of [run(pair()), run(pair({ dependencies: ['b'] }), 0)]) {
    assert.ok(apart(a, b) > 1 && apart(a, b) < 1.7);
  }
});

test('best returns the strategy with the lowest score', () => {
  const winners = new Set();
  for (let seed = 0; seed < 40; seed++) {
    const scene = strewn(10, 0.6, seed);
    const results = LAYOUTS.map((strategy) => resolveOverlaps(scene, { strategy }));
    const [lowest] = results.sort((a, b) => a.score - b.score);
    assert.deepEqual(resolveOverlaps(scene, { strategy: 'best' }), lowest);
    winners.add(lowest.strategy);
  }
  assert.ok(winners.size > 1);
});

test('auto chooses by count and density', () => {
  const chosen = (scene) => resolveOverlaps(scene, { strategy: 'auto' });
  assert.equal(chosen({ elements: pile(4) }).strategy, 'grid');
  assert.equal(chosen({ elements: pile(5) }).strategy, 'force');
  assert.equal(chosen(strewn(16, 0.5)).strategy, 'hierarchical');
  assert.deepEqual(chosen(strewn(15, 0.5)), resolveOverlaps(strewn(15, 0.5), { strategy: 'best' }));
  // With 85% of the boxes in one pile, 72% of the pairs overlap; with 82%, 67% do.
  for (const count of [100, 1000]) {
    const piled = (share) => ({
      elements: pile(count).map(({ id }) => box(id, id < share * count ? 0 : 50 * id, 0)),
    });
    assert.equal(chosen(piled(0.85)).strategy, 'force');
    assert.equal(chosen(piled(0.82)).strategy, 'hierarchical');
  }
});

test('a label sits outside the nearest element that is not text, on its own side', () => {
  const elements = [
    { ...centred('plot', 2, 2, 2, 2), type: 'graph' },
    { ...centred('far', 7, 4, 0.5, 0.5), type: 'figure' },
    centred('note', 3.2, 1, 0.2, 0.2),
    { ...centred('name', 2.9, 2, 1, 0.4), type: 'label' },
  ];
  const positions = solve(elements, 'separate', MANIM);
  assertNear(positions.name, [4, 2]);
  assertNear(positions.plot, [2, 2]);
});

test('labels follow a given target to its free sides, whatever the strategy', () => {
  const labels = ['a', 'b', 'c'].map((id) => box(id, 300, 300, { type: 'label', target: 'it' }));
  const elements = [
    box('it', 320, 300, { priority: 0 }),
    box('other', 300, 300, { type: 'graph' }),
    ...labels,
  ];
  for (const strategy of [...LAYOUTS, 'expand']) {
    const scene = { width: 900, height: 900, elements };
    const { positions } = resolveOverlaps(scene, { strategy, labelDistance: 4 });
    for (const { id } of labels) {
      const [dx, dy] = ['x', 'y'].map((axis) => Math.abs(positions[id][axis] - positions.it[axis]));
      assert.ok(
        Math.abs(Math.max(dx - 40, dy - 20) - 4) < 1e-6,
        `${strategy}: ${id} at ${dx}, ${dy}`,
      );
    }
  }
});

test('what cannot be solved is listed and scored', () => {
  const elements = [
    box('a', 50, 50, { locked: true }),
    box('b', 60, 55, { locked: true }),
    box('c', 101, 55, { locked: true }),
    centred('wide', 100, 150, 300, 10),
  ];
  const { overlaps, outside, score } = resolveOverlaps({
    width: 200,
    height: 200,
    spacing: 2,
    elements,
  });
  assert.deepEqual(overlaps, [
    { a: 'a', b: 'b', area: 450 },
    { a: 'b', b: 'c', area: 0 },
  ]);
  assert.deepEqual([outside, score], [['wide'], 100 * 450 + 50]);
});
