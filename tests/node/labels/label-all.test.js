// labelAll: every node is named while the view has room.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { init } from 'declutter-wasm';
import { engine, idsOf, layoutsOf, Player, scatter, VIEW, zoomed } from '../../support/labels.js';
import { corners, covers, firstClash, gapBetween, inside, project } from '../../support/oracle.js';

await init();

/** Of every eight points, five lie in a cluster. */
const clustered = (count, seed, side = 110) =>
  scatter(count, seed, () => ({ radius: 3 })).map((node, i) => {
    const [width, height] = i % 8 < 5 ? [side, side * 0.75] : [700, 520];
    return {
      ...node,
      x: 400 + (node.x / 800 - 0.5) * width,
      y: 300 + (node.y / 600 - 0.5) * height,
    };
  });

function assertClean(layout, nodes, view = VIEW) {
  assert.equal(firstClash(layout, 4), undefined);
  const lineOf = ({ leader }) => [
    { x: leader.x1, y: leader.y1 },
    { x: leader.x2, y: leader.y2 },
  ];
  for (const label of layout) {
    assert.ok(inside(label, view) && !label.forced && !label.overlapping);
    assert.ok(
      !nodes.some((node) => covers(label, project(node, view))),
      `${label.id} covers a node`,
    );
    for (const other of label.leader ? layout : []) {
      if (other === label) continue;
      assert.ok(
        gapBetween(lineOf(label), corners(other)) > -1e-5,
        `${label.id} runs through ${other.id}`,
      );
      assert.ok(
        !other.leader || gapBetween(lineOf(label), lineOf(other)) > -1e-5,
        `${label.id} crosses ${other.id}`,
      );
    }
  }
}

for (const placement of ['plain', 'clear']) {
  describe(`under ${placement} placement`, () => {
    const options = { placement, labelAll: true };

    test('scatters of 40 points, 25 of them in a cluster, are all named cleanly', () => {
      for (let seed = 1; seed <= 10; seed++) {
        const nodes = clustered(40, seed);
        for (const layout of layoutsOf(engine(nodes, options))) {
          assert.equal(layout.length, 40, `seed ${seed}`);
          assertClean(layout, nodes);
        }
      }
    });

    test('what cannot fit is hidden, and explained', () => {
      const nodes = scatter(900, 5, () => ({ radius: 2 }));
      const labels = engine(nodes, options);
      const layout = labels.place(VIEW);
      assertClean([...layout], nodes);
      assert.ok(
        layout.count > engine(nodes, { placement, avoidNodes: true }).place(VIEW).count / 2,
      );
      assert.match(
        labels.explain(nodes.find(({ id }) => !layout.has(id)).id).reason,
        /blocked|out-of-view/,
      );
    });

    test('in a view too small for all, the leading nodes are still named', () => {
      const view = { width: 400, height: 260 };
      for (let seed = 1; seed <= 20; seed++) {
        const nodes = scatter(60, seed, () => ({ radius: 2 })).map((node) => ({
          ...node,
          x: 120 + node.x / 5,
          y: 70 + node.y / 5,
          priority: -node.id,
        }));
        const layout = engine(nodes, options).place(view);
        assertClean([...layout], nodes, view);
        assert.ok(layout.count < 60, `seed ${seed} has room for all`);
        for (const id of [0, 1, 2]) assert.ok(layout.has(id), `seed ${seed} hides ${id}`);
      }
    });

    test('a cap keeps the leading labels, and a zoom range still holds', () => {
      const nodes = clustered(40, 1).map((node) => ({
        ...node,
        priority: -node.id,
        minZoom: node.id === 2 ? 5 : 0,
      }));
      assert.deepEqual(
        idsOf(engine(nodes, { ...options, maxLabels: 4 }).place(VIEW)),
        [0, 1, 3, 4],
      );
    });

    test('labels keep their places through a pan and a hover', () => {
      const nodes = clustered(40, 3);
      const labels = engine(nodes, options);
      const player = new Player(labels);
      const places = (layout) =>
        Array.from(
          layout,
          ({ id, x, y, opacity }) =>
            `${id} ${(x - (player.view.x ?? 0)).toFixed(3)} ${y.toFixed(3)} ${opacity}`,
        ).sort();
      const before = places(player.settle());
      const assertSame = (layout) => assert.deepEqual(places(layout), before);
      for (let frame = 0; frame < 60; frame++)
        assertSame(player.step(zoomed(1, Math.sin(frame / 20))));
      player.settle(assertSame);
      for (const id of [0, 1, 2, 7]) {
        labels.setHighlighted([id]);
        player.settle(assertSame);
        labels.setHighlighted([]);
        player.settle(assertSame);
      }
    });

    test('frames stay apart in a zoom, and name all again at rest', () => {
      const nodes = clustered(40, 6);
      const player = new Player(engine(nodes, options));
      player.settle();
      for (let scale = 1; scale > 0.8; scale -= 0.004)
        assert.equal(firstClash(player.step(zoomed(scale))), undefined);
      const layout = [...player.settle()];
      assert.equal(layout.length, 40);
      assertClean(layout, nodes, player.view);
    });
  });
}
