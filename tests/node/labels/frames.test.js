import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from 'declutter-wasm';
import { engine, idsOf, Player, scatter, VIEW, zoomed } from '../../support/labels.js';
import { firstClash, inside } from '../../support/oracle.js';
import { seeded } from '../../support/random.js';

await init();

const places = (layout) => Array.from(layout, ({ id, x, y, anchor }) => ({ id, x, y, anchor }));
const flight = (frame) =>
  zoomed(1.5 ** Math.sin(frame / 25), 150 * Math.sin(frame / 40), frame / 3);

test('recomputes are throttled while things move, immediate on changes, and absent at rest', () => {
  const nodes = scatter(800);
  const player = new Player(engine(nodes));
  const { labels } = player;
  const times = [];
  for (let frame = 0; frame < 120; frame++)
    if (player.step(flight(frame)).recomputed) times.push(player.now);
  assert.ok(times.length >= 9 && times.slice(1).every((time, i) => time - times[i] >= 200));
  const changes = [
    () => labels.setNodes([{ ...nodes[0], priority: 0 }, ...nodes.slice(1)]),
    () => labels.setSelected([1]),
    () => labels.setHighlighted([2]),
    () => labels.setOptions({ margin: 5 }),
    () => Object.assign(player, { view: { ...player.view, width: 700 } }),
  ];
  for (const change of changes) {
    change();
    assert.ok(player.step().recomputed);
    assert.ok(!player.step().recomputed);
  }
  const rest = [...player.settle()];
  for (let frame = 0; frame < 200; frame++) {
    labels.setPositions(nodes);
    labels.setSelected([1]);
    const layout = player.step();
    assert.ok(
      layout.settled && !layout.recomputed && layout.entered.length + layout.exited.length === 0,
    );
    if (frame % 50 === 0) assert.deepEqual([...layout], rest);
  }
  assert.equal(firstClash(rest, 5), undefined);
});

test('a hidden node that moves to a free place gets its label, though nothing else moved', () => {
  const nodes = [
    { id: 'a', x: 100, y: 100 },
    { id: 'b', x: -900, y: 100 },
  ];
  const player = new Player(engine(nodes));
  player.settle();
  player.labels.setPositions([100, 500], [100, 100]);
  assert.deepEqual(idsOf(player.settle()).sort(), ['a', 'b']);
});

const FEATURES = [
  {},
  { stickiness: 0 },
  { margin: 0, fadeMs: 0 },
  { nudge: 10, leaders: true, quality: 'best' },
  { avoidNodes: 3, maxLabelsPerFrame: 60 },
];

for (const [seed, options] of FEATURES.entries()) {
  test(`no frame has an overlap, and entered and exited track it: ${JSON.stringify(options)}`, () => {
    const random = seeded(seed);
    let nodes = scatter(700, seed, (next) => ({ radius: next() * 4, speed: next() - 0.5 }));
    const player = new Player(engine(nodes, options));
    const { labels } = player;
    labels.setEdges(
      Array.from({ length: 20 }, (_, i) => ({
        source: i,
        target: i + 1,
        label: 'edge',
        priority: random(),
      })),
    );
    const shown = new Set();
    const check = (layout) => {
      assert.equal(firstClash(layout), undefined);
      assert.ok(
        layout.count <= (options.maxLabelsPerFrame ?? Infinity) &&
          layout.opacity.every((o) => o > 0 && o <= 1),
      );
      for (const id of layout.exited) assert.ok(shown.delete(id));
      for (const id of layout.entered) assert.ok(!shown.has(id) && shown.add(id));
      assert.deepEqual(
        new Set([...layout].filter(({ kind }) => kind === 'node').map(({ id }) => id)),
        shown,
      );
    };
    for (let frame = 0; frame < 200; frame++) {
      for (const node of frame > 100 ? nodes : []) node.y += node.speed;
      labels.setPositions(nodes);
      if (frame % 37 === 36) {
        nodes = nodes.filter(() => random() < 0.95).reverse();
        labels.setNodes(nodes);
      }
      if (frame % 23 === 0) labels.setHighlighted([frame, frame + 1]);
      if (frame % 29 === 0) labels.place(VIEW);
      check(player.step(flight(frame)));
    }
    assert.ok(player.settle(check).count > 30);
  });
}

test('with no stickiness, a scene at rest ends equal to place', () => {
  for (const options of [{}, { quality: 'best', nudge: 8 }]) {
    const player = new Player(engine(scatter(1500), { ...options, stickiness: 0 }));
    player.labels.setSelected([5, 6]);
    for (let frame = 0; frame < 50; frame++) player.step(flight(frame));
    assert.deepEqual([...player.settle()], [...player.labels.place(player.view)]);
  }
});

test('at rest no hidden label has room', () => {
  const nodes = scatter(1000);
  const player = new Player(engine(nodes));
  for (let frame = 0; frame < 100; frame++) player.step(flight(frame));
  assert.ok([...player.settle()].every((label) => inside(label, VIEW) && label.opacity === 1));
  assert.ok(
    nodes.every(({ id }) =>
      ['shown', 'blocked', 'out-of-view'].includes(player.labels.explain(id).reason),
    ),
  );
});

test('a label fades in and out over fadeMs, and slides out of view with its node', () => {
  const player = new Player(
    engine([{ id: 'a', x: 100, y: 300, width: 80, height: 14, maxZoom: 1.01 }], { fadeMs: 100 }),
  );
  const opacities = (view) =>
    Array.from({ length: 7 }, () => Math.round(6 * (player.step(view).opacity[0] ?? 0)));
  assert.deepEqual(opacities(VIEW), [1, 2, 3, 4, 5, 6, 6]);
  for (let x = 0; x > -140; x -= 2)
    assert.deepEqual(places(player.step({ ...VIEW, x })), [
      { id: 'a', x: 60 + x, y: 307.2, anchor: 'bottom' },
    ]);
  assert.deepEqual(player.step({ ...VIEW, x: -150 }).exited, ['a']);
  player.step(VIEW);
  player.settle();
  assert.deepEqual(opacities(zoomed(1.02)), [5, 4, 3, 2, 1, 0, 0]);
});

test('reordered nodes keep their labels, and one that leaves moves no other', () => {
  const row = Array.from({ length: 9 }, (_, id) => ({
    id,
    x: 100 + 50 * id,
    y: 300,
    width: 80,
    height: 14,
    priority: -id,
  }));
  for (const [nodes, options] of [
    [row, { anchors: ['top'] }],
    [scatter(1500), {}],
  ]) {
    const player = new Player(engine(nodes, options));
    const [gone, ...rest] = places(player.settle());
    player.labels.setNodes(nodes.filter(({ id }) => id !== gone.id).reverse());
    const kept = new Set(rest.map(({ id }) => id));
    player.settle((layout) =>
      assert.deepEqual(
        places(layout).filter(({ id }) => kept.has(id)),
        rest,
      ),
    );
  }
});

test('a far more important label ousts a shown one at rest, unless stickiness is 1', () => {
  const [minor, major] = [1, 100].map((priority) => ({ id: priority, x: 400, y: 300, priority }));
  for (const [stickiness, expected] of [
    [0.5, [100]],
    [1, [1]],
  ]) {
    const player = new Player(engine([minor], { anchors: ['top'], stickiness }));
    player.settle();
    player.labels.setNodes([minor, major]);
    assert.deepEqual(idsOf(player.settle((layout) => assert.ok(layout.count <= 1))), expected);
  }
});

test('the labels that a highlight displaced come back when it ends', () => {
  const player = new Player(
    engine(
      [
        { id: 'a', x: 400, y: 300, priority: 2 },
        { id: 'b', x: 402, y: 300, priority: 1 },
      ],
      { anchors: ['top'] },
    ),
  );
  player.settle();
  player.labels.setHighlighted(['b']);
  assert.deepEqual(idsOf(player.step()), ['b']);
  player.labels.setHighlighted([]);
  player.step();
  assert.deepEqual(idsOf(player.step()), ['a']);
});

test('hideWhileZooming hides every label until the scale has been still', () => {
  for (const [hideWhileZooming, ms] of [
    [true, 300],
    [80, 80],
  ]) {
    const labels = engine(scatter(200), { hideWhileZooming });
    const shown = idsOf(labels.frame(VIEW, 0));
    assert.ok(labels.frame({ ...VIEW, x: 1 }, 10).count > 0);
    assert.deepEqual(labels.frame(zoomed(1.1), 20).exited.sort(), shown.sort());
    const { count, settled } = labels.frame(zoomed(1.1), 19 + ms);
    assert.deepEqual([count, settled], [0, false]);
    assert.ok(labels.frame(zoomed(1.1), 20 + ms).count > 0);
  }
});

test('maxLabels may follow the scale', () => {
  const player = new Player(engine(scatter(900), { maxLabels: (scale) => 10 * scale }));
  for (const scale of [1, 2.55, 0.5]) {
    player.step(zoomed(scale));
    assert.equal(player.settle().count, Math.floor(10 * scale));
    assert.equal(player.labels.place(zoomed(scale)).count, Math.floor(10 * scale));
  }
});

test('time that runs backwards stands still, and a jump of an hour just ends the fades', () => {
  const labels = engine(scatter(100));
  const [opacity] = labels.frame(VIEW, 5000).opacity;
  const back = labels.frame({ ...VIEW, x: 1 }, -5000);
  assert.deepEqual([back.opacity[0], back.recomputed], [opacity, false]);
  assert.ok(labels.frame({ ...VIEW, x: 2 }, -4800).recomputed);
  const later = labels.frame({ ...VIEW, x: 2 }, 3.6e6);
  assert.equal(later.opacity[0], 1);
  assert.equal(firstClash(later), undefined);
});
