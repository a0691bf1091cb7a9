// `{ live: true }`: the engine keeps the caller's array, and reads what it needs when it needs it.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from 'declutter-wasm';
import { engine, idsOf, labelOf, Player, scatter, VIEW } from '../../support/labels.js';

await init();

const LIVE = { live: true };
const axis = (nodes, name) => Float64Array.from(nodes, (node) => node[name]);

/** Each returns a function that hands over the nodes' present positions, with or without options. */
const FORMS = {
  sync: (labels, nodes) => (options) => labels.sync(nodes, options),
  objects: (labels, nodes) => (options) => labels.setPositions(nodes, options),
  'objects in another order'(labels, nodes) {
    const reversed = nodes.toReversed();
    return (options) => labels.setPositions(reversed, options);
  },
  columns: (labels, nodes) => (options) =>
    labels.setPositions({ x: axis(nodes, 'x'), y: axis(nodes, 'y') }, options),
  'two arrays': (labels, nodes) => (options) =>
    labels.setPositions(axis(nodes, 'x'), axis(nodes, 'y'), options),
  'plain arrays': (labels, nodes) => (options) =>
    labels.setPositions([...axis(nodes, 'x')], [...axis(nodes, 'y')], options),
  pairs: (labels, nodes) => (options) =>
    labels.setPositions(Float64Array.from(nodes.flatMap(({ x, y }) => [x, y])), options),
  triples: (labels, nodes) => (options) =>
    labels.setPositions(Float64Array.from(nodes.flatMap(({ x, y }) => [x, y, 5])), options),
};

for (const [form, feeder] of Object.entries(FORMS)) {
  test(`kept positions give the frames and the place of copied ones: ${form}`, () => {
    const play = (options) => {
      const nodes = scatter(600, 3, (random) => ({ speed: random() - 0.5 }));
      const player = new Player(engine(nodes, { placement: 'clear' }));
      player.labels.setEdges(
        Array.from({ length: 30 }, (_, i) => ({
          source: i,
          target: i + 1,
          label: 'edge',
          priority: 1,
        })),
      );
      const feed = feeder(player.labels, nodes);
      const frames = Array.from({ length: 50 }, (_, frame) => {
        for (const node of nodes) node.x += node.speed;
        feed(options);
        if (frame % 7 === 0) player.labels.setHighlighted([frame]);
        return [...player.step()];
      });
      return [frames, [...player.labels.place(VIEW)], [...player.settle()]];
    };
    assert.deepEqual(play(LIVE), play());
  });
}

test('between recomputes only the labelled nodes are read', () => {
  const nodes = scatter(20_000);
  let reads = 0;
  const x = (node) => ++reads && node.x;
  const player = new Player(engine(nodes, { accessors: { x } }));
  player.labels.sync(nodes, LIVE);
  player.settle();
  const counts = Array.from({ length: 60 }, () => {
    for (const node of nodes) node.y += 0.2;
    reads = 0;
    player.labels.sync(nodes, LIVE);
    const { recomputed, count } = player.step();
    return { recomputed, extra: reads - count };
  });
  assert.ok(counts.some(({ recomputed }) => recomputed));
  for (const { recomputed, extra } of counts)
    assert.ok(recomputed ? extra >= 20_000 : extra < 100, `${extra}`);
});

test('a hidden node that moves alone is found, and frames rest though every one calls sync', () => {
  const nodes = [
    { id: 'a', x: 100, y: 100 },
    { id: 'b', x: -900, y: 100 },
  ];
  const player = new Player(engine(nodes));
  const sync = () => player.labels.sync(nodes, LIVE);
  sync();
  player.settle(sync);
  player.settle((layout) => assert.ok(!layout.recomputed) ?? sync());
  nodes[1].x = 500;
  sync();
  assert.deepEqual(idsOf(player.settle(sync)).sort(), ['a', 'b']);
});

test('nodes that come, go or are replaced in a kept array are noticed', () => {
  const nodes = scatter(3);
  const player = new Player(engine(nodes));
  player.labels.sync(nodes, LIVE);
  nodes.push({ id: 'pushed', x: 50, y: 50 });
  assert.ok(player.settle().has('pushed'));
  nodes[0] = { id: 'replaced', x: 700, y: 50 };
  assert.deepEqual([player.settle().has('replaced'), player.step().has(0)], [true, false]);
  nodes[0] = { id: 'again', x: 700, y: 50 };
  assert.ok(player.labels.place(VIEW).has('again'));
});

test('a call without the option, or setNodes, lets go of the array', () => {
  for (const call of ['setPositions', 'sync', 'setNodes']) {
    const kept = [{ id: 'a', x: 100, y: 100 }];
    const player = new Player(engine(kept));
    player.labels.sync(kept, LIVE);
    player.labels[call](kept);
    const { x } = labelOf(player.settle(), 'a');
    kept[0].x = 400;
    assert.equal(labelOf(player.labels.place(VIEW), 'a').x, x);
  }
});

test('a bad position in a kept array is named by the call that reads it, and can be mended', () => {
  const nodes = scatter(5);
  const player = new Player(engine(nodes));
  player.labels.sync(nodes, LIVE);
  const { count } = player.settle();
  const { x } = nodes[2];
  nodes[2].x = 'left';
  assert.throws(() => player.step(), /nodes\[2\]\.x is "left"/);
  nodes[2].x = x;
  assert.equal(player.settle().count, count);
  assert.throws(() => player.labels.setPositions(new Float32Array(3), LIVE), /xy\.length is 3/);
});

test('a kept array that is transferred away leaves the labels where they are', () => {
  const xy = Float64Array.of(100, 100, 500, 300);
  const player = new Player(engine(scatter(2)));
  player.labels.setPositions(xy, LIVE);
  const before = [...player.settle()];
  structuredClone(xy.buffer, { transfer: [xy.buffer] });
  assert.deepEqual([...player.step()], before);
});

test('an accessor may call explain while sync drops nodes from a kept array', () => {
  const nodes = scatter(50);
  let ask = () => {};
  const labels = engine(nodes, { accessors: { x: (node) => ask() ?? node.x } });
  labels.sync(nodes, LIVE);
  labels.place(VIEW);
  ask = () => {
    ask = () => {};
    labels.explain(0);
  };
  const fewer = nodes.slice(40);
  labels.sync(fewer);
  assert.deepEqual([...labels.place(VIEW)], [...engine(fewer).place(VIEW)]);
});
