import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init, resolveOverlaps } from 'declutter-wasm';
import {
  areaTaken,
  centred,
  centreOf,
  faults,
  movement,
  neighboursKept,
  shapes,
  strewn,
} from '../../support/diagrams.js';
import { seeded } from '../../support/random.js';

await init();

function solve(scene, strategy = 'expand') {
  const result = resolveOverlaps(scene, { strategy });
  assert.deepEqual([result.strategy, faults(scene, result.positions)], [strategy, []]);
  return result.positions;
}

/** Boxes of 30 to 70 by 16 in round crowds, which take turns to get one. */
function crowds(centres, radius, count, seed = 1) {
  const random = seeded(seed);
  return Array.from({ length: count }, (_, id) => {
    const [x, y] = centres[id % centres.length];
    const [angle, far] = [2 * Math.PI * random(), radius * Math.sqrt(random())];
    return centred(
      id,
      x + far * Math.cos(angle),
      y + far * Math.sin(angle),
      30 + 40 * random(),
      16,
    );
  });
}

const lattice = (columns, rows, width = () => 20) =>
  Array.from({ length: columns * rows }, (_, id) =>
    centred(id, 10 * (id % columns), 5 * Math.floor(id / columns), width(), 10),
  );

test('a lattice of 3 by 3 opens about its middle', () => {
  const elements = lattice(3, 3);
  const positions = solve({ elements });
  for (const item of elements) {
    const [x, y] = centreOf(item);
    assert.deepEqual(positions[item.id], { x: 2 * x - 10, y: 2 * y - 5 });
  }
});

test('rows and columns stay straight and in order, with any widths, spacing or a lock', () => {
  const random = seeded(1);
  for (let trial = 0; trial < 40; trial++) {
    const [columns, rows] = [2 + Math.floor(10 * random()), 2 + Math.floor(10 * random())];
    const elements = lattice(columns, rows, () => 20 + (trial % 2) * 10 * random());
    if (trial % 4 === 0) elements[1].locked = true;
    const at = solve({ elements, spacing: trial % 3 });
    for (const { id } of elements) {
      const [left, above] = [id % columns > 0 && at[id - 1], at[id - columns]];
      if (left) assert.ok(left.x < at[id].x && Math.abs(left.y - at[id].y) < 1e-6, `${trial}`);
      if (above) assert.ok(above.y < at[id].y && Math.abs(above.x - at[id].x) < 1e-6, `${trial}`);
    }
  }
});

test('a deep crowd keeps far more neighbours than under separate, in modest room', () => {
  for (let seed = 0; seed < 5; seed++) {
    const scene = { elements: strewn(300, 4, seed).elements };
    const positions = solve(scene);
    const [kept, bySeparate] = [positions, solve(scene, 'separate')].map((result) =>
      neighboursKept(scene, result),
    );
    assert.ok(kept > 0.7 && kept > bySeparate + 0.15, `${kept} against ${bySeparate}`);
    assert.ok(areaTaken(scene, positions) < 2.5);
  }
});

test('clusters stay apart', () => {
  const elements = crowds(
    [
      [0, 0],
      [130, 0],
      [0, 130],
      [130, 130],
    ],
    40,
    400,
  );
  const at = solve({ elements });
  for (const { id } of elements) {
    const strangers = elements.filter((other) => other.id % 4 !== id % 4).map(({ id }) => at[id]);
    assert.ok(strangers.every(({ x, y }) => Math.hypot(x - at[id].x, y - at[id].y) > 70));
  }
});

test('what is far from a crowd hardly moves, and far crowds grow in place', () => {
  const far = [0, 1, 2].map((k) => centred(200 + k, 20_000, 100 * k, 40, 16));
  const elements = [
    ...crowds(
      [
        [0, 0],
        [0, 20_000],
      ],
      5,
      200,
    ),
    ...far,
  ];
  const positions = solve({ elements });
  assert.ok(movement({ elements: far }, positions) / far.length < 10);
  assert.ok(movement({ elements }, positions) / elements.length < 200);
});

test('the boxes around a huge one move only to open a hole for it', () => {
  const { elements } = shapes['one huge box'](30_000);
  const { positions, overlaps } = resolveOverlaps({ elements }, { strategy: 'expand' });
  const side = elements[0].bbox[2] - elements[0].bbox[0];
  assert.deepEqual(overlaps, []);
  assert.ok(movement({ elements }, positions) / elements.length < side / 4);
});

test('a crowd grows around its locked box', () => {
  const elements = crowds([[500, 500]], 40, 200);
  elements[0].locked = true;
  assert.ok(neighboursKept({ elements }, solve({ elements })) > 0.7);
});

test('a crowd in the corner of a canvas grows into it, and keeps more than under separate', () => {
  for (const [width, height] of [
    [2000, 2000],
    [560, 560],
    [900, 350],
  ]) {
    const scene = { width, height, padding: 4, elements: crowds([[80, 60]], 40, 200) };
    const [kept, bySeparate] = ['expand', 'separate'].map((strategy) =>
      neighboursKept(scene, solve(scene, strategy)),
    );
    assert.ok(kept > bySeparate + 0.1, `${width}: ${kept} against ${bySeparate}`);
  }
});
