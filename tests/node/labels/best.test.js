import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from 'declutter-wasm';
import { engine, idsOf, scatter, VIEW } from '../../support/labels.js';
import { apart, boxAt, firstClash, inside } from '../../support/oracle.js';

await init();

test('best keeps every label of fast when priorities differ, and adds more', () => {
  for (let seed = 0; seed < 12; seed++) {
    const nodes = scatter(100 + 60 * seed, seed);
    const options = { obstacles: [{ x: 0, y: 0, width: 150, height: 90 }] };
    const fast = engine(nodes, options).place(VIEW);
    const labels = engine(nodes, { ...options, quality: 'best' });
    const best = labels.place(VIEW);
    assert.ok(idsOf(fast).every((id) => best.has(id)) && best.count > fast.count);
    assert.equal(firstClash([...best, ...options.obstacles], 4), undefined);
    for (const label of best) {
      const home = boxAt(nodes[label.id], VIEW, label.anchor, 7.2);
      assert.ok(inside(label, VIEW) && Math.hypot(label.x - home.x, label.y - home.y) < 1e-9);
    }
    assert.deepEqual([...labels.place(VIEW)], [...best]);
  }
});

test('best never trades a label for one of lower priority', () => {
  for (let seed = 0; seed < 8; seed++) {
    const nodes = scatter(500, seed, (random) => ({ priority: Math.floor(random() * 3) }));
    const [fast, best] = ['fast', 'best'].map((quality) => [
      ...engine(nodes, { quality }).place(VIEW),
    ]);
    for (const priority of [0, 1, 2]) {
      const count = (layout) => layout.filter((label) => label.priority === priority).length;
      assert.ok(count(best) >= count(fast));
    }
    assert.deepEqual(
      best,
      best.toSorted((a, b) => b.priority - a.priority || a.index - b.index),
    );
  }
});

test('best reaches the optimum that exhaustive search finds in small scenes', () => {
  const anchors = ['top-right', 'top-left', 'bottom-right', 'bottom-left'];
  const most = (nodes, placed) => {
    if (nodes.length === 0) return placed.length;
    const boxes = anchors.map((anchor) => boxAt(nodes[0], VIEW, anchor, 0));
    const free = boxes.filter((box) => placed.every((other) => apart(box, other, 0)));
    return Math.max(
      most(nodes.slice(1), placed),
      ...free.map((box) => most(nodes.slice(1), [...placed, box])),
    );
  };
  for (let seed = 0; seed < 20; seed++) {
    const nodes = scatter(8, seed, (random) => ({
      x: 300 + random() * 40,
      y: 300 + random() * 12,
      width: 30,
      height: 7,
      priority: 0,
    }));
    const layout = engine(nodes, { anchors, margin: 0, offset: 0, quality: 'best' }).place(VIEW);
    assert.equal(layout.count, most(nodes, []), `seed ${seed}`);
  }
});

test('best respects the cap and leaves forced labels where they are', () => {
  const nodes = scatter(400);
  const [fast, best] = ['fast', 'best'].map((quality) => engine(nodes, { quality }));
  for (const labels of [fast, best]) labels.setSelected([1, 2, 3]);
  const expected = [...fast.place(VIEW)];
  best.setOptions({ maxLabels: expected.length + 2 });
  const layout = [...best.place(VIEW)];
  assert.equal(layout.length, expected.length + 2);
  assert.deepEqual(layout.slice(0, 3), expected.slice(0, 3));
});
