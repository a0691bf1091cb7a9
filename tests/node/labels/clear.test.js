import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from 'declutter-wasm';
import { engine, idsOf, labelOf, scatter, VIEW, zoomed } from '../../support/labels.js';
import {
  coversCentre,
  firstClash,
  misreads,
  placeSlowly,
  project,
  SIDES,
} from '../../support/oracle.js';
import { seeded } from '../../support/random.js';

await init();

const CLEAR = { placement: 'clear' };
const SHAPES = { nodeWidth: 'nodeWidth', nodeHeight: 'nodeHeight', anchors: 'anchors' };
const dot = (id, x, y, priority, radius = 4) => {
  return { id, x, y, priority, radius, width: 60, height: 14 };
};
const boxesOf = (layout) =>
  Array.from(layout, ({ x, y, width, height, index, anchor }) => {
    return { x, y, width, height, index, anchor };
  });

/** A scene in which each feature is on or off by chance. */
function randomScene(seed, count) {
  const random = seeded(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const maybe = (value, chance = 0.3) => (random() < chance ? value : undefined);
  const someAnchors = () => [...new Set([1, 2, 3].map(() => pick(Object.keys(SIDES))))];
  const [rectangles, ownAnchors, clustered] = [1, 2, 3].map(() => maybe(true, 0.4));
  const priority = pick([
    random,
    () => Math.floor(3 * random()) - 1,
    () => -1 / random(),
    () => {},
  ]);
  const nodes = scatter(count, seed, () => ({
    ...(clustered && { x: 400 + 600 * (random() - 0.5) ** 3 * 4, y: 300 + 200 * (random() - 0.5) }),
    label: `${Math.floor(20 * random())}`,
    priority: priority(),
    degree: Math.floor(30 * random() ** 3),
    radius: pick([0, 2, 2, 3 + 20 * random() ** 8]),
    nodeWidth: rectangles && maybe(60 * random()),
    nodeHeight: rectangles && maybe(20 * random()),
    anchors: ownAnchors && maybe(someAnchors()),
  }));
  const options = {
    accessors: SHAPES,
    anchors: maybe(someAnchors()),
    offset: maybe(pick([0, 8])),
    margin: maybe(0),
    keepInView: maybe(false),
    avoidNodes: maybe(pick([true, 5]), 0.2),
    repeatDistance: maybe(150 * random()),
    maxLabels: maybe(40, 0.1),
    obstacles: maybe([{ x: 300, y: 200, width: 150, height: 90 }]),
  };
  return { nodes, options, view: zoomed(pick([0.5, 1, 2.5]), 40 * random()) };
}

for (const placement of ['clear', 'plain']) {
  test(`${placement} placement equals the slow rule, with any shapes and anchors`, () => {
    for (let seed = 0; seed < 48; seed++) {
      const { nodes, options, view } = randomScene(seed, seed % 8 ? 20 + 6 * seed : 2500);
      const layout = engine(nodes, { ...options, placement }).place(view);
      const expected = placeSlowly(nodes, view, { ...options, placement });
      assert.deepEqual(boxesOf(layout), expected, `seed ${seed}`);
    }
  });
}

/** The first label that buries a node or reads as another's. */
function firstMisleading(layout, nodes, view) {
  const labels = [...layout];
  const sites = nodes.map((node) => project(node, view));
  return labels.find(
    (label) =>
      labels.some(
        (other) => other !== label && misreads(label, sites[label.index], sites[other.index]),
      ) || nodes.some((node, i) => node.priority > label.priority && coversCentre(label, sites[i])),
  );
}

test('the rules hold with every way of fitting more labels, and with forced ones', () => {
  const ways = [{ quality: 'best' }, { nudge: 10 }, { leaders: 50 }];
  for (let seed = 0; seed < 6; seed++) {
    const nodes = scatter(400, seed, (random) => ({ radius: 1 + 8 * random() ** 4 }));
    const obstacles = [{ x: 0, y: 0, width: 120, height: 80 }];
    const count = (options) => {
      const labels = engine(nodes, { ...CLEAR, obstacles, ...options });
      labels.setHighlighted(
        nodes
          .filter(({ x }) => x > 200)
          .slice(0, 5 * seed)
          .map(({ id }) => id),
      );
      const layout = labels.place(VIEW);
      assert.equal(firstMisleading(layout, nodes, VIEW), undefined);
      assert.equal(firstClash([...layout, ...obstacles], 4), undefined);
      return layout.count;
    };
    const greedy = count({});
    for (const way of [...ways, Object.assign({}, ...ways)]) assert.ok(count(way) > greedy);
  }
});

test('a hub in a dense core keeps its label and covers leaves, but no leaf covers the hub', () => {
  const leaves = scatter(600, 1, (random) => ({
    x: 300 + 200 * random(),
    y: 250 + 100 * random(),
    radius: 2,
  }));
  const nodes = [...leaves, dot('hub', 400, 300, 10, 9)];
  assert.ok(!engine(nodes, { avoidNodes: true }).place(VIEW).has('hub'));
  const layout = engine(nodes, CLEAR).place(VIEW);
  assert.ok(layout.has('hub'));
  assert.equal(firstMisleading(layout, nodes, VIEW), undefined);
});

test('a label covers a leaf rather than a rival', () => {
  const anchorWith = (above, below) => {
    const nodes = [
      dot('a', 400, 300, 10),
      dot('up', 400, 286, above),
      dot('down', 400, 314, below),
    ];
    return labelOf(engine(nodes, { ...CLEAR, anchors: ['bottom', 'top'] }).place(VIEW), 'a').anchor;
  };
  assert.deepEqual(
    [anchorWith(1, 9), anchorWith(9, 1), anchorWith(1, 1)],
    ['top', 'bottom', 'bottom'],
  );
});

test('the labels of a vertical chain stand beside its line', () => {
  const labels = engine(
    [0, 1, 2, 3].map((id) => dot(id, 400, 100 + 120 * id)),
    CLEAR,
  );
  labels.setEdges([0, 1, 2].map((source) => ({ source, target: source + 1 })));
  const anchors = [0, 1, 2, 3].map((id) => labelOf(labels.place(VIEW), id).anchor);
  assert.deepEqual(anchors, ['top', 'right', 'right', 'bottom']);
});

test('edges out of view change nothing, however many they are', () => {
  const nodes = scatter(150, 5, () => ({ radius: 4 }));
  const far = [dot('a', -900, 100, -1), dot('b', 300, -900, -1), dot('c', -900, 400, -1)];
  const label = { width: 40, height: 12 };
  const near = nodes.slice(1, 60).map(({ id }, i) => ({ source: i, target: id, ...label }));
  const placed = (edges) => {
    const labels = engine([...nodes, ...far], CLEAR);
    labels.setEdges(edges);
    return boxesOf([...labels.place(VIEW)].filter(({ kind }) => kind === 'node'));
  };
  const expected = placed(near);
  assert.notDeepEqual(placed([]), expected);
  // The first passes the view's corner, and the others stay on one side of it.
  const kinds = [{ target: 'b' }, { target: 'c' }, { target: 'c', curvature: 0.1 }];
  const outside = (count, more) =>
    Array.from({ length: count }, (_, i) => ({ source: 'a', ...kinds[i % 3], ...more }));
  assert.deepEqual(placed([...near, ...outside(17_000)]), expected);
  assert.deepEqual(placed([...near, ...outside(600, label)]), expected);
  // Here the edges in view lie on both sides of the end of a slice.
  const around = [...outside(16_360), ...near];
  assert.deepEqual(placed(around), expected);
});

test('a node without a degree counts its edges, under clear placement alone', () => {
  const first = (placement) => {
    const labels = engine([dot('middle', 400, 300), dot('hub', 100, 100)], { placement });
    labels.setEdges(Array.from({ length: 20 }, () => ({ source: 'hub', target: 'hub' })));
    return idsOf(labels.place(VIEW))[0];
  };
  assert.deepEqual([first('clear'), first('plain')], ['hub', 'middle']);
});

test('explain names the label over a node, and the greater node under a label', () => {
  const options = { ...CLEAR, anchors: ['bottom'] };
  const under = engine([dot('a', 400, 300, 2), dot('b', 400, 322, 1)], options);
  under.place(VIEW);
  assert.deepEqual(under.explain('b').blockedBy, ['a']);
  const mute = { id: 'mute', x: 400, y: 314, priority: 2, label: '' };
  const over = engine([dot('a', 400, 300, 1), mute], options);
  over.place(VIEW);
  assert.deepEqual(over.explain('a').blockers, [{ kind: 'node', id: 'mute', anchor: 'bottom' }]);
});
