import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Declutter, init } from 'declutter-wasm';
import { cities } from '../../support/data.js';
import { placeSlowly, SIDES } from '../../support/oracle.js';
import { seeded } from '../../support/random.js';

await init();

function assertExact(labels, nodes, view, options, message) {
  const [actual, expected] = [[...labels.place(view)], placeSlowly(nodes, view, options)];
  const choices = (list) => list.map(({ index, anchor }) => `${index} ${anchor}`);
  assert.deepEqual(choices(actual), choices(expected), message);
  for (const [i, box] of expected.entries()) {
    for (const key of ['x', 'y', 'width', 'height'])
      assert.ok(Math.abs(actual[i][key] - box[key]) < 1e-7, message);
  }
  return actual.length;
}

function randomCase(seed, count) {
  const random = seeded(seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const [width, height] = pick([800, 600], [333.3, 210], [500, 90], [64, 700]);
  const scale = pick(1, 1, 0.37, 12.5);
  const origin = pick(0, 0, 1e7, -1e7);
  const position = pick(
    (span) => (random() * 1.2 - 0.1) * span,
    (span) => Math.round((random() * span) / 10) * 10,
    (span) => span / 2 + (random() - random()) ** 3 * span,
    (span) => (random() < 0.9 ? span / 2 : random() * span),
    (span) => (random() - 0.5) * span * 8,
  );
  const size = pick(
    () => [20 + random() * 100, 16],
    () => [36, 16],
    () => [random() * 90, random() * 40],
    () =>
      random() < 0.02
        ? [pick(0, 400, 2000), pick(0, 1, 300)]
        : [30 + random() * 30, 12 + random() * 6],
    () => [6 + random() * 12, 5],
  );
  const rank = pick(
    () => ({ priority: random() }),
    () => ({ priority: Math.floor(random() * 3) }),
    () => ({ priority: pick(1, -1) * 10 ** (random() * 600 - 300) }),
    () => ({ priority: 1 + Math.floor(random() * 50) * Number.EPSILON }),
    () => ({ degree: Math.floor(1 / (random() + 0.02)) }),
    () => (random() < 0.5 ? { priority: random() * 1.5 - 0.2 } : { degree: random() * 25 }),
    () => ({}),
  );
  const radius = pick(
    () => undefined,
    () => (random() * 9) / scale,
    () => (random() ** 40 * 900) / scale,
  );
  const nodes = Array.from({ length: count }, (_, id) => {
    const [w, h] = size();
    const x =
      random() < 0.01 ? pick(NaN, Infinity, 1e30, undefined) : origin + position(width) / scale;
    return {
      id,
      x,
      y: origin + position(height) / scale,
      width: w,
      height: h,
      radius: radius(),
      ...rank(),
    };
  });
  const [cos, sin] = [Math.cos(0.4) * scale, Math.sin(0.4) * scale];
  const camera = pick(
    { x: -origin * scale, y: -origin * scale, scale },
    { x: -origin * scale + 0.3, y: -origin * scale - 17.77, scale },
    { matrix: [scale, 0, 0, -scale, -origin * scale, origin * scale + height] },
    { matrix: [cos, sin, -sin, cos, -origin * (cos - sin), -origin * (sin + cos)] },
  );
  const all = Object.keys(SIDES);
  const options = {
    anchors: pick(
      [pick(...all)],
      [pick(...all)],
      ['bottom', 'top', 'right', 'left'],
      all.slice(4, 8),
      all,
    ),
    margin: pick(4, 4, 0, 13.3),
    offset: pick(0, 7.2, 20),
    maxLabels: pick(Infinity, Infinity, Infinity, 17),
    keepInView: pick(true, true, true, false),
    centerWeight: pick(0.3, 0.3, 0, 5),
    obstacles: pick([], [], [{ x: 40, y: -10, width: 120, height: 70 }]),
    avoidNodes:
      (count <= 300 || seed % 10 === 0) && count < 5000 && pick(false, false, true, 4 / scale),
  };
  return { nodes, view: { width, height, ...camera }, options };
}

for (const [count, seeds] of [
  [0, 3],
  [1, 40],
  [17, 150],
  [300, 300],
  [2500, 250],
  [20000, 50],
]) {
  test(`place equals the oracle on random scenes of ${count} nodes`, () => {
    const labels = new Declutter();
    let shown = 0;
    for (let seed = count; seed < count + seeds; seed++) {
      const { nodes, view, options } = randomCase(seed, count);
      labels.setOptions(options);
      labels.setNodes(nodes);
      shown += assertExact(labels, nodes, view, options, `seed ${seed}`);
      if (seed % 4) continue;
      const moved = nodes.map((node, i) => ({ ...node, x: nodes.at(i - 1).x }));
      labels.setPositions(moved);
      const wider = { ...view, width: view.width * 2.1 };
      assertExact(labels, moved, wider, options, `seed ${seed}, moved`);
    }
    assert.equal(shown > 0, count > 0);
  });
}

test('place equals the oracle on 135,000 cities, with text measured as it is needed', () => {
  const places = cities();
  const measure = (text) => text.length * 7;
  const nodes = places.map(({ name, population, x, y }, id) => ({
    id,
    x,
    y,
    label: name,
    priority: population,
  }));
  const sized = nodes.map((node) => ({ ...node, width: measure(node.label) + 12, height: 18 }));
  const labels = new Declutter({ measure });
  labels.setNodes(nodes);
  for (const camera of [{}, { x: -9000, y: -2000, scale: 10 }]) {
    assert.ok(assertExact(labels, sized, { width: 1920, height: 1080, ...camera }) > 300);
  }
});

test('place equals the oracle when the camera is too far out for the fast path', () => {
  const random = seeded(1);
  const nodes = Array.from({ length: 3000 }, (_, id) => ({
    id,
    x: 2 ** 50 + random() * 800,
    y: random() * 600,
    width: 40,
    height: 16,
  }));
  const labels = new Declutter({ offset: 8 });
  labels.setNodes(nodes);
  assert.ok(
    assertExact(labels, nodes, { width: 800, height: 600, x: -(2 ** 50) }, { offset: 8 }) > 100,
  );
});

test('columns and accessors give the layout that plain objects give', () => {
  const { nodes, view } = randomCase(5, 500);
  const layoutOf = (input, options) => {
    const labels = new Declutter(options);
    labels.setNodes(input);
    return [...labels.place(view)];
  };
  const fields = ['x', 'y', 'width', 'height', 'radius', 'degree', 'priority'];
  const columns = Object.fromEntries(
    fields.map((field) => [field, nodes.map((node) => node[field])]),
  );
  const expected = layoutOf(nodes);
  assert.ok(expected.length > 0);
  assert.deepEqual(layoutOf(columns), expected);
  assert.deepEqual(layoutOf({ ...columns, x: Float64Array.from(columns.x) }), expected);
  const renamed = nodes.map(({ id, x, ...rest }) => ({ key: id, at: [x], ...rest }));
  assert.deepEqual(
    layoutOf(renamed, { accessors: { id: 'key', x: (node) => node.at[0] } }),
    expected,
  );
});
