// An adapter's engine goes on without the items that a plain Declutter refuses.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Declutter, init } from 'declutter-wasm';
import { AdapterEngine } from '../../js/adapters/engine.js';
import { Reporter } from '../../js/adapters/report.js';
import { idsOf, VIEW } from '../support/labels.js';
import { seeded } from '../support/random.js';

await init();

const OPTIONS = {
  measure: (text) => 4 * text.length,
  accessors: {
    font: (node) => node.font,
    anchors: (node) => node.anchors,
    degree: (node) => node.degreeOf?.(),
  },
  edgeAccessors: { path: (edge) => edge.path },
};

/** A node in a grid that has room for every label. */
const nodeAt = (id) => ({
  id,
  x: 20 + 38 * (id % 20),
  y: 20 + 50 * Math.floor(id / 20),
  radius: 2,
});
const grid = (length) => Array.from({ length }, (_, id) => nodeAt(id));
const shown = (labels) => idsOf(labels.place(VIEW)).sort((a, b) => a - b);

const FAULTS = [
  { radius: NaN },
  { priority: 'high', width: 20 },
  { x: '1' },
  { label: {} },
  { label: ['fine', { text: 'bad', minZoom: -1 }] },
  { font: 'large' },
  { anchors: 'top-inside' },
  { id: NaN },
  { degreeOf: () => assert.fail('an accessor failed') },
];

function lenient(t) {
  const reports = t.mock.method(console, 'error', () => {});
  const labels = new AdapterEngine(new Reporter(), () => {});
  labels.setOptions(OPTIONS);
  return { labels, reports: reports.mock };
}

test('17 bad nodes of 200 cost 17 labels and one report, by any call', (t) => {
  const nodes = grid(200).map((node) => (node.id % 12 === 0 ? { ...node, radius: NaN } : node));
  const good = nodes.filter(({ radius }) => radius > 0).map(({ id }) => id);
  const column = (name) => Float64Array.from(nodes, (node) => node[name]);
  const width = new Float64Array(200).fill(20);
  for (const load of [
    (labels) => labels.sync(nodes),
    (labels) => labels.setNodes(nodes),
    (labels) =>
      labels.setNodes({ x: column('x'), y: column('y'), radius: column('radius'), width }),
    (labels) => [labels.sync(grid(200)), labels.sync(nodes)],
    (labels) => [labels.sync(grid(200)), labels.updateNodes(nodes)],
  ]) {
    const { labels, reports } = lenient(t);
    load(labels);
    assert.deepEqual([good.length, shown(labels)], [183, good]);
    assert.equal(reports.callCount(), 1);
    assert.match(reports.calls[0].arguments[1].message, /radius(\[0\])? is NaN; expected/);
    assert.throws(() => load(new Declutter(OPTIONS)), /is NaN; expected/);
    reports.restore();
  }
  assert.ok(width.every((value) => value === 20));
});

test('as an array changes at random, exactly its good nodes have labels, at their indices', (t) => {
  const { labels } = lenient(t);
  const random = seeded(7);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const isGood = new WeakSet();
  const make = (id) => {
    if (random() < 0.3)
      return pick([null, undefined, 7, ...FAULTS.map((own) => ({ ...nodeAt(id), ...own }))]);
    const node = nodeAt(id);
    isGood.add(node);
    return node;
  };
  const nodes = [];
  for (let step = 0, id = 0; step < 600; step++) {
    const at = Math.floor(random() * (nodes.length + 1));
    if (nodes.length > 25 || random() < 0.3) nodes.splice(at, 1);
    else if (random() < 0.15 && isGood.has(nodes[at])) nodes.push(make(nodes[at].id));
    else nodes.splice(at, 0, make(id++ % 200));
    labels[random() < 0.2 ? 'setNodes' : 'sync'](nodes);
    const isFirst = (node, i) => nodes.findIndex((other) => other?.id === node.id) === i;
    const expected = nodes.flatMap((node, i) => (isGood.has(node) && isFirst(node, i) ? i : []));
    const layout = [...labels.place(VIEW)].sort((a, b) => a.index - b.index);
    assert.deepEqual(
      layout.map(({ index }) => index),
      expected,
      `step ${step}`,
    );
    for (const label of layout) assert.equal(label.node, nodes[label.index]);
  }
});

test('frames come to rest while nodes stay bad, and one that is mended gets its label', (t) => {
  const { labels } = lenient(t);
  const nodes = [
    null,
    ...grid(3),
    nodeAt(0),
    ...FAULTS.map((own, i) => ({ ...nodeAt(3 + i), ...own })),
  ];
  let now = 0;
  const rest = () => {
    let frame;
    for (const end = now + 3000; now < end; now += 100) {
      labels.sync(nodes);
      frame = labels.frame(VIEW, now);
    }
    assert.ok(frame.settled && !frame.recomputed);
    return idsOf(frame).sort();
  };
  assert.deepEqual(rest(), [0, 1, 2]);
  nodes[5].radius = 2;
  assert.deepEqual(rest(), [0, 1, 2, 3]);
});

test('a bad edge costs its own label, and an argument that is no list is still refused', (t) => {
  const { labels } = lenient(t);
  labels.setNodes([0, 19, 180, 199].map((id) => ({ ...nodeAt(id), label: '' })));
  labels.setEdges([
    { id: 1, source: 0, target: 19, label: 'a' },
    { id: 1, source: 0, target: 180, label: 'b' },
    { id: 2, source: true, target: 199, label: 'c' },
    { id: 3, source: 19, target: 199, label: 'd', path: [1] },
    null,
    { id: 4, source: 180, target: 199, label: 'e' },
  ]);
  assert.deepEqual(shown(labels), [1, 4]);
  assert.throws(() => labels.setNodes(7), /nodes is 7; expected an array/);
  assert.deepEqual(shown(labels), [1, 4]);
});
