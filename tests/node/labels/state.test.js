// State that lasts between calls: what users' callbacks may do, and what repeated calls must not.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Declutter, init } from 'declutter-wasm';
import { engine, idsOf, Player, scatter, VIEW, zoomed } from '../../support/labels.js';

await init();

const at = (id, x, y, more) => ({ id, x, y, ...more });
const ONE_ANCHOR = { anchors: ['bottom'] };

for (const [change, before] of [
  ['gets its text', { label: '' }],
  ['loses its minZoom', { minZoom: 5 }],
]) {
  test(`at rest, a node that ${change} takes the place of a lesser one`, () => {
    const nodes = (more) => [
      at('hub', 400, 300, { priority: 1000, ...more }),
      at('leaf', 402, 300, { priority: 1 }),
    ];
    const player = new Player(engine(nodes(before), ONE_ANCHOR));
    assert.deepEqual(idsOf(player.settle()), ['leaf']);
    player.labels.setNodes(nodes());
    assert.deepEqual(idsOf(player.settle()), ['hub']);
  });
}

test('a label exits if its node is removed and set again between two frames', () => {
  const [a, b] = [at('a', 400, 300, { priority: 1 }), at('b', 401, 300, { priority: 2 })];
  const player = new Player(engine([a], ONE_ANCHOR));
  player.settle();
  player.labels.setNodes([]);
  player.labels.setNodes([a, b]);
  const { entered, exited } = player.step();
  assert.deepEqual([entered, exited], [['b'], ['a']]);
});

test('events that fell in a frame that threw are reported by the next', () => {
  let fails = false;
  const measure = (text) => (fails ? assert.fail('no canvas') : 7 * text.length);
  const player = new Player(engine([at('a', 100, 100)], { measure, fadeMs: 0 }));
  player.settle();
  player.labels.setNodes([at('b', 300, 100)]);
  fails = true;
  assert.throws(() => player.step(), /no canvas/);
  fails = false;
  const { entered, exited } = player.step();
  assert.deepEqual([entered, exited], [['b'], ['a']]);
});

test('no callback may call its own engine, and all stays usable', () => {
  const nodes = scatter(300);
  let hook = () => {};
  const labels = new Declutter({
    accessors: { x: (node) => hook() ?? node.x },
    maxLabels: () => hook() ?? 1000,
  });
  labels.setNodes(nodes);
  const [other, before] = [engine(nodes), [...labels.place(VIEW)]];
  const inner = [() => labels.setNodes([]), () => labels.place(zoomed(3)), () => labels.dispose()];
  const outer = ['setNodes', 'setPositions', 'sync', 'updateNodes'].map(
    (method) => () => labels[method](nodes),
  );
  for (hook of inner) {
    for (const call of [...outer, () => labels.place(VIEW), () => labels.frame(VIEW, 0)]) {
      assert.throws(call, /must not call the Declutter that it serves/);
    }
  }
  hook = () => void other.setPositions(nodes);
  labels.setPositions(nodes.map((node) => ({ ...node })));
  assert.deepEqual([...labels.place(VIEW)], before);
  assert.deepEqual([...other.place(VIEW)], before);
});

/** The recomputes and the labels of each frame through a zoom, with `each` called before it. */
function zoomThrough(labels, each) {
  const player = new Player(labels);
  return Array.from({ length: 90 }, (_, frame) => {
    each();
    const layout = player.step(zoomed(1 + frame / 100));
    return [layout.recomputed, [...layout]];
  });
}

test('setOptions with the values that it has does nothing', () => {
  const options = () => ({
    font: '13px serif',
    padding: [4, 2],
    anchors: ['top', 'right'],
    obstacles: [{ x: 0, y: 0, width: 90, height: 90 }],
    maxLabels: () => 500,
    accessors: { label: (node) => `node ${node.id}` },
  });
  const nodes = scatter(400, 2, () => ({ width: undefined }));
  const [once, always] = [engine(nodes, options()), engine(nodes, options())];
  assert.deepEqual(
    zoomThrough(always, () => always.setOptions(options())),
    zoomThrough(once, () => {}),
  );
});

test('setNodes with the same nodes on every frame acts as setPositions', () => {
  const run = (method) => {
    const nodes = scatter(300, 3, () => ({ width: undefined, label: ['long name', 'short'] }));
    const labels = engine(nodes);
    return zoomThrough(labels, () => {
      for (const node of nodes) node.x += node.id % 3;
      labels[method](nodes.map((node) => ({ ...node })));
    });
  };
  assert.deepEqual(run('setNodes'), run('setPositions'));
});

test('with setNodes on every frame, a label pushed over the edge moves in and settles', () => {
  const node = at('a', 700, 300, { width: 100, height: 14 });
  const player = new Player(engine([node]));
  player.settle();
  const send = () => player.labels.setNodes([{ ...node }]);
  for (; node.x < 786; node.x += 2) {
    send();
    player.step();
  }
  const [label] = player.settle(send);
  assert.ok(label.x + label.width <= VIEW.width);
});

test('place does not wake a frame that rests', () => {
  const player = new Player(engine(scatter(200), { maxLabels: (scale) => 20 * scale }));
  player.settle();
  const resting = player.step();
  player.labels.place(zoomed(3));
  assert.equal(player.step(), resting);
});

test('no callback runs after the call that made the layout', () => {
  let calls = 0;
  const measure = (text) => ++calls && 7 * text.length;
  const node = at('a', 400, 300, { label: 'one two three', width: 60, height: 30 });
  const labels = engine([node], { measure, maxWidth: 50, maxLines: 2 });
  const [layout, before] = [labels.place(VIEW), calls];
  labels.dispose();
  assert.deepEqual([...layout][0].lines, ['one two', 'three']);
  assert.equal(calls, before);
});

test("an edge's ends may be node objects without ids", () => {
  const [a, b, c] = [100, 300, 700].map((x) => ({ x, y: 100, label: '' }));
  const labels = new Declutter();
  const middle = () => Array.from(labels.place(VIEW), (label) => label.x + label.width / 2);
  labels.setEdges([{ source: a, target: b, label: 'link' }]);
  labels.setNodes([a, b, c]);
  assert.deepEqual(middle(), [200]);
  labels.sync([c, b, a]);
  assert.deepEqual(middle(), [200]);
  labels.sync([c, b]);
  assert.deepEqual(middle(), []);
});
