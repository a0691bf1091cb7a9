// Graphs that change while they show: sync, updateNodes, and positions in each form.

import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { Declutter, init } from 'declutter-wasm';
import { engine, idsOf, labelOf, Player, scatter, VIEW, zoomed } from '../../support/labels.js';
import { seeded } from '../../support/random.js';

await init();

const row = (...ids) => ids.map((id, i) => ({ id, x: 100 + 120 * i, y: 100 }));
const placed = (labels) => [...labels.place(VIEW)];

test('sync adds, drops and moves nodes, and indices follow the array', () => {
  const nodes = row('a', 'b', 'c');
  const labels = new Declutter({ centerWeight: 0 });
  labels.sync(nodes);
  nodes.splice(0, 1);
  nodes.push({ id: 'd', x: 100, y: 300 });
  nodes[0].y = 200;
  labels.sync(nodes);
  assert.deepEqual(placed(labels), placed(engine(nodes, { centerWeight: 0 })));
  assert.ok(placed(labels).every((label) => label.node === nodes[label.index]));
});

for (const [name, idOf] of Object.entries({
  strings: (n) => `node ${n}`,
  indices: (n) => n,
  'numbers and their texts': (n) => [n, `${n - 1}`, n + 0.5, -n * 2 ** 33][n % 4],
  none: () => undefined,
})) {
  test(`each id leads to its node through any churn (ids: ${name})`, () => {
    const random = seeded(7);
    const below = (count) => Math.floor(random() * count);
    const make = (n) => ({ id: idOf(n), n, x: 20 + 30 * (n % 25), y: 20 + n, width: 0, height: 0 });
    const nodes = Array.from({ length: 60 }, (_, n) => make(n));
    const labels = engine(nodes, { margin: 0 });
    for (let round = 0; round < 150; round++) {
      nodes.splice(below(nodes.length), below(8));
      for (const n of new Set(Array.from({ length: below(9) }, () => below(500)))) {
        if (nodes.every((node) => node.n !== n)) nodes.splice(below(nodes.length + 1), 0, make(n));
      }
      if (round % 9 === 8) nodes.push(...nodes.splice(0, below(nodes.length)));
      if (name !== 'none') {
        const repeated = [...nodes, ...nodes.slice(below(nodes.length))];
        assert.throws(() => labels.sync(repeated), /duplicate of nodes\[\d+\]\.id/);
      }
      labels.sync(nodes);
      const layout = labels.place(VIEW);
      assert.equal(layout.count, nodes.length);
      for (const [index, node] of nodes.entries()) {
        const { label } = labels.explain(node.id ?? index);
        assert.ok(label.index === index && label.node === node && label.x === node.x);
      }
      const gone = make(below(500));
      if (nodes.every(({ n }) => n !== gone.n)) assert.throws(() => labels.explain(gone.id));
    }
  });
}

test('of an object that it knows, sync reads only the position', () => {
  const read = new Set();
  const watched = (node) => new Proxy(node, { get: (own, key) => read.add(key) && own[key] });
  const nodes = row('a', 'b', 'c').map(watched);
  const labels = engine(nodes);
  read.clear();
  labels.sync(nodes);
  labels.sync([nodes[0], { id: 'new', x: 0, y: 0 }, nodes[1], nodes[2]]);
  assert.deepEqual([...read], ['x', 'y']);
});

test('sync reads a new object with a known id whole, and its label stays up', () => {
  const nodes = row('a', 'b');
  const player = new Player(engine(nodes));
  player.settle();
  player.labels.sync([{ ...nodes[0], label: 'Ada' }, nodes[1]]);
  const layout = player.step();
  assert.deepEqual([labelOf(layout, 'a').text, labelOf(layout, 'a').opacity], ['Ada', 1]);
  assert.deepEqual([layout.entered, layout.exited], [[], []]);
});

test('a large graph can be shuffled or replaced while a budget spreads the work', () => {
  const options = { placement: 'clear', frameBudget: 0.1, stickiness: 0 };
  const player = new Player(engine(scatter(9000), options));
  const others = scatter(9000, 2).map((node, i) => ({ ...node, id: i % 2 ? node.id : `new ${i}` }));
  for (const nodes of [scatter(9000).reverse(), others]) {
    player.step();
    player.labels.setNodes(nodes);
    player.step();
    assert.deepEqual(placed(player.labels), placed(engine(nodes, options)));
  }
});

test('sync with the same array lets frames rest', () => {
  const nodes = scatter(200);
  const player = new Player(engine(nodes));
  player.settle();
  const resting = player.step();
  player.labels.sync(nodes);
  assert.equal(player.step(), resting);
});

test('updateNodes reads and measures only the nodes given', () => {
  const nodes = row('a', 'b', 'c');
  const measured = [];
  const labels = engine(nodes, { measure: (text) => measured.push(text) && 10 });
  const before = labels.place(VIEW);
  for (const node of nodes) node.label = node.id.toUpperCase();
  measured.length = 0;
  labels.updateNodes(new Set([nodes[1]]));
  const texts = (layout) => Array.from(layout, ({ text }) => text).sort();
  assert.deepEqual([texts(labels.place(VIEW)), measured], [['B', 'a', 'c'], ['B']]);
  assert.deepEqual(texts(before), ['a', 'b', 'c']);
});

test('updateNodes keeps the position of a node that has none, and works after columns', () => {
  const labels = new Declutter();
  labels.setNodes({ x: [100, 300], y: [50, 50] });
  const before = labels.place(VIEW);
  labels.updateNodes([{ id: 1, label: 'one' }]);
  const { text, x, width } = labelOf(labels.place(VIEW), 1);
  assert.deepEqual([text, x + width / 2, labelOf(before, 1).text], ['one', 300, '1']);
});

test('updateEdges changes the text and the ends of an edge', () => {
  const labels = engine(row('a', 'b', 'c').map((node) => ({ ...node, label: '' })));
  const edge = { id: 'e', source: 'a', target: 'b', label: 'old' };
  labels.setEdges([edge]);
  labels.updateEdges([Object.assign(edge, { source: 'c', label: 'new' })]);
  const [label] = placed(labels);
  assert.deepEqual([label.text, label.x + label.width / 2, label.node], ['new', 280, undefined]);
  assert.equal(label.edge, edge);
});

for (const method of ['setEdges', 'updateEdges']) {
  test(`a path or curvature that ${method} changes on every frame is motion`, () => {
    const labels = engine(row('a', 'b', 'c'), {
      edgeAccessors: { path: 'via', curvature: 'bend' },
    });
    const edgesAt = (time) => [
      {
        id: 1,
        source: 'a',
        target: 'b',
        label: 'path',
        via: [100, 100, 160, 200 + time, 220, 100],
      },
      { id: 2, source: 'b', target: 'c', label: 'curve', bend: 0.5 + time / 200 },
    ];
    labels.setEdges(edgesAt(0));
    const player = new Player(labels);
    player.settle();
    const frames = Array.from({ length: 60 }, (_, i) => {
      labels[method](edgesAt(i + 1));
      return player.step();
    });
    const recomputes = frames.filter((frame) => frame.recomputed).length;
    assert.ok(recomputes >= 1 && recomputes <= 6, `${recomputes} recomputes in a second`);
    assert.ok(frames.every((frame) => !frame.settled));
  });
}

test('edges and forced ids take effect when sync adds their node', () => {
  const nodes = row('a', 'b');
  const labels = engine([nodes[0]]);
  labels.setEdges([{ source: 'a', target: 'b', label: 'link' }]);
  labels.setSelected(['b']);
  for (let round = 0; round < 2; round++) {
    labels.sync([nodes[1], nodes[0]]);
    const layout = labels.place(VIEW);
    assert.ok(layout.hasEdge(0) && labelOf(layout, 'b').forced);
    labels.sync([nodes[0]]);
    assert.deepEqual(idsOf(labels.place(VIEW)), ['a']);
  }
});

test('objects with known ids give their positions in any order, and others by order', () => {
  const nodes = row('a', 'b', 'c');
  const labels = engine(nodes, { accessors: { id: (node) => node.id.toString() } });
  const before = placed(labels);
  labels.setPositions(nodes.toReversed());
  assert.deepEqual(placed(labels), before);
  labels.setPositions(nodes.map(({ x, y }) => ({ x, y })));
  assert.deepEqual(placed(labels), before);
  labels.setPositions(row('c', 'x', 'a'));
  assert.deepEqual(placed(labels), before);
});

test('one typed array holds x, y pairs or x, y, z', () => {
  const nodes = scatter(50);
  const [labels, expected] = [engine(scatter(50, 1, () => ({ x: 0 }))), placed(engine(nodes))];
  for (const more of [[], [7]]) {
    labels.setPositions(new Float64Array(100));
    labels.setPositions(Float64Array.from(nodes.flatMap(({ x, y }) => [x, y, ...more])));
    assert.deepEqual(placed(labels), expected);
  }
});

test('a label gives its object, and stays fit for JSON whatever that holds', () => {
  const [node] = row('a');
  node.self = node;
  const [label] = placed(engine([node]));
  assert.deepEqual([label.node === node, label.edge], [true, undefined]);
  assert.equal(JSON.parse(JSON.stringify(label)).id, 'a');
});

test("under 'clear', a node without a degree counts its edges, as they change", () => {
  const nodes = [...row('a', 'b', 'c'), { id: 'd', x: 400, y: 400, degree: 10 }];
  const labels = engine(nodes, { placement: 'clear', centerWeight: 0, degreeWeight: 20 });
  const scores = () =>
    Object.fromEntries(placed(labels).map((l) => [l.id, Math.round(l.priority)]));
  labels.setEdges(['b', 'c', 'd', 'a'].map((target) => ({ source: 'a', target })));
  assert.deepEqual(scores(), { a: 4, b: 1, c: 1, d: 10 });
  labels.sync(nodes.toSpliced(1, 1));
  assert.deepEqual(scores(), { a: 3, c: 1, d: 10 });
  labels.setOptions({ placement: 'plain' });
  assert.deepEqual(scores(), { a: 0, c: 0, d: 10 });
});

test('a later field is read from objects only if an accessor names it', () => {
  const node = { id: 'a', x: 400, y: 300, font: 'fancy', z: 'top', anchors: 3, own: '20px serif' };
  assert.equal(placed(engine([node]))[0].font, '12px sans-serif');
  assert.equal(placed(engine([node], { accessors: { font: 'own' } }))[0].fontSize, 20);
  assert.equal(placed(engine({ x: [400], y: [300], font: ['9px serif'] }))[0].font, '9px serif');
});

test('an accessor that names a field which no node has warns once', () => {
  const warn = mock.method(console, 'warn', () => {});
  const labels = new Declutter({ accessors: { label: 'titel', priority: 'rank' } });
  for (let i = 0; i < 2; i++)
    labels.setNodes([
      { id: 1, title: 'One' },
      { id: 2, rank: 1 },
    ]);
  warn.mock.restore();
  assert.deepEqual(
    warn.mock.calls.map((call) => call.arguments[0]),
    [
      'declutter-wasm: options.accessors.label is "titel", which no node has; the first has id, title',
    ],
  );
});

test("a d3-zoom transform's k is the scale", () => {
  const labels = engine(scatter(100));
  const { scale, ...view } = zoomed(2);
  assert.deepEqual([...labels.place({ ...view, k: scale })], [...labels.place(zoomed(2))]);
});
