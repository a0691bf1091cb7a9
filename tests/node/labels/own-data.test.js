// Programs assign to what the engine returns, keep it in reactive state, and pass objects that have
// fields of their own.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Declutter, init } from 'declutter-wasm';
import { engine, idsOf, VIEW } from '../../support/labels.js';

await init();

const pair = () => [
  { id: 'a', x: 200, y: 300 },
  { id: 'b', x: 600, y: 300 },
];

/** Wraps an object and all that is read from it, as Vue's `reactive` does. */
function reactive(value) {
  if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return value;
  return new Proxy(value, { get: (...args) => reactive(Reflect.get(...args)) });
}

test('every field of a label may be assigned, and is then an ordinary one', () => {
  const nodes = pair();
  const labels = engine(nodes);
  const [label] = labels.place(VIEW);
  const mine = Object.fromEntries([...Object.keys(label), 'node', 'edge'].map((key) => [key, {}]));
  assert.ok(!('node' in { ...label }) && !('node' in structuredClone(label)));
  assert.deepEqual(Object.getOwnPropertySymbols({ ...label }), []);
  Object.assign(label, mine);
  assert.deepEqual({ ...label }, mine);
  assert.equal(label.node, mine.node);
  assert.equal([...labels.place(VIEW)][0].node, nodes[0]);
});

test('labels, layouts and explanations work behind a Proxy', () => {
  const labels = engine(pair(), { fadeMs: 0 });
  labels.setEdges([{ id: 'e', source: 'a', target: 'b', label: 'edge' }]);
  for (const layout of [labels.place(VIEW), labels.frame(VIEW, 0)]) {
    const [seen, list] = [reactive(layout), reactive([...layout])];
    assert.deepEqual(
      list.map(({ node, edge }) => (node ?? edge).id),
      idsOf(layout),
    );
    assert.deepEqual([seen.has('a'), seen.hasEdge('e'), seen.count], [true, true, 3]);
    assert.equal(seen.x, layout.x);
    assert.deepEqual([...seen], [...layout]);
    list[0].node = 'mine';
    assert.equal(list[0].node, 'mine');
  }
  assert.equal(reactive(labels.explain('b')).label.node.x, 600);
});

test('an accessor, maxLabels or a generator may ask about the last layout', () => {
  const nodes = pair();
  const answers = [];
  let ask = () => {};
  const labels = new Declutter({
    accessors: { x: (node) => ask() ?? node.x },
    maxLabels: () => ask() ?? 10,
  });
  labels.setNodes(nodes);
  const [{ x, y }] = labels.place(VIEW);
  const cell = labels.hashCell();
  ask = () => {
    answers.push([labels.labelAt(x + 1, y + 1).id, labels.explain('b').reason, labels.hashCell()]);
    assert.throws(() => labels.setNodes([]), /must not call/);
  };
  function* ids() {
    ask();
    yield 'a';
  }
  for (const call of [
    () => labels.setSelected(ids()),
    () => labels.setPositions(nodes),
    () => labels.sync(nodes),
    () => labels.place(VIEW),
    () => labels.setNodes(nodes),
  ]) {
    const before = answers.length;
    call();
    assert.ok(answers.length > before);
  }
  for (const answer of answers) assert.deepEqual(answer, ['a', 'shown', cell]);
});

test('measure may not ask about a layout that is half made', () => {
  const labels = engine(pair(), { measure: () => labels.labelAt(0, 0) ?? 10 });
  assert.throws(() => labels.place(VIEW), /options.measure must not call/);
});

test("a view's own projection is ignored", () => {
  const labels = engine(pair());
  const expected = [...labels.place(VIEW)];
  for (const own of [null, 'mercator', () => [0, 0], { type: 'globe' }, false]) {
    assert.deepEqual([...labels.place({ ...VIEW, projection: own })], expected);
  }
});

test('a column that cannot be read under a later name is ignored, with one warning', (t) => {
  const { mock } = t.mock.method(console, 'warn', () => {});
  const nodes = { x: [200, 600], y: [300, 300] };
  const edges = { source: [0, 1], target: [1, 0], label: ['there', 'back'] };
  function placed(ownOfNodes, ownOfEdges) {
    const labels = new Declutter();
    for (let round = 0; round < 2; round++) {
      labels.setNodes({ ...nodes, ...ownOfNodes });
      labels.setEdges({ ...edges, ...ownOfEdges });
      labels.setPositions({ ...nodes, ...ownOfNodes });
    }
    return [...labels.place(VIEW)];
  }
  const expected = placed();
  for (const [name, own] of [
    ['nodes.font', { font: ['30px serif', 'Arial'] }],
    ['nodes.font', { font: '12px serif' }],
    ['nodes.z', { z: ['front', 'back'] }],
    ['nodes.z', { z: [1, 2, 3] }],
    ['nodes.anchors', { anchors: ['left', 4] }],
    ['edges.path', { path: [[0, 0, 50, 500], '/a/b'] }],
    ['edges.curvature', { curvature: [0.5, true] }],
  ]) {
    mock.resetCalls();
    assert.deepEqual(name.startsWith('nodes') ? placed(own) : placed({}, own), expected);
    assert.equal(mock.callCount(), 1);
    assert.ok(mock.calls[0].arguments[0].includes(`${name} is ignored, as ${name}`));
  }
});

test('sync follows a new node that takes the id which another has given up in place', () => {
  for (const add of ['push', 'unshift']) {
    const nodes = pair();
    const labels = engine(nodes);
    nodes[0].id = 'renamed';
    nodes[add]({ id: 'a', x: 400, y: 100 });
    labels.sync(nodes);
    assert.deepEqual([...labels.place(VIEW)], [...engine(nodes).place(VIEW)]);
  }
});

test('updateNodes tells an id that was changed in place from a new one', () => {
  const nodes = pair();
  const labels = engine(nodes);
  nodes[0].id = 'renamed';
  assert.throws(() => labels.updateNodes([nodes[0]]), {
    message:
      'changed[0].id is "renamed"; expected "a", as when this object was set; after changing an id in place, call setNodes',
  });
  labels.setNodes(nodes);
  assert.ok(labels.place(VIEW).has('renamed'));
});
