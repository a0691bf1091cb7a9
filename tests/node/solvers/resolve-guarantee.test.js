import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init, resolveOverlaps } from 'declutter-wasm';
import cola from 'webcola';
import {
  centred,
  centreOf,
  faults,
  movement,
  STRATEGIES,
  shapes,
  strewn,
} from '../../support/diagrams.js';
import { seeded } from '../../support/random.js';

await init();

const TYPES = ['graph', 'figure', 'equation', 'legend', 'label', 'text', 'arrow'];

/**
 * A scene that is known to have a solution: the canvas is cut into cells at random, and each holds
 * one box, 60% of its area. Locked boxes stay in their cells, and the others are thrown about.
 */
function solvable(seed) {
  const random = seeded(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const unit = pick([0.001, 1, 137.3]);
  const [width, height, padding, spacing] = [8, 4.5, pick([0, 0.2]), pick([0, 0.02])];
  const cells = [[padding, padding, width - padding, height - padding]];
  const count = pick([2, 3, 5, 8, 13, 20, 40, 90]);
  while (cells.length < count) {
    const cell = cells.splice(Math.floor((random() * cells.length) / 4), 1)[0];
    const axis = cell[2] - cell[0] > (1 + 2 * random()) * (cell[3] - cell[1]) ? 0 : 1;
    const cut = cell[axis] + (0.3 + 0.4 * random()) * (cell[axis + 2] - cell[axis]);
    cells.push(cell.with(axis + 2, cut), cell.with(axis, cut));
  }
  const throwIt = pick([
    () => [width * random(), height * random()],
    () => [width / 2, height / 2],
    () => [-width, 3 * height],
  ]);
  const lockedShare = pick([0, 0.15]);
  const elements = cells.map((cell, id) => {
    const locked = random() < lockedShare;
    const centre = locked ? centreOf({ bbox: cell }) : throwIt();
    const size = [0, 1].map((k) => Math.max(Math.sqrt(0.6) * (cell[k + 2] - cell[k]) - spacing, 0));
    return {
      ...centred(id, ...[...centre, ...size].map((length) => length * unit)),
      locked,
      type: pick(TYPES),
      dependencies: random() < 0.5 ? [Math.floor(random() * count)] : [],
    };
  });
  const [w, h, p, s] = [width, height, padding, spacing].map((length) => length * unit);
  return { width: w, height: h, padding: p, spacing: s, elements };
}

function assertSolved(scene, strategy, name, more) {
  const { positions, overlaps, outside } = resolveOverlaps(scene, { strategy, ...more });
  assert.deepEqual([name, faults(scene, positions), overlaps, outside], [name, [], [], []]);
}

for (const strategy of STRATEGIES) {
  test(`${strategy} solves canvases that are 60% full, to the last bit`, () => {
    const seeds = Number(process.env.SEEDS ?? 60);
    for (let seed = 0; seed < seeds; seed++) assertSolved(solvable(seed), strategy, `seed ${seed}`);
  });

  test(`${strategy} solves the awkward shapes`, () => {
    for (const [name, make] of Object.entries(shapes)) assertSolved(make(300), strategy, name);
  });

  test(`${strategy} keeps the spacing far from the origin, and with bounds on one axis`, () => {
    const { width, elements } = strewn(80, 0.6);
    const far = elements.map(({ id, bbox }) => ({ id, bbox: bbox.map((edge) => edge + 1e11) }));
    assertSolved({ spacing: 0.1, elements: far }, strategy, 'far');
    assertSolved({ width: width / 3, spacing: 0.1, elements }, strategy, 'narrow');
    assertSolved({ height: 41, elements }, strategy, 'low');
  });
}

test('keepDependents leaves nothing unsolved', () => {
  const keep = { keepDependents: true };
  for (let seed = 0; seed < Number(process.env.SEEDS ?? 60); seed++) {
    assertSolved(solvable(seed), STRATEGIES[seed % 6], `seed ${seed}`, keep);
  }
  assertSolved(shapes['one long cycle'](300), 'separate', 'a cycle', keep);
});

test('packs a large canvas that is too full for nudging', () => {
  assertSolved(strewn(600, 0.85), 'separate', 'mixed');
  const elements = Array.from({ length: 400 }, (_, id) => centred(id, 0, 0, 60, 20));
  assertSolved({ width: 1200, height: 400, elements }, 'separate', 'an exact fit');
});

test('lists exactly the pairs that are left in an overfull canvas', () => {
  const scene = strewn(60, 1.3);
  const { positions, overlaps, outside } = resolveOverlaps(scene);
  assert.ok(overlaps.length > 0);
  const listed = overlaps.map(({ a, b }) => `${a} meets ${b}`);
  assert.deepEqual(listed.sort(), faults(scene, positions).sort());
  assert.deepEqual(outside, []);
});

test('moves random boxes no further than WebCola does', () => {
  for (let seed = 0; seed < 5; seed++) {
    const scene = { elements: strewn(300, 0.4, seed).elements };
    const boxes = scene.elements.map(({ bbox: b }) => new cola.Rectangle(b[0], b[2], b[1], b[3]));
    cola.removeOverlaps(boxes);
    const theirs = boxes.map((box) => ({ x: box.cx(), y: box.cy() }));
    assert.ok(movement(scene, resolveOverlaps(scene).positions) <= movement(scene, theirs));
  }
});

test('keeps what is left of what, and what is above what, in a crowd three deep', () => {
  const { elements } = strewn(400, 3);
  const { positions } = resolveOverlaps({ elements });
  for (const [axis, name] of ['x', 'y'].entries()) {
    const keepsOrder = (a, b) =>
      centreOf(a)[axis] < centreOf(b)[axis] === positions[a.id][name] < positions[b.id][name];
    const kept = elements.flatMap((a) => elements.filter((b) => keepsOrder(a, b)));
    assert.ok(kept.length / elements.length ** 2 > 0.9, name);
  }
});

test('equal input gives equal output', () => {
  for (const strategy of STRATEGIES) {
    const run = () => resolveOverlaps(solvable(7), { strategy });
    assert.deepEqual(run(), run());
  }
});
