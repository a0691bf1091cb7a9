import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from 'declutter-wasm';
import { engine, Player, scatter, VIEW } from '../../support/labels.js';
import { boxAt, corners, gapBetween, inside } from '../../support/oracle.js';
import { seeded } from '../../support/random.js';

await init();

/** An engine with an edge for each line, and no node labels. */
function withLines(lines, options) {
  const nodes = lines.flatMap(([x0, y0, x1, y1]) => [
    { x: x0, y: y0, label: '' },
    { x: x1, y: y1, label: '' },
  ]);
  const labels = engine(nodes, options);
  labels.setEdges(
    lines.map((_, i) => ({
      source: 2 * i,
      target: 2 * i + 1,
      label: 'edge',
      width: 100,
      height: 12,
    })),
  );
  return labels;
}

for (const edgeOrientation of ['along', 'horizontal']) {
  test(`labels of A→B and B→A stand on both sides of the line (${edgeOrientation})`, () => {
    for (let degrees = 0; degrees < 360; degrees += 15) {
      const [dx, dy] = [Math.cos, Math.sin].map((f) => 150 * f((degrees * Math.PI) / 180));
      const [a, b] = [
        [400 - dx, 300 - dy],
        [400 + dx, 300 + dy],
      ];
      const layout = [
        ...withLines(
          [
            [...a, ...b],
            [...b, ...a],
          ],
          { edgeOrientation },
        ).place(VIEW),
      ];
      const sides = layout.map(
        (label) =>
          new Set(corners(label).map((p) => Math.sign((p.x - 400) * dy - (p.y - 300) * dx))),
      );
      assert.deepEqual(sides.flatMap((set) => [...set]).sort(), [-1, 1]);
      for (const { angle, kind } of layout) {
        assert.ok(kind === 'edge' && Math.abs(angle) <= Math.PI / 2);
        assert.ok(
          edgeOrientation === 'along'
            ? Math.abs(Math.cos(angle) * dy - Math.sin(angle) * dx) < 1e-6
            : angle === 0,
        );
      }
    }
  });
}

test('two labels at 45°, 20 px apart, both show; of two that cross, one does', () => {
  const shift = 20 * Math.SQRT2;
  const parallel = [
    ...withLines([
      [300, 200, 500, 400],
      [300 + shift, 200, 500 + shift, 400],
    ]).place(VIEW),
  ];
  assert.deepEqual(
    parallel.map((label) => label.anchor),
    ['top', 'top'],
  );
  assert.equal(
    withLines([
      [300, 200, 500, 400],
      [300, 400, 500, 200],
    ]).place(VIEW).count,
    1,
  );
});

test('edge and node labels compete by priority, with exact tests of turned boxes', () => {
  for (let seed = 0; seed < 6; seed++) {
    const random = seeded(seed + 50);
    const nodes = scatter(seed % 2 ? 150 : 1500, seed);
    const edges = Array.from({ length: 150 }, (_, i) => ({
      source: i,
      target: (i + 1) % 150,
      width: 60,
      height: 12,
      priority: random() ** 0.2,
    }));
    const labels = engine(nodes, { anchors: ['bottom'], edgeAnchors: ['center'] });
    labels.setEdges(edges);
    const edgeBox = ({ source, target }) => {
      const [a, b] = [nodes[source], nodes[target]];
      return {
        x: (a.x + b.x) / 2 - 30,
        y: (a.y + b.y) / 2 - 6,
        width: 60,
        height: 12,
        angle: Math.atan2(b.y - a.y, b.x - a.x),
      };
    };
    const all = [
      ...nodes.map((node, i) => ({
        name: `node ${i}`,
        ...node,
        points: corners(boxAt(node, VIEW, 'bottom', 7.2)),
      })),
      ...edges.map((edge, i) => ({ name: `edge ${i}`, ...edge, points: corners(edgeBox(edge)) })),
    ];
    const expected = [];
    for (const item of all.sort((a, b) => b.priority - a.priority)) {
      if (!item.points.every((point) => inside({ ...point, width: 0, height: 0 }, VIEW))) continue;
      if (expected.every((other) => gapBetween(item.points, other.points) >= 4))
        expected.push(item);
    }
    assert.deepEqual(
      Array.from(labels.place(VIEW), ({ kind, index }) => `${kind} ${index}`),
      expected.map(({ name }) => name),
    );
  }
});

test('an edge follows its nodes by id, has no label while one is missing, and has ids of its own', () => {
  const nodes = [
    { id: 'a', x: 100, y: 100 },
    { id: 'b', x: 500, y: 100 },
  ];
  const player = new Player(engine(nodes, { fadeMs: 0 }));
  const { labels } = player;
  labels.setEdges([{ id: 'a', source: nodes[0], target: 'b', label: 'knows' }]);
  assert.deepEqual(player.step().enteredEdges, ['a']);
  labels.setNodes([nodes[0]]);
  const without = player.step();
  assert.deepEqual(
    [without.has('a'), without.hasEdge('a'), without.exited, without.exitedEdges],
    [true, false, ['b'], ['a']],
  );
  assert.equal(labels.explainEdge('a').reason, 'no-position');
  labels.setNodes(nodes.toReversed());
  const layout = labels.place(VIEW);
  assert.deepEqual([...layout.isEdge], [0, 0, 1]);
  assert.equal(labels.labelAt(300, 90).text, 'knows');
});
