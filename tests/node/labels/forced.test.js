import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from 'declutter-wasm';
import { engine, idsOf, Player, scatter, VIEW, zoomed } from '../../support/labels.js';
import {
  apart,
  boxAt,
  corners,
  covers,
  coversCentre,
  firstClash,
  gapBetween,
  inside,
} from '../../support/oracle.js';

await init();

const leaderEnds = ({ leader }) => [
  { x: leader.x1, y: leader.y1 },
  { x: leader.x2, y: leader.y2 },
];
const crosses = (label, other) => gapBetween(leaderEnds(label), corners(other)) < -1e-5;
const crossings = (layout) =>
  layout.flatMap((a, i) =>
    layout
      .slice(0, i)
      .filter((b) => a.leader && b.leader && gapBetween(leaderEnds(a), leaderEnds(b)) < -1e-5),
  ).length;
const highlightAll = (nodes, options) => {
  const labels = engine(nodes, options);
  labels.setHighlighted(nodes.map((node) => node.id));
  return labels;
};

test('selected labels go first, then highlighted ones, each by priority, past any cap', () => {
  const labels = engine(
    scatter(500, 1, () => ({ priority: 5 })).map((node) => ({ ...node, priority: node.id % 10 })),
    { maxLabels: 2 },
  );
  labels.setHighlighted([21, 3, 11, 40]);
  labels.setSelected(new Set([40, 2]));
  assert.deepEqual(idsOf(labels.place(VIEW)), [2, 40, 3, 11, 21]);
  labels.setOptions({ maxLabels: 7 });
  assert.deepEqual(
    [...labels.place(VIEW)].map((label) => label.forced),
    [true, true, true, true, true, false, false],
  );
});

test('thirty highlighted nodes within 100 × 40 are all readable, on leader lines', () => {
  const nodes = scatter(30, 3, (random) => ({
    x: 350 + random() * 100,
    y: 280 + random() * 40,
    radius: 2,
  }));
  const layout = [...highlightAll(nodes).place(VIEW)];
  assert.equal(layout.length, 30);
  assert.equal(firstClash(layout, 4), undefined);
  const led = layout.filter((label) => label.leader);
  assert.ok(led.length > 15);
  for (const { id, leader, ...box } of led) {
    assert.ok(Math.hypot(leader.x1 - nodes[id].x, leader.y1 - nodes[id].y) < 2 + 1e-9);
    assert.ok(inside({ x: leader.x2 - box.x, y: leader.y2 - box.y, width: 0, height: 0 }, box));
    assert.ok(inside(box, VIEW) && Math.hypot(leader.x2 - leader.x1, leader.y2 - leader.y1) < 200);
  }
});

for (const placement of ['plain', 'clear']) {
  test(`a crowd's labels stand around it, and no leader crosses anything: ${placement}`, () => {
    for (let seed = 0; seed < 24; seed++) {
      const [x, y] = [
        [350, 280],
        [20, 280],
        [350, 10],
        [690, 550],
      ][seed % 4];
      const nodes = scatter([30, 20, 12][seed % 3], seed, (random) => {
        return { x: x + random() * 100, y: y + random() * 40, radius: 2 };
      });
      const layout = [...highlightAll(nodes, { placement }).place(VIEW)];
      assert.equal(layout.length, nodes.length);
      assert.deepEqual(idsOf(layout), idsOf(nodes.toSorted((a, b) => b.priority - a.priority)));
      assert.equal(firstClash(layout, 4), undefined);
      assert.equal(crossings(layout), 0, `seed ${seed}`);
      for (const label of layout) {
        assert.ok(!label.leader || layout.every((other) => !crosses(label, other)), `seed ${seed}`);
        assert.ok(!nodes.some((node) => coversCentre(label, node)), `seed ${seed}`);
      }
    }
  });

  test(`a crowd takes in the nodes among its leaders, and a long text keeps none from the edge: ${placement}`, () => {
    for (let seed = 0; seed < 12; seed++) {
      const nodes = scatter(40, seed, (random) => {
        const reach = random() < 0.8 ? 40 : 200;
        return {
          x: 480 + reach * (random() - 0.5),
          y: 300 + reach * (random() - 0.5),
          radius: 2,
          width: 70,
        };
      });
      Object.assign(nodes[0], { x: 455, y: 300, width: 260 });
      const layout = [...highlightAll(nodes, { placement }).place(VIEW)];
      assert.equal(crossings(layout), 0, `seed ${seed}`);
      assert.ok(
        layout.every((a) => !a.leader || layout.every((b) => !crosses(a, b))),
        `seed ${seed}`,
      );
    }
  });

  test(`the leaders of hidden labels never cross: ${placement}`, () => {
    for (let seed = 0; seed < 8; seed++) {
      const nodes = scatter(120, seed, (random) => ({
        x: 300 + 200 * random(),
        y: 250 + 100 * random(),
      }));
      const layout = [...engine(nodes, { placement, leaders: 150 }).place(VIEW)];
      assert.ok(layout.filter(({ leader }) => leader).length > 5);
      assert.equal(crossings(layout), 0);
    }
  });
}

test('under clear placement, a label on a leader keeps off its own node', () => {
  const nodes = [132, 47].map((width, id) => ({
    id,
    x: 240 + 30 * id,
    y: 180,
    radius: 6,
    width,
    height: 20,
  }));
  const [, second] = highlightAll(nodes, { placement: 'clear', anchors: ['bottom'] }).place(VIEW);
  assert.ok(second.leader && !covers(second, nodes[1]));
});

test('a forced label overlaps, flagged, only when no place in the view is free', () => {
  const view = { width: 240, height: 120 };
  for (let seed = 0; seed < 10; seed++) {
    const nodes = scatter(40, seed, (random) => ({ x: random() * 240, y: random() * 120 }));
    const layout = [...highlightAll(nodes).place(view)];
    assert.equal(layout.length, 40);
    assert.ok(layout.some((label) => label.overlapping));
    for (const [i, label] of layout.entries()) {
      const earlier = layout.slice(0, i);
      const isFree = (box) => inside(box, view) && earlier.every((other) => apart(box, other, 4));
      // If there is a free place, there is one pushed as far up and left as it goes.
      const xs = [0, ...earlier.map((other) => other.x + other.width + 4)];
      const ys = [0, ...earlier.map((other) => other.y + other.height + 4)];
      const hasRoom = xs.some((x) => ys.some((y) => isFree({ ...label, x, y })));
      assert.equal(label.overlapping, !hasRoom);
      assert.equal(isFree(label), hasRoom);
    }
  }
});

test('in a large view, a forced label finds the nearest free place however far it is', () => {
  const view = { width: 3000, height: 1500 };
  const obstacles = [
    { x: 0, y: 0, width: 1000, height: 1500 },
    { x: 1090, y: 0, width: 1500, height: 1500 },
  ];
  const at = (width) =>
    [...highlightAll([{ id: 0, x: 100, y: 700, width, height: 14 }], { obstacles }).place(view)][0];
  assert.deepEqual(
    [80, 90].map((width) => [Math.round(at(width).x), at(width).y]),
    [
      [1004, 693],
      [2594, 693],
    ],
  );
});

test('a leader goes round the labels that are placed, and later labels keep off it', () => {
  const pair = ['a', 'b'].map((id) => ({ id, x: 400, y: 300, width: 200, height: 14 }));
  const labels = engine([...pair, ...scatter(3000)], {
    anchors: ['bottom'],
    obstacles: [{ x: 0, y: 200, width: 800, height: 96 }],
  });
  labels.setSelected(['a', 'b']);
  const layout = [...labels.place(VIEW)];
  assert.ok(layout[1].leader && layout.length > 100);
  assert.ok(layout.every((other) => !crosses(layout[1], other)));
});

test('a forced id waits for its node, and follows it through a reorder', () => {
  const nodes = scatter(900);
  const labels = engine(nodes.slice(1));
  labels.setSelected([0]);
  assert.ok(!labels.place(VIEW).has(0));
  labels.setNodes(nodes.toReversed());
  assert.equal(idsOf(labels.place(VIEW))[0], 0);
});

test('forced labels show on every frame of a zoom, and never overlap', () => {
  const nodes = scatter(600);
  const player = new Player(engine(nodes));
  const forced = nodes.filter(({ x, y }) => Math.hypot(x - 400, y - 300) < 80).map(({ id }) => id);
  player.labels.setHighlighted(forced);
  for (let frame = 0; frame < 90; frame++) {
    const layout = player.step(zoomed(0.98 ** frame));
    assert.ok(forced.every((id) => layout.has(id)));
    assert.equal(firstClash(layout), undefined);
  }
});

test('nudging and leaders only add labels, within their bounds and clear of all others', () => {
  for (let seed = 0; seed < 8; seed++) {
    const nodes = scatter(250, seed);
    const plain = [...engine(nodes).place(VIEW)];
    const nudged = [...engine(nodes, { nudge: 12 }).place(VIEW)];
    const led = [...engine(nodes, { leaders: 50 }).place(VIEW)];
    for (const layout of [nudged, led]) {
      assert.deepEqual(layout.slice(0, plain.length), plain);
      assert.ok(layout.length > plain.length && layout.every((label) => inside(label, VIEW)));
      assert.equal(firstClash(layout, 4), undefined);
    }
    for (const { id, anchor, x, y } of nudged) {
      const home = boxAt(nodes[id], VIEW, anchor, 7.2);
      assert.ok(Math.hypot(x - home.x, y - home.y) <= 12 + 1e-5);
    }
    for (const label of led.slice(plain.length)) {
      assert.ok(
        Math.hypot(label.leader.x2 - label.leader.x1, label.leader.y2 - label.leader.y1) <=
          50 + 1e-5,
      );
      assert.ok(led.every((other) => !crosses(label, other)));
    }
  }
});
