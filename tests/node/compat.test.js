import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from 'declutter-wasm';
import {
  boundingBoxesOverlap,
  calculateLabelBoundingBox,
  selectLabelsWithDecluttering,
  selectLabelsWithDeclutteringFast,
} from 'declutter-wasm/compat';
import { priorityOf } from '../support/oracle.js';
import { seeded } from '../support/random.js';

await init();

function boxOf(node, [size, zoom, setting, width, height, cameraX, cameraY]) {
  const font = (Math.max(0.5, (1.75 * size) / zoom + 2) * setting) / 100;
  const text = node.data?.label ?? node.id;
  const view = { width, height, scale: zoom, x: -cameraX * zoom, y: -cameraY * zoom };
  return {
    nodeId: node.id,
    x: (node.x - cameraX) * zoom,
    y: (node.y + size + 0.6 * font - cameraY) * zoom,
    width: (0.6 * font * (text.length > 58 ? 61 : text.length) + 12) * zoom,
    height: (font + 6) * zoom,
    priority: priorityOf({ x: node.x, y: node.y, degree: node.neighbors.length }, view),
  };
}

const meet = (a, b) =>
  Math.abs(a.x - b.x) <= (a.width + b.width) / 2 + 8 &&
  a.y <= b.y + b.height + 8 &&
  b.y <= a.y + a.height + 8;

function graph(count, seed) {
  const random = seeded(seed);
  return Array.from({ length: count }, (_, i) => ({
    id: `n${i}`,
    x: random() * 1200 - 100,
    y: random() * 900 - 100,
    width: 'a field of the host',
    neighbors: new Array(Math.floor(random() * 25)),
    data: i % 3 ? { label: 'x'.repeat(1 + Math.floor(random() ** 4 * 80)) } : undefined,
  }));
}

test('a box follows the formulas, and is null without a position', () => {
  const view = [5, 1.7, 120, 800, 600, 30, -20];
  for (const node of graph(60, 1)) {
    const [actual, { nodeId, ...expected }] = [
      calculateLabelBoundingBox(node, ...view),
      boxOf(node, view),
    ];
    assert.equal(actual.nodeId, nodeId);
    for (const [key, value] of Object.entries(expected))
      assert.ok(Math.abs(actual[key] - value) < 1e-9, key);
  }
  assert.equal(calculateLabelBoundingBox({ id: 'a', neighbors: [] }, ...view), null);
  assert.equal(
    calculateLabelBoundingBox({ id: 'a', x: 0, y: 0, neighbors: new Set() }, ...view).x,
    -51,
  );
  assert.throws(
    () => calculateLabelBoundingBox({ id: 'a' }, 5, 0, 100, 800, 600, 0, 0),
    /zoomLevel is 0/,
  );
});

test('boxes overlap when they touch after growing 4 px a side', () => {
  const box = { x: 100, y: 100, width: 40, height: 10 };
  const others = [{ x: 148 }, { x: 148.01 }, { y: 118 }, { y: 118.01 }, { x: 158, width: 60 }];
  assert.deepEqual(
    others.map((other) => boundingBoxesOverlap(box, { ...box, ...other })),
    [true, false, true, false, true],
  );
});

test('both selections equal the slow rule, and forced labels survive the cap', () => {
  for (let seed = 0; seed < 10; seed++) {
    const nodes = graph(seed % 2 ? 5000 : 200, seed);
    const view = [4, 0.6 + seed / 10, 100, 800, 600, 0, 0];
    const seen = nodes.filter(
      ({ x, y }) => x >= 0 && y >= 0 && x * view[1] <= 800 && y * view[1] <= 600,
    );
    const forced = seen.slice(0, 12).map(({ id }) => id);
    const placed = seen.slice(0, 12).map((node) => boxOf(node, view));
    for (const box of seen
      .slice(12)
      .map((node) => boxOf(node, view))
      .sort((a, b) => b.priority - a.priority)) {
      if (!placed.some((other) => meet(box, other))) placed.push(box);
    }
    const args = [
      nodes,
      ...view,
      new Set(forced.slice(0, 2)),
      new Set([...forced.slice(2), 'unknown']),
    ];
    const first = (count) => new Set(placed.slice(0, count).map(({ nodeId }) => nodeId));
    assert.deepEqual(selectLabelsWithDecluttering(...args), first(Infinity));
    assert.deepEqual(selectLabelsWithDeclutteringFast(...args), first(200));
    assert.deepEqual(selectLabelsWithDeclutteringFast(...args, 20), first(20));
    assert.deepEqual(selectLabelsWithDeclutteringFast(...args, 3), first(12));
  }
});

test('a selected or highlighted node with a position is in the set, in view or not', () => {
  const nodes = [
    { id: 'near', x: 10, y: 10 },
    { id: 'far', x: -5000, y: 10 },
    { id: 'farther', x: 10, y: 9e9 },
    { id: 'unforced', x: -5000, y: 500 },
    { id: 'nowhere', x: NaN, y: 0 },
  ];
  const args = () => [nodes, 5, 1, 100, 800, 600, 0, 0, ['far', 'nowhere'], ['farther'].values()];
  assert.deepEqual(selectLabelsWithDecluttering(...args()), new Set(['near', 'far', 'farther']));
  assert.deepEqual(selectLabelsWithDeclutteringFast(...args(), 0), new Set(['far', 'farther']));
});

test("no other field of the host's nodes is read", () => {
  const known = ['id', 'x', 'y', 'neighbors', 'data'];
  const get = (node, field) => (known.includes(field) ? node[field] : assert.fail(field));
  const nodes = [new Proxy({ id: 'a', x: 10, y: 10 }, { get })];
  assert.equal(selectLabelsWithDecluttering(nodes, 5, 1, 100, 800, 600, 0, 0).size, 1);
});

test("an error names the caller's node and field", () => {
  const select = (node, selected) => () =>
    selectLabelsWithDecluttering([{ id: 'a' }, node], 5, 1, 100, 800, 600, 0, 0, selected);
  assert.throws(select(null), /: nodes\[1\] is null/);
  assert.throws(select({ id: 'b', x: '3' }), /: nodes\[1\]\.x is "3"/);
  assert.throws(select({ id: 'a' }), /: nodes\[1\]\.id is "a"/);
  assert.throws(select({ id: 'b', neighbors: -1 }), /: nodes\[1\]\.neighbors is -1/);
  assert.throws(select({ id: 'b' }, 7), / is 7; expected/);
});
