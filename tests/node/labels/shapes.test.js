import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from 'declutter-wasm';
import { engine, idsOf, labelOf, Player, scatter, VIEW, zoomed } from '../../support/labels.js';
import { inside } from '../../support/oracle.js';

await init();

const SIZED = { width: 60, height: 14 };

test('each node may choose its sides, when an accessor names the field', () => {
  const nodes = [
    { id: 'a', x: 200, y: 300, anchors: 'left' },
    { id: 'b', x: 600, y: 300, anchors: ['right', 'top'] },
    { id: 'c', x: 790, y: 200, anchors: ['right', 'left'] },
    { id: 'd', x: 400, y: 100 },
  ];
  const anchorsWith = (accessors) => {
    const layout = engine(nodes, { accessors }).place(VIEW);
    return nodes.map(({ id }) => labelOf(layout, id).anchor);
  };
  assert.deepEqual(anchorsWith({ anchors: 'anchors' }), ['left', 'right', 'left', 'bottom']);
  assert.deepEqual(anchorsWith({}).slice(0, 2), ['bottom', 'bottom']);
});

test('a label stands off the sides of a rectangle, and its leader starts there', () => {
  const box = { x: 400, y: 300, radius: 80, w: 160, h: 30, ...SIZED };
  const options = { offset: 5, accessors: { nodeWidth: 'w', nodeHeight: 'h' } };
  const placed = (more, scale = 1) =>
    [...engine([box], { ...options, ...more }).place(zoomed(scale))][0];
  assert.equal(placed({}).y, 320);
  assert.equal(placed({}, 2).y, 335);
  assert.equal(placed({ anchors: ['right'] }).x, 485);
  const obstacles = [{ x: 300, y: 320, width: 200, height: 20 }];
  const { leader } = placed({ anchors: ['bottom'], obstacles, leaders: true });
  assert.equal(leader.x1, 480);
});

test('repeatDistance leaves one of eight nodes named Central, and spares other names', () => {
  const nodes = scatter(8, 1, (random) => {
    return { x: 340 + 120 * random(), y: 280 + 40 * random(), label: 'Central' };
  });
  nodes.push(
    { id: 'near', x: 400, y: 360, label: 'North' },
    { id: 'far', x: 90, y: 90, label: 'Central' },
  );
  const texts = (layout) => Array.from(layout, ({ text }) => text).sort();
  assert.ok(engine(nodes).place(VIEW).count > 5);
  for (const more of [{}, { placement: 'clear' }, { quality: 'best', nudge: 8, leaders: 20 }]) {
    const labels = engine(nodes, { repeatDistance: 150, ...more });
    assert.deepEqual(texts(labels.place(VIEW)), ['Central', 'Central', 'North']);
    const hidden = nodes.find(({ id }) => labels.explain(id).reason !== 'shown');
    assert.equal(labels.explain(hidden.id).reason, 'blocked');
    assert.deepEqual(texts(new Player(labels).settle()), ['Central', 'Central', 'North']);
    labels.setSelected([0, 1]);
    assert.deepEqual(idsOf(labels.place(VIEW)).slice(0, 2).sort(), [0, 1]);
  }
});

test('under clear placement, a node that fills the view has its label inside', () => {
  const giant = { id: 'giant', x: 400, y: 300, radius: 20, priority: 2, ...SIZED };
  assert.equal(engine([giant]).place(zoomed(20)).count, 0);
  for (const others of [0, 5000]) {
    const labels = engine([...scatter(others), giant], { placement: 'clear' });
    const centred = labelOf(labels.place(zoomed(20)), 'giant');
    assert.deepEqual([centred.anchor, centred.x, centred.y], ['center', 370, 293]);
    assert.ok(inside(labelOf(labels.place(zoomed(20, 600)), 'giant'), VIEW));
    assert.ok(!labels.place(zoomed(20, 900)).has('giant'));
    assert.notEqual(labelOf(labels.place(zoomed(8)), 'giant').anchor, 'center');
  }
});
