import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from 'declutter-wasm';
import { engine, idsOf, labelOf, Player, scatter, VIEW } from '../../support/labels.js';
import { firstClash, inside, SIDES } from '../../support/oracle.js';

await init();

// Faults that users have reported of other label systems.

const sized = (width, height) => (id, x, y, more) => ({ id, x, y, width, height, ...more });

test('of two close labels only the higher priority shows', () => {
  const node = sized(120, 14);
  const labels = engine([node('a', 95, 50, { priority: 1 }), node('b', 105, 50, { priority: 2 })], {
    anchors: ['bottom'],
  });
  assert.deepEqual(idsOf(labels.place(VIEW)), ['b']);
});

test('a ring of nodes shows more labels with eight anchors than with one', () => {
  const ring = Array.from({ length: 40 }, (_, i) =>
    sized(80, 14)(
      i,
      400 + 200 * Math.cos((i * Math.PI) / 20),
      300 + 200 * Math.sin((i * Math.PI) / 20),
    ),
  );
  const [one, eight] = [1, 8].map((count) =>
    engine(ring, { anchors: Object.keys(SIDES).slice(0, count) }).place(VIEW),
  );
  assert.equal(firstClash(one, 4), undefined);
  assert.equal(firstClash(eight, 4), undefined);
  assert.ok(eight.count > one.count);
});

test("a label at the view's right edge goes left, uncut", () => {
  const [label] = engine([sized(100, 14)('a', 790, 300)]).place(VIEW);
  assert.equal(label.anchor, 'left');
  assert.ok(inside(label, VIEW));
});

for (const origin of [0, 1e7]) {
  test(`labels exactly a margin apart never toggle while panning near x = ${origin}`, () => {
    const node = sized(67.2, 14);
    const labels = engine([node('a', origin + 200.1, 99), node('b', origin + 271.3, 99)], {
      anchors: ['top'],
    });
    const player = new Player(labels);
    for (let pan = 0; pan < 1000; pan++) {
      const view = { ...VIEW, x: pan * 0.1 - origin };
      assert.equal(labels.place(view).count, 2);
      assert.equal(player.step(view).count, 2);
    }
  });
}

test('stacked labels panned in between recomputes never share a place', () => {
  const player = new Player(
    engine(Array.from({ length: 20 }, (_, id) => sized(80, 14)(id, -300, 300))),
  );
  for (let x = 0; x < 700; x += 35)
    assert.equal(firstClash(player.step({ ...VIEW, x })), undefined);
  assert.equal(player.settle().count, 2);
});

test('nodes highlighted just after a recompute show on the next frame', () => {
  const player = new Player(engine(scatter(2000)));
  const before = player.settle();
  const hidden = [...Array(2000).keys()].filter((id) => !before.has(id)).slice(0, 6);
  player.labels.setHighlighted(hidden);
  const after = player.step();
  assert.ok(hidden.every((id) => labelOf(after, id).opacity > 0));
  assert.equal(firstClash(after), undefined);
});

test('a label takes another anchor when a node is in its way', () => {
  const nodes = [
    sized(80, 14)('a', 400, 300, { priority: 1 }),
    { id: 'b', x: 430, y: 320, radius: 15, label: '' },
  ];
  assert.equal(labelOf(engine(nodes).place(VIEW), 'a').anchor, 'bottom');
  assert.equal(labelOf(engine(nodes, { avoidNodes: true }).place(VIEW), 'a').anchor, 'top');
  assert.equal(labelOf(engine(nodes, { avoidNodes: 16 }).place(VIEW), 'a').anchor, 'bottom');
});

test('a layout keeps its columns when it is cloned for a worker', () => {
  const layout = engine(scatter(50)).place(VIEW);
  const { count, x, index } = structuredClone(layout);
  assert.deepEqual(
    [count, [...x], [...index]],
    [layout.count, Array.from(layout, (l) => l.x), idsOf(layout)],
  );
});

test('a result is intact after a million nodes are loaded elsewhere', () => {
  const layout = engine(scatter(300)).place(VIEW);
  const [labels, xs] = [[...layout], [...layout.x]];
  const column = new Float64Array(1e6).map((_, i) => i % 797);
  assert.ok(engine({ x: column, y: column.toReversed() }).place(VIEW).count > 0);
  assert.deepEqual([[...layout], [...layout.x]], [labels, xs]);
});
