import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from 'declutter-wasm';
import { engine, labelOf, Player, scatter, VIEW } from '../../support/labels.js';
import { apart, boxAt, inside } from '../../support/oracle.js';
import { seeded } from '../../support/random.js';

await init();

test('explain gives each reason', () => {
  const at = (id, x, y, more) => ({ id, x, y, width: 60, height: 14, priority: 0, ...more });
  const nodes = [
    at('first', 100, 100),
    at('behind', 110, 100),
    at('legend', 700, 500),
    at('over', 400, 100),
    at('big', 400, 125, { radius: 10 }),
    at('late', 300, 400),
    at('far', -500, 0),
    at('nowhere', NaN, 0),
    at('deep', 600, 100, { minZoom: 3 }),
    { id: 'blank', x: 50, y: 500, label: '' },
  ];
  const obstacles = [{ x: 650, y: 450, width: 150, height: 150 }];
  const labels = engine(nodes, { anchors: ['bottom'], maxLabels: 2, obstacles, avoidNodes: 5 });
  const [first] = labels.place(VIEW);
  const reasons = [
    'shown',
    'blocked',
    'blocked',
    'blocked',
    'shown',
    'capped',
    'out-of-view',
    'no-position',
    'out-of-zoom',
    'no-text',
  ];
  assert.deepEqual(
    nodes.map(({ id }) => labels.explain(id).reason),
    reasons,
  );
  assert.deepEqual(labels.explain('first').label, first);
  assert.deepEqual(labels.explain('behind').blockedBy, ['first']);
  assert.deepEqual(labels.explain('legend').blockers, [
    { kind: 'obstacle', id: 0, anchor: 'bottom' },
  ]);
  assert.deepEqual(labels.explain('over').blockers, [
    { kind: 'node', id: 'big', anchor: 'bottom' },
  ]);
});

test('every hidden label in view is blocked by labels of higher priority', () => {
  const nodes = scatter(1500);
  const labels = engine(nodes);
  const layout = labels.place(VIEW);
  for (const node of nodes.filter(({ id }) => !layout.has(id))) {
    const { reason, blockers } = labels.explain(node.id);
    assert.equal(reason, blockers.length > 0 ? 'blocked' : 'out-of-view');
    for (const { id, anchor } of blockers) {
      assert.ok(
        nodes[id].priority > node.priority &&
          !apart(boxAt(node, VIEW, anchor, 7.2), labelOf(layout, id), 4),
      );
    }
  }
});

test('explain speaks of the last frame', () => {
  const player = new Player(engine([{ id: 'a', x: -300, y: 300 }]));
  player.step();
  player.step({ ...VIEW, x: 700 });
  assert.equal(player.labels.explain('a').reason, 'waiting');
  player.labels.setOptions({ hideWhileZooming: true });
  player.step({ ...VIEW, x: 700, scale: 1.1 });
  assert.equal(player.labels.explain('a').reason, 'zooming');
  player.labels.setNodes([{ id: 'a' }]);
  assert.throws(() => player.labels.explain('a'), /call place or frame first/);
  assert.throws(() => player.labels.explain('b'), /id is "b"; expected the id of a node/);
});

test('labelAt finds the label under a point', () => {
  const labels = engine(scatter(300));
  assert.equal(labels.labelAt(5, 5), null);
  const layout = [...labels.place(VIEW)];
  const random = seeded(9);
  for (let i = 0; i < 500; i++) {
    const [x, y] = [random() * 800, random() * 600];
    const expected = layout.find((box) =>
      inside({ x: x - box.x, y: y - box.y, width: 0, height: 0 }, box),
    );
    assert.deepEqual(labels.labelAt(x, y), expected ?? null);
  }
});

test('hashCell gives cells a little larger than a label', () => {
  const labels = engine(scatter(900));
  labels.place(VIEW);
  const { width, height } = labels.hashCell();
  assert.ok(width > 60 && width < 200 && height > 14 && height < 50);
});

test('an obstacle of any size keeps labels off, and is named', () => {
  const nodes = [50, 130, 300].map((x, id) => ({ id, x, y: 100, width: 40, height: 10 }));
  for (const size of [1e3, 1e20, Number.MAX_VALUE]) {
    const obstacles = [{ x: 126, y: 0, width: size, height: size }];
    const labels = engine(nodes, { anchors: ['bottom'], obstacles });
    assert.deepEqual(
      Array.from(labels.place(VIEW), ({ id }) => id),
      [0],
    );
    assert.deepEqual(labels.explain(2).blockers, [{ kind: 'obstacle', id: 0, anchor: 'bottom' }]);
  }
});
