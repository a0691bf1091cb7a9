import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init, spread } from 'declutter-wasm';
import loadHighs from 'highs';
import { seeded } from '../../support/random.js';

await init();
const highs = await loadHighs();

const EVERY_WAY = [{}, { objective: 'squares' }, { objective: 'longest' }, { method: 'relax' }];
const itemsAt = (positions, size = 10) => positions.map((position) => ({ position, size }));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const near = (a, b, within = 1e-7) => assert.ok(Math.abs(a - b) <= within, `${a} is not ${b}`);

/** Items in order along the axis, and bounds that they just fit or easily fit. */
function scene(seed) {
  const random = seeded(seed);
  const positions = Array.from({ length: 2 + (seed % 40) }, () => random() * 400);
  const items = positions
    .sort((a, b) => a - b)
    .map((position) => ({ position, size: 2 + random() * 20 }));
  const [gap, min] = [seed % 3, random() * 100 - 50];
  const max = min + sum(items.map(({ size }) => size + gap)) + random() * 300;
  const apart = items.slice(1).map((item, i) => (items[i].size + item.size) / 2 + gap);
  const [low, high] = [min + items[0].size / 2, max - items.at(-1).size / 2];
  return { items, options: { gap, min, max }, apart, low, high };
}

/** Minimises the longest move, or the total distance among layouts with none over `longest`. */
function linearProgram({ items, apart, low, high }, objective, longest = 1e6) {
  const signed = (value) => (value < 0 ? `- ${-value}` : `+ ${value}`);
  const rows = [
    ...items.map(({ position }, i) => `x${i} + down${i} - up${i} = ${signed(position)}`),
    ...items.map((_, i) => `up${i} + down${i} - longest <= 0`),
    `longest <= ${longest}`,
    ...apart.map((least, i) => `x${i + 1} - x${i} >= ${least}`),
  ];
  const total = items.map((_, i) => `up${i} + down${i}`).join(' + ');
  return `Minimize\n ${objective === 'longest' ? 'longest' : total}
Subject To\n ${rows.join('\n ')}
Bounds\n ${items.map((_, i) => `${low} <= x${i} <= ${high}`).join('\n ')}\nEnd`;
}

/** The max-min formula of least-squares isotonic regression. */
function leastSquares({ items, apart, low, high }) {
  const offsets = items.map((_, i) => sum(apart.slice(0, i)));
  const wished = items.map(({ position }, i) => position - offsets[i]);
  const mean = (from, to) => sum(wished.slice(from, to + 1)) / (to + 1 - from);
  const all = [...items.keys()];
  return all.map((i) => {
    const lowest = (from) => Math.min(...all.slice(i).map((to) => mean(from, to)));
    const fit = Math.max(low, ...all.slice(0, i + 1).map(lowest));
    return Math.min(fit, high - offsets.at(-1)) + offsets[i];
  });
}

/** Relaxing as it is told: pair by pair, with each push passed along the whole chain at once. */
function relaxed({ items, apart, low, high }) {
  const at = items.map(({ position }) => position);
  const slack = (i, way) => {
    if (!items[i + way]) return way > 0 ? high - at[i] : at[i] - low;
    return (at[i + way] - at[i]) * way - apart[Math.min(i, i + way)];
  };
  const room = (i, way) => Math.max(0, Math.min(slack(i, way), 2 * items[i].size));
  const push = (i, way, shift) => {
    if (!items[i] || shift < 1e-9) return;
    at[i] += way * shift;
    push(i + way, way, -slack(i, way));
  };
  for (let still = false; !still; ) {
    still = true;
    for (let i = 0; i < apart.length; i++) {
      const overlap = -slack(i, 1);
      if (overlap < 1e-8) continue;
      const [behind, ahead] = [room(i, -1), room(i + 1, 1)];
      const share = behind + ahead > 1e-9 ? ahead / (behind + ahead) : 0.5;
      push(i, -1, overlap * (1 - share));
      push(i + 1, 1, overlap * share);
      still = false;
    }
  }
  push(0, 1, low - at[0]);
  push(apart.length, -1, at.at(-1) - high);
  return at;
}

function optimum(...program) {
  const solution = highs.solve(linearProgram(...program));
  assert.equal(solution.Status, 'Optimal');
  return solution.ObjectiveValue;
}

/** Spreads a scene, checks its gaps and bounds, and returns how far each item has moved. */
function moves({ items, options, apart, low, high }, objective) {
  const { positions } = spread(items, { ...options, objective });
  assert.ok(apart.every((least, i) => positions[i + 1] - positions[i] > least - 1e-9));
  assert.ok(positions[0] > low - 1e-9 && positions.at(-1) < high + 1e-9);
  return items.map(({ position }, i) => Math.abs(positions[i] - position));
}

test('the distance moved is the optimum of the linear program', () => {
  for (let seed = 0; seed < 80; seed++) {
    near(sum(moves(scene(seed), 'distance')), optimum(scene(seed), 'distance'), 1e-4);
  }
});

test('longest gives the least longest move, and then the least total distance', () => {
  for (let seed = 0; seed < 80; seed++) {
    const problem = scene(seed);
    if (seed % 2) {
      Object.assign(problem, { low: -1e4, high: 1e4, options: { gap: problem.options.gap } });
    }
    const moved = moves(problem, 'longest');
    near(Math.max(...moved), optimum(problem, 'longest'), 1e-4);
    near(sum(moved), optimum(problem, 'distance', Math.max(...moved) + 1e-7), 1e-4);
  }
});

test('relax passes a push along the whole chain before it looks at the next pair', () => {
  const { positions } = spread(itemsAt([5, 7, 16, 22, 28]), { method: 'relax' });
  assert.deepEqual(positions, [-3.5, 6.5, 16.5, 26.5, 36.5]);
});

for (const [name, way, oracle] of [
  ['squares', { objective: 'squares' }, leastSquares],
  ['relax', { method: 'relax' }, relaxed],
]) {
  test(`${name} equals its slow version, in any input order`, () => {
    for (let seed = 0; seed < (name === 'relax' ? 600 : 120); seed++) {
      const problem = scene(seed);
      const { positions } = spread(problem.items.toReversed(), { ...problem.options, ...way });
      for (const expected of oracle(problem)) near(positions.pop(), expected);
    }
  });
}

test('a cluster opens evenly both ways, in input order', () => {
  for (const way of EVERY_WAY) {
    assert.deepEqual(spread(itemsAt([50, 50]), way).positions, [45, 55]);
    assert.deepEqual(spread(itemsAt([50, 50, 50, 50]), way).positions, [35, 45, 55, 65]);
  }
});

test('a cluster at a bound opens inwards, and eleven such labels do not fit', () => {
  for (const way of EVERY_WAY) {
    const options = { min: 0, max: 100, ...way };
    const result = spread(itemsAt([5, 5, 5, 90]), options);
    assert.deepEqual(result, { positions: [5, 15, 25, 90], hidden: [] });
    assert.throws(() => spread(itemsAt(Array(11).fill(5)), options), /need 110 but only 100 is/);
  }
});

test('items that are clear keep their positions to the last bit', () => {
  const positions = [0.1, 1e30, 7.3, -1e30, 1 / 3];
  for (const way of EVERY_WAY) {
    assert.deepEqual(spread(itemsAt(positions, 0.07), way).positions, positions);
    assert.deepEqual(spread(itemsAt([3, 3], 0), way).positions, [3, 3]);
    assert.deepEqual(spread([], way), { positions: [], hidden: [] });
  }
});

test('far items come into the bounds, and an exact fit survives rounding', () => {
  for (const way of EVERY_WAY) {
    const far = spread(itemsAt([1e30, -1e30, 1e30]), { min: 0, max: 100, ...way });
    assert.deepEqual(far.positions, [85, 5, 95]);
    near(spread(itemsAt([0, 0, 0], 0.1), { min: 0, max: 0.3, ...way }).positions[2], 0.25);
  }
});

test('overflow hides what cannot fit alone, then the lowest priorities, the last first', () => {
  const items = [2, 1, 9, 1, 3].map((priority) => ({ position: 7, size: 10, priority }));
  items[2].size = 36;
  const options = { min: 0, max: 35, gap: 2, overflow: 'hide' };
  assert.deepEqual(spread(items, options), { positions: [5, 17, 7, 7, 29], hidden: [2, 3] });
  assert.deepEqual(spread(items, { ...options, max: 0 }).hidden, [0, 1, 2, 3, 4]);
});

test('bad input is named', () => {
  assert.throws(() => spread('abc'), /items is "abc"; expected an array/);
  assert.throws(() => spread([5]), /items\[0\] is 5; expected an object/);
  assert.throws(() => spread([null]), /items\[0\] is null; expected an object/);
  assert.throws(() => spread(itemsAt([0, NaN])), /items\[1\].position is NaN/);
  assert.throws(() => spread(itemsAt([1e101])), /items\[0\].position is 1e\+101/);
  assert.throws(() => spread(itemsAt([0], -3)), /items\[0\].size is -3/);
  assert.throws(() => spread([{ position: 0, size: 1, priority: '1' }]), /priority is "1"/);
  assert.throws(() => spread([], { min: 5, max: 2 }), /options.max is 2; expected a number from 5/);
  assert.throws(() => spread([], { min: Infinity }), /options.min is Infinity/);
  assert.throws(() => spread([], { gap: -1 }), /options.gap is -1/);
  assert.throws(() => spread([], { overflow: 'clip' }), /options.overflow is "clip"/);
  assert.throws(() => spread([], { padding: 1 }), /options.padding is not an option/);
  assert.throws(() => spread(new Array(8_000_001)), /items.length is 8000001/);
});
