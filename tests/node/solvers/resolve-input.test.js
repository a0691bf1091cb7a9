import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init, resolveOverlaps } from 'declutter-wasm';
import { centred, faults, STRATEGIES } from '../../support/diagrams.js';

await init();

const bbox = [0, 0, 10, 10];
const withElement = (more) => ({
  elements: [
    { id: 'a', bbox },
    { id: 'b', bbox, ...more },
  ],
});

test('bad input is named, with its value', () => {
  const cases = [
    [null, /^scene is null; expected an object/],
    [{}, /^elements is undefined/],
    [{ elements: [null] }, /^elements\[0\] is null; expected an object/],
    [{ elements: { title: { bbox: [0, 0, 1] } } }, /^elements\["title"\]\.bbox is an array of 3/],
    [{ elements: [], width: -1 }, /^scene\.width is -1/],
    [{ elements: [], height: Infinity }, /^scene\.height is Infinity/],
    [{ elements: [], spacing: '2' }, /^scene\.spacing is "2"/],
    [withElement({ id: 'a' }), /^elements\[1\]\.id is "a"; expected a unique string or number/],
    [withElement({ id: undefined }), /^elements\[1\]\.id is undefined/],
    [withElement({ bbox: [0, NaN, 1, 1] }), /^elements\[1\]\.bbox\[1\] is NaN/],
    [withElement({ bbox: [0, 0, Infinity, 1] }), /^elements\[1\]\.bbox\[2\] is Infinity/],
    [withElement({ bbox: [0, 0, 1, 1e30] }), /^elements\[1\]\.bbox\[3\] is 1e\+30/],
    [
      withElement({ bbox: [5, 0, 2, 1] }),
      /^elements\[1\]\.bbox\[2\] is 2; expected a number from 5/,
    ],
    [withElement({ type: 'chart' }), /^elements\[1\]\.type is "chart"; expected one of "graph"/],
    [withElement({ priority: NaN }), /^elements\[1\]\.priority is NaN/],
    [withElement({ locked: 1 }), /^elements\[1\]\.locked is 1/],
    [withElement({ preferred: [1] }), /^elements\[1\]\.preferred\.y is undefined/],
    [withElement({ preferred_position: [1, NaN] }), /^elements\[1\]\.preferred_position\.y is NaN/],
    [withElement({ target: 'toString' }), /^elements\[1\]\.target is "toString"; expected the id/],
    [withElement({ dependencies: 'a' }), /^elements\[1\]\.dependencies is "a"; expected an array/],
    [withElement({ dependencies: ['a', 'c'] }), /^elements\[1\]\.dependencies\[1\] is "c"/],
  ];
  for (const [scene, message] of cases) assert.throws(() => resolveOverlaps(scene), { message });
  const run = (options) => () => resolveOverlaps(withElement(), options);
  assert.throws(run({ strategy: 'spiral' }), /options\.strategy is "spiral"; expected one of/);
  assert.throws(run({ labelDistance: -1 }), /options\.labelDistance is -1/);
  assert.throws(run({ iterations: 0 }), /options\.iterations is 0; expected a whole number from 1/);
  assert.throws(run({ iterations: 2.5 }), /options\.iterations is 2\.5/);
  assert.throws(run({ center: [1] }), /options\.center\.y is undefined/);
  assert.throws(
    run({ weights: [1, 2, 3] }),
    /options\.weights is an array of 3; expected an object/,
  );
  assert.throws(run({ weights: { outside: -1 } }), /options\.weights\.outside is -1/);
  assert.throws(run({ weights: { area: 1 } }), /options\.weights\.area is not an option/);
  assert.throws(run({ keepDependents: 1 }), /options\.keepDependents is 1/);
  assert.throws(run({ spacing: 1 }), /options\.spacing is not an option/);
});

test('ids such as __proto__ work, in a list and as keys', () => {
  const ids = ['__proto__', 'constructor', ''];
  const elements = ids.map((id) => ({ id, bbox, dependencies: ['__proto__'] }));
  const listed = resolveOverlaps({ elements }, { strategy: 'grid' });
  assert.deepEqual(Object.keys(listed.positions), ids);
  assert.deepEqual(faults({ elements }, listed.positions), []);
  const keyed = Object.fromEntries(elements.map(({ id, ...rest }) => [id, rest]));
  assert.deepEqual(resolveOverlaps({ elements: keyed }, { strategy: 'grid' }), listed);
});

test('frozen input and typed arrays are taken', () => {
  const elements = [0, 1].map((id) => Object.freeze({ id, bbox: Float32Array.from(bbox) }));
  const scene = Object.freeze({ elements: Object.freeze(elements) });
  assert.deepEqual(faults(scene, resolveOverlaps(scene).positions), []);
});

for (const strategy of STRATEGIES) {
  const run = (scene) => resolveOverlaps(scene, { strategy });

  test(`${strategy} takes no elements, only locked ones, and a canvas without room`, () => {
    assert.deepEqual(run({ elements: [] }).positions, {});
    const locked = [0, 1].map((id) => ({ id, bbox, locked: true }));
    assert.deepEqual(run({ elements: locked }).overlaps, [{ a: 0, b: 1, area: 100 }]);
    const { positions, outside } = run({ width: 0, height: 0, padding: 1, ...withElement() });
    assert.deepEqual([positions.a, outside], [{ x: 0, y: 0 }, ['a', 'b']]);
  });

  test(`${strategy} takes points, lines, and the largest and smallest boxes`, () => {
    const sizes = [
      [0, 0],
      [0, 0],
      [0, 9],
      [9, 0],
      [9, 9],
      [1e-300, 1e-300],
      [2e12, 2e12],
    ];
    for (const count of [4, 6, 7]) {
      const elements = sizes.slice(0, count).map((size, id) => centred(id, 0, 0, ...size));
      const { positions, overlaps } = run({ elements });
      assert.deepEqual([faults({ elements }, positions), overlaps], [[], []]);
    }
  });
}

test('input and results past the limits are refused', () => {
  const elements = new Array(1_000_001);
  assert.throws(
    () => resolveOverlaps({ elements }),
    /elements\.length is 1000001; expected at most/,
  );
  assert.throws(
    () => resolveOverlaps(withElement({ dependencies: elements })),
    /dependencies\.length/,
  );
  const locked = Array.from({ length: 1500 }, (_, id) => ({ id, bbox, locked: true }));
  assert.throws(() => resolveOverlaps({ elements: locked }), /more than 1000000 pairs/);
});
