import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from 'declutter-wasm';
import {
  centerOf,
  lineOf,
  nearestOn,
  orbit,
  positionOf,
  project,
  tangle,
} from '../../support/edges.js';
import { engine, Player, VIEW, zoomed } from '../../support/labels.js';
import { corners, gapBetween } from '../../support/oracle.js';
import { seeded } from '../../support/random.js';

await init();

const reading = (...names) => Object.fromEntries(names.map((name) => [name, (item) => item[name]]));
const FIELDS = {
  accessors: reading('z', 'nodeWidth', 'nodeHeight'),
  edgeAccessors: reading('curvature', 'path'),
};

function graph(nodes, edges, options) {
  const labels = engine(nodes, { placement: 'clear', ...FIELDS, ...options });
  labels.setEdges(edges.map((edge) => ({ width: 80, height: 12, ...edge })));
  return labels;
}

/** Nodes without labels, from x and y in turn. */
const points = (...xy) =>
  Array.from({ length: xy.length / 2 }, (_, i) => ({ x: xy[2 * i], y: xy[2 * i + 1], label: '' }));
const AB = { source: 0, target: 1 };
const BA = { source: 1, target: 0 };
const LOOP = { source: 0, target: 0 };
const onEdges = (layout) => [...layout].filter(({ kind }) => kind === 'edge');
const centers = (layout) =>
  onEdges(layout).map((label) => Object.values(centerOf(label)).map(Math.round));
const distanceFrom = (label, { x, y }) => {
  const [{ angle, width, height }, center] = [label, centerOf(label)];
  const [dx, dy, cos, sin] = [x - center.x, y - center.y, Math.cos(angle), Math.sin(angle)];
  return Math.hypot(
    Math.max(Math.abs(dx * cos + dy * sin) - width / 2, 0),
    Math.max(Math.abs(dy * cos - dx * sin) - height / 2, 0),
  );
};

for (const placement of ['plain', 'clear']) {
  const options = { placement, edgeAnchors: ['center'] };

  test(`four curves between two nodes each carry their own label (${placement})`, () => {
    const edges = [0.15, -0.15, 0.425, -0.425].map((curvature) => ({ ...AB, curvature }));
    assert.deepEqual(centers(graph(points(200, 300, 600, 300), edges, options).place(VIEW)), [
      [400, 270],
      [400, 330],
      [400, 215],
      [400, 385],
    ]);
  });

  test(`a path's label starts half way along it, whatever its points (${placement})`, () => {
    const path = [100, 100, 100, 100, 110, 100, 200, 100, 200, 100, 200, 500, 200, 500];
    const edges = [{ ...AB, path, curvature: 3 }];
    const layout = graph(points(100, 100, 200, 500), edges, options).place(VIEW);
    assert.deepEqual(centers(layout), [[200, 250]]);
    assert.equal(onEdges(layout)[0].angle, -Math.PI / 2);
  });

  test(`a curved loop's label is at its tip, and outside a node that hides it (${placement})`, () => {
    const place = (radius) =>
      graph(
        [{ x: 400, y: 300, radius, label: '' }],
        [{ ...LOOP, curvature: 16 / 7 }],
        options,
      ).place(VIEW);
    assert.deepEqual(centers(place(5)), [[460, 240]]);
    assert.ok(Math.abs(distanceFrom(onEdges(place(100))[0], { x: 400, y: 300 }) - 100) < 1e-3);
  });
}

test('both diagonals of a rectangle are labelled, away from where they cross', () => {
  const nodes = points(100, 100, 700, 500, 100, 500, 700, 100);
  for (const edgeAnchors of [['top', 'bottom'], ['center']]) {
    const layout = graph(nodes, [AB, { source: 2, target: 3 }], { edgeAnchors }).place(VIEW);
    assert.equal(layout.count, 2);
    for (const label of layout) assert.ok(distanceFrom(label, { x: 400, y: 300 }) > 4);
  }
});

test('a label starts at the middle of what is in view and outside the nodes', () => {
  assert.deepEqual(centers(graph(points(100, 300, 2000, 300), [AB]).place(VIEW)), [[450, 292]]);
  const nodes = points(100, 300, 700, 300);
  nodes[0].radius = 100;
  nodes[1].nodeWidth = 40;
  nodes[1].nodeHeight = 10;
  assert.deepEqual(centers(graph(nodes, [AB]).place(VIEW)), [[440, 292]]);
});

test('a label slides past an obstacle, and explain names one that leaves no room', () => {
  const labels = graph(points(100, 300, 700, 300), [AB]);
  labels.setOptions({ obstacles: [{ x: 200, y: 200, width: 280, height: 200 }] });
  assert.deepEqual(centers(labels.place(VIEW)), [[525, 292]]);
  labels.setOptions({ obstacles: [{ x: 150, y: 200, width: 500, height: 200 }] });
  assert.equal(labels.place(VIEW).count, 0);
  const { reason, blockers, label } = labels.explainEdge(0);
  assert.deepEqual([reason, centerOf(label)], ['blocked', { x: 400, y: 292 }]);
  assert.deepEqual(blockers, [
    { kind: 'obstacle', id: 0, anchor: 'top' },
    { kind: 'obstacle', id: 0, anchor: 'bottom' },
  ]);
});

test('a label leaves the corner of its path', () => {
  const edges = [{ ...AB, path: [100, 100, 400, 100, 400, 400] }];
  const [[x, y]] = centers(graph(points(100, 100, 400, 400), edges).place(VIEW));
  assert.ok(x <= 366 || y >= 134, `${x}, ${y}`);
});

test('parallel straight edges share out the line, also after they change', () => {
  const edges = [AB, { ...AB, width: undefined, height: undefined }, BA, AB];
  const labels = graph(points(100, 300, 700, 300), edges);
  const xs = () => centers(labels.place(VIEW)).map(([x]) => x);
  assert.deepEqual(xs(), [200, 400, 600]);
  labels.updateEdges([{ id: 3, ...AB, width: 80, height: 12, curvature: 0.5 }]);
  assert.deepEqual(xs(), [250, 550, 400]);
});

test('an edge between two closer ones has no label unless forced, and then on a leader', () => {
  const nodes = points(100, 300, 700, 300, 50, 296, 750, 296, 50, 304, 750, 304);
  const bare = { width: undefined, height: undefined };
  const edges = [AB, { source: 2, target: 3, ...bare }, { source: 4, target: 5, ...bare }];
  const labels = graph(nodes, edges);
  assert.equal(labels.place(VIEW).count, 0);
  assert.deepEqual(labels.explainEdge(0).blockers, [
    { kind: 'edge', id: 1, anchor: 'top' },
    { kind: 'edge', id: 2, anchor: 'bottom' },
  ]);
  labels.setSelectedEdges([0]);
  const [{ leader }] = labels.place(VIEW);
  assert.ok(leader, 'it has a leader');
});

test('loops with no shape have their labels around their node, outside it', () => {
  for (const shape of [{ radius: 20 }, { nodeWidth: 160, nodeHeight: 30 }]) {
    for (const edgeOrientation of ['along', 'horizontal']) {
      const node = { x: 400, y: 300, label: '', ...shape };
      const loops = Array(4).fill({ ...LOOP, width: 40 });
      const layout = graph([node], loops, { edgeOrientation }).place(VIEW);
      assert.deepEqual(
        centers(layout).map(([x, y]) => [x > 400, y > 300].join()),
        ['true,false', 'true,true', 'false,true', 'false,false'],
      );
      const [width, height] = [shape.nodeWidth ?? 40, shape.nodeHeight ?? 40];
      const box = corners({ x: 400 - width / 2, y: 300 - height / 2, width, height });
      for (const label of layout) {
        const gap = gapBetween(corners(label), box);
        assert.ok(gap > 0 && gap < 30, `${gap}`);
      }
    }
  }
});

test('a label is on its curve at any zoom', () => {
  const labels = graph(points(0, 0, 100, 0), [{ ...AB, curvature: 0.5 }], {
    edgeAnchors: ['center'],
  });
  for (const scale of [10, 1e3, 1e6]) {
    const view = { ...VIEW, scale, x: 400 - 25 * scale, y: 300 + 18.75 * scale };
    const { x, y } = centerOf(onEdges(labels.place(view))[0]);
    const t = (x - view.x) / scale / 100;
    assert.ok(Math.abs(view.y - 100 * t * (1 - t) * scale - y) < 1e-3);
  }
});

test('an edge that runs behind the camera is labelled on the part in front', () => {
  const nodes = [
    { x: 300, y: 300, z: 0, label: '' },
    { x: 500, y: 250, z: 2000, label: '' },
  ];
  const view = orbit(0, 600, VIEW);
  for (const edge of [AB, { ...BA, curvature: 0.1 }]) {
    const [label] = graph(nodes, [edge], { edgeAnchors: ['center'] }).place(view);
    assert.ok(nearestOn(lineOf(edge, nodes, view), centerOf(label)).distance < 0.5);
  }
});

test('node labels keep off a curve, and not off its chord', () => {
  const nodes = [...points(100, 300, 700, 300), { x: 400, y: 140, width: 60, height: 14 }];
  const anchor = (curvature) =>
    [
      ...graph(nodes, [{ ...AB, curvature, width: undefined, height: undefined }], {
        anchors: ['bottom', 'top'],
      }).place(VIEW),
    ][0].anchor;
  assert.deepEqual([anchor(0), anchor(0.5)], ['bottom', 'top']);
});

test('a node label leaves room for the label of its loop, measured or not', () => {
  const nodes = [{ x: 400, y: 300, radius: 8, label: 'a long name' }];
  const loop = { ...LOOP, curvature: 1, label: 'compiles itself', width: undefined };
  const labels = graph(nodes, [loop], { anchors: ['right', 'left'] });
  for (const layout of [labels.place(VIEW), labels.place(VIEW)]) {
    assert.deepEqual([layout.count, [...layout][0].anchor], [2, 'left']);
  }
});

test('labels stand on the outer sides of two curves, and on a path of the most points', () => {
  const nodes = points(200, 300, 600, 300);
  const edges = [AB, BA].map((ends) => ({ ...ends, curvature: 0.3 }));
  assert.deepEqual(centers(graph(nodes, edges).place(VIEW)), [
    [400, 232],
    [400, 368],
  ]);
  const path = Array.from({ length: 1024 }, (_, i) => [200 + 400 * (i / 1023) ** 2, 300]);
  assert.deepEqual(centers(graph(nodes, [{ ...AB, path }]).place(VIEW)), [[400, 292]]);
});

test('degenerate edges have a reason, and forced ones in view still show', () => {
  const cases = [
    [points(400, 300, 400, 300), {}, 'out-of-view', true],
    [points(100, 100, 700, 500), { path: [400, 300, 400, 300, 400, 300] }, 'out-of-view', true],
    [points(400, 300, 400, 300), { curvature: 1 }, 'shown', true],
    [points(-1e8, 300, 1e8, 300), {}, 'shown', true],
    [points(100, 300, 700, 300), { curvature: 1e6 }, 'shown', true],
    [points(100, 300, 1e200, 300), {}, 'out-of-view', false],
    [points(100, 300, 1e308, -1e308), { curvature: 2 }, 'no-position', false],
    [points(100, 300, NaN, 300), { curvature: 2 }, 'no-position', false],
    [points(-100, 300, -10, 900), {}, 'out-of-view', false],
  ];
  for (const [nodes, shape, reason, showsIfForced] of cases) {
    const labels = graph(nodes, [{ ...AB, ...shape }]);
    const name = JSON.stringify([nodes, shape]);
    assert.equal(labels.place(VIEW).count, Number(reason === 'shown'), name);
    assert.equal(labels.explainEdge(0).reason, reason, name);
    labels.setSelectedEdges([0]);
    assert.equal(labels.place(VIEW).count, Number(showsIfForced), name);
  }
});

const sees = ({ x, y }) => x >= 0 && y >= 0 && x <= VIEW.width && y <= VIEW.height;

function checkApart(layout, gap) {
  const all = [...layout].map(corners);
  all.forEach((a, i) => {
    assert.ok(all.slice(0, i).every((b) => gapBetween(a, b) > gap - 1e-4));
  });
}

/** Checks that labels are apart, by their own edges, and nearer to those than to any other. */
function check(layout, { nodes, edges }, view, options = {}) {
  const lines = edges.map((edge) => lineOf(edge, nodes, view));
  checkApart(layout, 4);
  for (const label of onEdges(layout)) {
    if (label.leader) continue;
    const { source, target } = edges[label.index];
    const center = centerOf(label);
    const own = nearestOn(lines[label.index], center);
    if (source === target) {
      const rim = view.projection ? 0 : nodes[source].radius * (view.scale ?? 1);
      assert.ok(distanceFrom(label, project(positionOf(nodes[source]), view)) > rim - 1e-3);
    } else {
      const size = options.edgeOrientation ? Math.hypot(label.width + 4, 16) : 16;
      assert.ok(
        own.distance <= (label.anchor === 'center' ? 0 : size / 2) + 0.3,
        `edge ${label.index}`,
      );
    }
    for (const line of lines) {
      assert.ok(nearestOn(line, center, sees).distance > own.distance - 1, `edge ${label.index}`);
    }
  }
}

const VIEWS = [VIEW, zoomed(2.5, 90, -40), orbit(0.6, 700, VIEW), orbit(1.2, 250, VIEW)];
const OPTIONS = [{}, { edgeOrientation: 'horizontal' }, { edgeAnchors: ['center', 'top'] }];

test('no label reads as that of another edge, and explain agrees with what is hidden', () => {
  for (let seed = 0; seed < 12; seed++) {
    const [scene, view, options] = [tangle(seed), VIEWS[seed % 4], OPTIONS[seed % 3]];
    const labels = graph(scene.nodes, scene.edges, options);
    const layout = labels.place(view);
    check(layout, scene, view, options);
    assert.ok(onEdges(layout).length > (view === VIEW ? scene.edges.length / 2 : 3));
    // A label with room that the search had passed over would be 'waiting'.
    scene.edges.forEach((_, i) => {
      assert.match(labels.explainEdge(i).reason, /shown|blocked|out-of-view|no-position/);
    });
  }
});

test('in a hairball, the edges that leave it are labelled and the search misses none', () => {
  const random = seeded(4);
  const nodes = Array.from({ length: 400 }, (_, i) => {
    const [angle, distance] = [random() * 7, i < 380 ? 120 * Math.sqrt(random()) : 290];
    return { x: 400 + distance * Math.cos(angle), y: 300 + distance * Math.sin(angle), label: '' };
  });
  const core = () => Math.floor(random() * 380);
  const edges = Array.from({ length: 620 }, (_, i) => ({
    source: i < 600 ? core() : i - 220,
    target: (i * 7) % 380,
    curvature: i % 3 ? 0 : 0.1,
  })).filter(({ source, target }) => source !== target);
  const labels = graph(nodes, edges);
  const layout = labels.place(VIEW);
  check(layout, { nodes, edges }, VIEW);
  assert.ok(onEdges(layout).filter(({ index }) => edges[index].source >= 380).length >= 15);
  assert.ok(edges.every((_, i) => labels.explainEdge(i).reason !== 'waiting'));
});

test('every forced edge shows, on its line or on a leader from it', () => {
  for (const [seed, view] of [VIEW, orbit(0.3, 900, VIEW)].entries()) {
    const scene = tangle(seed + 20);
    const labels = graph(scene.nodes, scene.edges);
    labels.setHighlightedEdges([...scene.edges.keys()]);
    const layout = labels.place(view);
    const lines = scene.edges.map((edge) => lineOf(edge, scene.nodes, view));
    lines.forEach((line, i) => {
      assert.ok(layout.hasEdge(i) || !line.every(sees));
    });
    check(layout, scene, view);
    for (const { leader, index } of onEdges(layout).filter((label) => label.leader)) {
      assert.ok(nearestOn(lines[index], { x: leader.x1, y: leader.y1 }).distance < 0.3);
    }
  }
});

test('in frames a label keeps its place along its edge, even once the middle is free', () => {
  const nodes = points(100, 300, 700, 300);
  const edge = { ...AB, curvature: 0.2 };
  const player = new Player(graph(nodes, [edge], { edgeAnchors: ['center'] }));
  player.labels.setOptions({ obstacles: [{ x: 300, y: 0, width: 250, height: 600 }] });
  const shareIn = ([label]) => nearestOn(lineOf(edge, nodes, player.view), centerOf(label)).share;
  const share = shareIn(player.settle());
  assert.ok(share < 0.3);
  player.labels.setOptions({ obstacles: [] });
  for (let i = 0; i < 90; i++) {
    nodes[1].y += 2;
    player.labels.setPositions(nodes);
    assert.ok(Math.abs(shareIn(player.step(zoomed(1 + i / 300, i))) - share) < 1e-3);
  }
  assert.ok(Math.abs(shareIn(player.settle()) - share) < 1e-3);
});

test('a label whose place has left the view comes back on the visible part', () => {
  const player = new Player(graph(points(0, 300, 3000, 300), [AB]));
  player.settle();
  for (let x = 0; x > -1000; x -= 20) player.step({ ...VIEW, x });
  const [label] = player.settle();
  assert.ok(label.opacity === 1 && corners(label).every(sees));
});

for (const edgeOrientation of ['along', 'horizontal']) {
  test(`a label neither flips near the vertical nor jumps when it turns (${edgeOrientation})`, () => {
    const player = new Player(graph(points(0, 0, 0, 0), [AB], { edgeOrientation }));
    let [last, flips] = [null, 0];
    const turnTo = (degrees) => {
      const [x, y] = [Math.cos, Math.sin].map((f) => 200 * f((degrees * Math.PI) / 180));
      player.labels.setPositions(points(400 - x, 300 - y, 400 + x, 300 + y));
      const [label] = player.step();
      if (last) {
        assert.ok(Math.hypot(label.x - last.x, label.y - last.y) < 3);
        assert.ok(label.opacity >= last.opacity && Math.cos(label.angle) > -0.27);
        flips += label.anchor !== last.anchor;
      }
      last = label;
    };
    for (let i = 0; i < 120; i++) turnTo(90 + 10 * Math.sin(i / 5));
    assert.equal(flips, 0);
    for (let degrees = 81; degrees < 420; degrees += 2) turnTo(degrees);
    assert.ok(flips === 1 || flips === 2);
  });
}

test('after an orbit or a zoom, frames come to rest with every rule met', () => {
  const motions = [(i) => orbit(i / 100, 700, VIEW), (i) => zoomed(2 - i / 60)];
  for (const [seed, viewAt] of motions.entries()) {
    const scene = tangle(seed + 30);
    const player = new Player(graph(scene.nodes, scene.edges));
    player.labels.setSelectedEdges([8, 9, 20]);
    for (let i = 0; i <= 60; i++) {
      const layout = player.step(viewAt(i));
      if (i % 10 === 0) checkApart(layout, 0);
    }
    const layout = player.settle();
    check(layout, scene, player.view);
    assert.ok(onEdges(layout).length >= 0.85 * onEdges(player.labels.place(player.view)).length);
  }
});
