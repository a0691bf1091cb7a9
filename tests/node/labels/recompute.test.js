// When recomputes start and end, and what they may depend on.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Declutter, init } from 'declutter-wasm';
import { engine, idsOf, labelOf, Player, scatter, VIEW, zoomed } from '../../support/labels.js';
import { firstClash } from '../../support/oracle.js';

await init();

// The engine's clock stands still, except that measuring a text takes a tenth of a millisecond.
let measured = 0;
performance.now = () => measured / 10;
function measure(text) {
  measured++;
  return 7 * text.length;
}

const named = (count) =>
  scatter(count).map(({ id, x, y, priority }) => ({
    id,
    x,
    y,
    priority,
    label: `${id}`.padEnd(4 + (id % 9), '.'),
  }));

function withDefaults(nodes, options) {
  const labels = new Declutter({ placement: 'clear', measure, ...options });
  labels.setNodes(nodes);
  return labels;
}

const exactCount = (nodes, view = VIEW) => withDefaults(nodes).place(view).count;

test('by default a small graph is full on its first frame, after a jump and after a filter', () => {
  const nodes = named(300);
  assert.equal(withDefaults(nodes).frame(VIEW, 0).count, exactCount(nodes));

  const jumping = new Player(withDefaults(nodes), zoomed(8));
  jumping.settle();
  assert.ok(jumping.step(VIEW).count >= 0.9 * exactCount(nodes));

  const filtered = new Player(withDefaults(nodes.slice(0, 100)));
  filtered.settle();
  filtered.labels.setNodes(nodes);
  assert.ok(filtered.step().count >= 0.9 * exactCount(nodes));
});

for (const rate of [60, 10]) {
  test(`by default a large graph is full after half a second, at ${rate} frames a second`, () => {
    const nodes = named(20_000);
    const labels = withDefaults(nodes);
    let layout;
    for (let frame = 0; frame <= rate / 2; frame++) {
      const before = performance.now();
      layout = labels.frame(VIEW, (1000 * frame) / rate);
      assert.ok(performance.now() - before <= 1000 / rate / 4 + 6, 'it left the host its frame');
    }
    assert.ok(layout.count >= 0.9 * exactCount(nodes));
  });
}

test('one late frame does not raise the automatic budget', () => {
  const labels = withDefaults(named(20_000));
  for (const now of [0, 16, 32]) labels.frame(VIEW, now);
  const before = performance.now();
  labels.frame(VIEW, 500);
  assert.ok(performance.now() - before < 8.5);
});

test("frameBudget takes 'auto' and no other word", () => {
  assert.equal(
    withDefaults(named(300), { placement: 'plain', frameBudget: 'auto' }).frame(VIEW, 0).recomputed,
    true,
  );
  assert.throws(
    () => new Declutter({ frameBudget: 'fast' }),
    /options\.frameBudget is "fast".*'auto'/,
  );
});

test('with no stickiness, fades, interval or budget, the frame of a jump equals place', () => {
  for (const placement of ['plain', 'clear']) {
    const player = new Player(
      engine(named(600), { placement, measure, stickiness: 0, fadeMs: 0, interval: 0 }),
      zoomed(6),
    );
    player.step();
    const layout = player.step(VIEW);
    assert.ok(layout.recomputed);
    assert.deepEqual([...layout], [...player.labels.place(VIEW)]);
  }
});

test('with no budget, a place or an explain between frames changes no later frame', () => {
  const play = (placement, between) => {
    const player = new Player(engine(named(20_000), { placement, measure }), zoomed(12));
    return Array.from({ length: 80 }, (_, frame) => {
      const layout = player.step(frame < 10 ? zoomed(12) : zoomed(1.2 - frame / 400));
      if (frame % 3 === 0) between(player.labels, frame);
      return Array.from(layout, ({ id, x, y, opacity }) => [id, x, y, opacity]);
    });
  };
  for (const placement of ['plain', 'clear']) {
    const exporting = (labels, frame) =>
      frame % 2 ? labels.explain(frame) : labels.place(zoomed(1 + frame / 80));
    assert.deepEqual(
      play(placement, exporting),
      play(placement, () => {}),
    );
  }
});

test('a jitter that cannot be seen is rest, and a creep that adds up is not', () => {
  const nodes = scatter(400);
  const player = new Player(engine(nodes));
  const shown = new Set(idsOf(player.settle()));
  const some = [nodes.find(({ id }) => shown.has(id)), nodes.find(({ id }) => !shown.has(id))];
  const move = (node, by) => {
    node.x += by;
    player.labels.setPositions(nodes);
    return player.step();
  };
  for (const node of some) {
    for (let frame = 0; frame < 100; frame++) {
      const { settled, recomputed } = move(node, frame % 2 ? -0.001 : 0.001);
      assert.deepEqual([settled, recomputed], [true, false]);
    }
    assert.ok(
      Array.from({ length: 100 }, () => move(node, 0.001)).some(({ recomputed }) => recomputed),
    );
    player.settle();
  }
});

test('every recompute ends, however small the budget or large the graph', () => {
  const tiny = new Player(withDefaults(named(16_500), { frameBudget: 0.05 }));
  assert.ok(tiny.settle().count >= 0.9 * exactCount(named(16_500)));

  const huge = new Player(engine(named(300_000), { measure }), zoomed(8));
  for (let frame = 0; frame < 30; frame++) huge.step(zoomed(8 - frame / 5));
  assert.ok(huge.settle().count > 150);
});

test('a recompute gets through though every frame brings an edit', () => {
  const nodes = named(5000);
  const player = new Player(withDefaults(nodes, { frameBudget: 0.5 }));
  for (let frame = 0; frame < 60; frame++) {
    player.labels.updateNodes([{ ...nodes[0], priority: -frame }]);
    assert.equal(firstClash(player.step()), undefined);
  }
  assert.ok(player.step().count >= 0.9 * exactCount(nodes));
});

test('at rest a label leaves its own loop to the label of that', () => {
  const node = { id: 'a', label: 'a node', x: 400, y: 300, radius: 8, priority: 1 };
  const loop = { id: 'loop', source: 'a', target: 'a', label: 'itself' };
  const labels = engine([node], { placement: 'clear' });
  labels.setEdges([loop]);
  const ideal = labelOf(labels.place(VIEW), 'a').anchor;
  // The obstacle leaves the node's label only the loop's side.
  labels.setOptions({ obstacles: [{ x: 300, y: 295, width: 200, height: 100 }] });
  const player = new Player(labels);
  assert.equal(labelOf(player.settle(), 'a').anchor.slice(0, 3), 'top');
  labels.setOptions({ obstacles: [] });
  const layout = player.settle();
  assert.deepEqual([labelOf(layout, 'a').anchor, layout.count], [ideal, 2]);
});

test('a highlighted crowd shows at once, and is tidy when the recompute ends', () => {
  const crowd = named(40).map((node) => ({ ...node, x: 370 + node.x / 13, y: 280 + node.y / 15 }));
  const options = { frameBudget: 0 };
  const player = new Player(withDefaults([...crowd, ...named(500).slice(40)], options));
  player.settle();
  player.labels.setHighlighted(idsOf(crowd));
  const forced = (layout) => [...layout].filter((label) => label.forced);
  const places = (layout) =>
    forced(layout).map(({ id, x, y }) => [id, Math.round(x), Math.round(y)]);
  const first = player.step();
  assert.equal(forced(first).length, 40);
  const rest = player.settle((layout) => assert.equal(firstClash(layout), undefined));
  assert.notDeepEqual(places(rest), places(first));
  assert.ok(forced(rest).filter(({ leader }) => leader).length > 25);
});

test('a lasso around more nodes than fit keeps them all named through a pan', () => {
  const nodes = scatter(3000).map((node) => ({
    ...node,
    x: 300 + node.x / 4,
    y: 200 + node.y / 3,
  }));
  const player = new Player(engine(nodes, { placement: 'clear' }));
  player.labels.setSelected(idsOf(nodes));
  for (let frame = 0; frame < 30; frame++) {
    const layout = player.step({ ...VIEW, x: frame });
    assert.equal(layout.count, nodes.length);
    assert.equal(firstClash([...layout].filter(({ overlapping }) => !overlapping)), undefined);
  }
});

test('a huge graph that is edited while its recomputes pause still ends equal to place', () => {
  for (const [seed, extra] of [
    {},
    { placement: 'plain', avoidNodes: 2 },
    { leaders: true },
  ].entries()) {
    const nodes = named(40_000).map((node) => ({
      ...node,
      radius: node.id % 4,
      priority: seed === 1 ? undefined : node.priority,
    }));
    // Reading this clock takes time, so that frames pause between the slices of every pass.
    let clock = 0;
    const now = test.mock.method(performance, 'now', () => ++clock);
    const player = new Player(
      withDefaults(nodes, { frameBudget: 40, stickiness: 0, maxLabels: 60, ...extra }),
    );
    for (let frame = 0; frame < 40; frame++) {
      if (frame % 9 === 4) nodes.splice(frame, 1);
      if (frame % 9 === 6) player.labels.setOptions({ frameBudget: frame % 2 ? 0 : 40 });
      for (const node of frame % 5 ? [] : nodes) node.x += 1;
      player.labels.sync(nodes, { live: frame % 20 > 9 });
      assert.equal(firstClash(player.step(zoomed(1 + frame / 50))), undefined);
    }
    player.labels.setOptions({ frameBudget: 0 });
    assert.deepEqual([...player.settle()], [...player.labels.place(player.view)]);
    now.mock.restore();
  }
});
