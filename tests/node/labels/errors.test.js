import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Declutter, init } from 'declutter-wasm';
import { engine, idsOf, scatter, VIEW, zoomed } from '../../support/labels.js';
import { placeSlowly } from '../../support/oracle.js';

await init();

const good = { id: 'a', x: 400, y: 300 };

const LOOP = { source: ['a'], target: ['a'] };

// Unless an accessor names these fields, a column that cannot be read is taken for the program's own.
const none = () => undefined;
const NAMED = {
  accessors: { anchors: none, font: none, nodeWidth: none },
  edgeAccessors: { path: none, curvature: none },
};

const REFUSED = [
  [
    (l) => l.setNodes([good, { id: 'b', width: -3 }]),
    'nodes[1].width is -3; expected a number ≥ 0',
  ],
  [(l) => l.setNodes([{ id: 'b', height: NaN }]), 'nodes[0].height is NaN; expected a number ≥ 0'],
  [(l) => l.setNodes([{ id: 'b', radius: '4' }]), 'nodes[0].radius is "4"; expected a number ≥ 0'],
  [
    (l) => l.setNodes([{ id: 'b', priority: Infinity }]),
    'nodes[0].priority is Infinity; expected a finite number',
  ],
  [(l) => l.setNodes([{ id: 'b', x: '1' }]), 'nodes[0].x is "1"; expected a number'],
  [
    (l) => l.setNodes([good, good]),
    'nodes[1].id is "a"; expected a unique id, but it is a duplicate of nodes[0].id',
  ],
  [
    (l) => l.setNodes([{ id: {} }]),
    'nodes[0].id is an object; expected a string or a finite number',
  ],
  [(l) => l.setNodes([null]), 'nodes[0] is null; expected an object'],
  [(l) => l.setNodes([{ label: 'x'.repeat(10001) }]), 'at most 10000 characters'],
  [
    (l) => l.setNodes([{ label: ['a', { text: 'b', minZoom: -1 }] }]),
    'nodes[0].label[1].minZoom is -1',
  ],
  [(l) => l.setNodes(new Map()), 'expected an array of objects, or an object of columns'],
  [(l) => l.setNodes({ x: [1, 2], y: [1] }), 'nodes.y.length is 1; expected 2, the length of x'],
  [(l) => l.setNodes({ x: [1], y: [1], width: Float32Array.of(-1) }), 'nodes.width[0] is -1'],
  [
    (l) => l.setNodes({ x: new Uint8Array(8e6 + 1) }),
    'nodes.x.length is 8000001; expected at most 8000000',
  ],
  [(l) => l.setEdges([{ source: 'a' }]), 'edges[0].target is undefined; expected a node or its id'],
  [
    (l) => l.setPositions([]),
    'nodes.length is 0; expected 1, the number of nodes set; to add or remove nodes, call sync',
  ],
  [(l) => l.sync([{ ...good, x: 0 }, good]), 'nodes[1].id is "a"; expected a unique id'],
  [(l) => l.sync([{ id: 'b' }, { id: 'b' }]), 'but it is a duplicate of nodes[0].id'],
  [(l) => l.sync([good, { id: 'b', radius: -1 }]), 'nodes[1].radius is -1'],
  [(l) => l.sync([good, 'b']), 'nodes[1] is "b"; expected an object'],
  [(l) => l.sync({ x: [], y: [] }), 'nodes is an object; expected an array of objects'],
  [(l) => l.updateNodes(good), 'changed is an object; expected an array or a set'],
  [
    (l) => l.updateNodes([{ ...good, x: 0 }, { id: 'b' }]),
    'changed[1].id is "b"; expected the id of a node that is set; to add one, call sync',
  ],
  [(l) => l.updateNodes([{ ...good, label: {} }]), 'changed[0].label is an object'],
  [(l) => l.updateEdges([{ id: 0 }]), 'changed[0].id is 0; expected the id of an edge'],
  [(l) => l.setNodes({ x: [1], y: [1], anchors: [[]] }), 'nodes.anchors[0] is an array of 0'],
  [(l) => l.setNodes({ x: [1], y: [1], anchors: ['up'] }), 'nodes.anchors[0] is "up"'],
  [(l) => l.setNodes({ x: [1], y: [1], font: ['bold'] }), 'nodes.font[0] is "bold"'],
  [(l) => l.setNodes({ x: [1], y: [1], nodeWidth: [-2] }), 'nodes.nodeWidth[0] is -2'],
  [
    (l) => l.setEdges({ ...LOOP, path: [[{ x: 1, y: 1 }]] }),
    'edges.path[0] is an array of 1; expected from 2 to 1024 points',
  ],
  [(l) => l.setEdges({ ...LOOP, path: [new Float32Array(2050)] }), 'from 2 to 1024 points'],
  [(l) => l.setEdges({ ...LOOP, path: [[0, 0, 1, NaN]] }), 'edges.path[0][3] is NaN'],
  [(l) => l.setEdges({ ...LOOP, path: [[[0, 0], { x: 1 }]] }), 'edges.path[0][1].y is undefined'],
  [(l) => l.setEdges({ ...LOOP, curvature: [NaN] }), 'edges.curvature[0] is NaN'],
  [(l) => l.place({ ...VIEW, projection: [1] }), 'view.projection is an array of 1; expected 16'],
  [(l) => l.place({ ...VIEW, projection: new Float32Array(16) }), 'view.projection is singular'],
  [(l) => l.setPositions([{ x: 0, y: 'low' }]), 'nodes[0].y is "low"; expected a number'],
  [(l) => l.setPositions([0], [true]), 'ys[0] is true; expected a number'],
  [
    (l) => l.setPositions(new Float64Array(1)),
    'xy.length is 1; expected 2 (x and y of each node) or 3',
  ],
  [(l) => l.setSelected('a'), 'ids is "a"; expected an array or a set of ids'],
  [(l) => l.setHighlighted([good]), 'ids[0] is an object'],
  [(l) => l.place(), 'view is undefined; expected an object'],
  [(l) => l.place({ width: 800 }), 'view.height is undefined; expected a number from 0 to 1000000'],
  [(l) => l.place({ width: 1e30, height: 1 }), 'view.width is 1e+30'],
  [(l) => l.place({ ...VIEW, scale: 0 }), 'view.scale is 0; expected a number > 0'],
  [(l) => l.place({ ...VIEW, k: 0 }), 'view.k is 0; expected a number > 0'],
  [(l) => l.place({ ...VIEW, x: NaN }), 'view.x is NaN; expected a finite number'],
  [
    (l) => l.place({ ...VIEW, matrix: [1, 0, 0] }),
    'view.matrix is an array of 3; expected six numbers',
  ],
  [(l) => l.place({ ...VIEW, matrix: [1, 1, 1, 1, 0, 0] }), 'the scale of view.matrix is 0'],
  [(l) => l.frame(VIEW, NaN), 'now is NaN; expected a finite number'],
  [
    (l) => l.setOptions({ offset: 99, margins: 1 }),
    'options.margins is not an option; expected one of font,',
  ],
  [
    (l) => l.setOptions({ offset: 99, anchors: ['up'] }),
    'options.anchors[0] is "up"; expected one of "bottom"',
  ],
  [(l) => l.setOptions({ anchors: [] }), 'options.anchors is an array of 0'],
  [
    (l) => l.setOptions({ font: 'large serif' }),
    'options.font is "large serif"; expected a CSS font with a size in px',
  ],
  [(l) => l.setOptions({ padding: 1e30 }), 'options.padding is 1e+30'],
  [
    (l) => l.setOptions({ stickiness: 2 }),
    'options.stickiness is 2; expected a number from 0 to 1',
  ],
  [
    (l) => l.setOptions({ obstacles: [{ x: 0, y: 0, width: 1 }] }),
    'options.obstacles[0].height is undefined',
  ],
  [
    (l) => l.setOptions({ accessors: { name: 'title' } }),
    'options.accessors.name is not an option',
  ],
];

for (const [call, message] of REFUSED) {
  test(`refuses, and changes nothing: ${message}`, () => {
    const labels = engine([good], NAMED);
    const before = [...labels.place(VIEW)];
    assert.throws(
      () => call(labels),
      (error) => error.message.includes(message) || assert.fail(error.message),
    );
    assert.deepEqual([...labels.place(VIEW)], before);
  });
}

test('use after dispose says so, and earlier layouts stay readable', () => {
  const labels = engine([good]);
  const layout = labels.place(VIEW);
  labels.dispose();
  labels.dispose();
  for (const method of [
    'setNodes',
    'setEdges',
    'setPositions',
    'setOptions',
    'setSelected',
    'place',
    'explain',
  ]) {
    assert.throws(() => labels[method]([]), /was disposed; create a new one/);
  }
  assert.deepEqual(idsOf(layout), ['a']);
});

test('a measure that throws, lies or calls back fails that call only', () => {
  let measure;
  const labels = engine([good], { measure: (text) => measure(text) });
  const faults = [
    [() => assert.fail('no canvas'), /no canvas/],
    [() => NaN, /options.measure\("a"\) is NaN/],
    [() => labels.dispose(), /must not call/],
  ];
  for (const [fault, message] of faults) {
    measure = fault;
    assert.throws(() => labels.place(VIEW), message);
    assert.throws(() => labels.frame(VIEW, 0), message);
  }
  measure = () => 10;
  assert.deepEqual([labels.place(VIEW).width[0], labels.frame(VIEW, 0).entered], [22, ['a']]);
});

test('odd values have defined results', () => {
  const ids = ['__proto__', 'constructor', '', 0, '0', -1.5];
  const layout = engine(
    ids.map((id, i) => ({ id, x: 100 + 100 * i, y: 0, width: 0, height: 0 })),
  ).place(VIEW);
  assert.ok(ids.every((id) => layout.has(id)) && !layout.has('toString'));
  const odd = [
    { x: NaN },
    { x: Infinity },
    { x: null },
    { x: 1e30 },
    { width: 1e30 },
    { radius: 1e308 },
  ];
  const labels = engine(odd.map((fields, id) => ({ ...good, id, ...fields })));
  assert.equal(labels.place(VIEW).count, 0);
  for (const view of [
    { width: 0, height: 0 },
    { ...VIEW, scale: 1e-300 },
    { ...VIEW, scale: 1e300 },
  ]) {
    const many = engine(scatter(3000, 1, () => ({ priority: undefined })));
    assert.equal(
      many.place(view).count,
      placeSlowly(
        scatter(3000, 1, () => ({ priority: undefined })),
        view,
      ).length,
    );
    assert.ok(many.frame(view, 0).count <= 4);
  }
});

test('a box whose corner would overflow has no label', () => {
  const huge = { ...good, radius: Number.MAX_VALUE, width: Number.MAX_VALUE };
  assert.equal(engine([huge], { keepInView: false, anchors: ['left'] }).place(VIEW).count, 0);
});

test('an option given as undefined returns to its default', () => {
  const labels = engine([good], { anchors: ['left'], offset: 50 });
  labels.setOptions({ anchors: undefined, offset: undefined });
  assert.deepEqual([...labels.place(VIEW)], [...engine([good]).place(VIEW)]);
  assert.throws(() => new Declutter({ quality: 'good' }), /options.quality is "good"/);
});

test('radii are in world units, in pixels, or at the rate that the view gives', () => {
  const top = (options, more) =>
    engine([{ ...good, radius: 10 }], { offset: 0, ...options }).place({ ...zoomed(3), ...more })
      .y[0];
  assert.deepEqual(
    [top(), top({ radiusUnits: 'pixels' }), top({}, { radiusScale: 2 })],
    [330, 310, 320],
  );
});
