import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from 'declutter-wasm';
import { Matrix4, OrthographicCamera, PerspectiveCamera, Vector3 } from 'three';
import { engine, idsOf, labelOf, Player, scatter, VIEW } from '../../support/labels.js';
import { firstClash, placeSlowly } from '../../support/oracle.js';
import { seeded } from '../../support/random.js';

await init();

const IN_DEPTH = { accessors: { z: 'z' } };
const perspective = (far = 2000) => new PerspectiveCamera(50, VIEW.width / VIEW.height, 20, far);

/** Turns a camera to the origin from a point on a circle about it, and returns its view. */
function viewFrom(camera, distance, angle = 0, height = 0) {
  camera.position.set(distance * Math.sin(angle), height, distance * Math.cos(angle));
  camera.lookAt(0, 0, 0);
  camera.updateMatrixWorld();
  const matrix = new Matrix4().multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse);
  return { ...VIEW, projection: matrix.elements };
}

const cloud = (count, seed, extra = () => ({})) =>
  scatter(count, seed, (random) => ({
    x: 800 * (random() - 0.5),
    y: 800 * (random() - 0.5),
    z: 800 * (random() - 0.5),
    ...extra(random),
  }));

/** The flat scene that a camera sees, worked out by three.js. */
function flattened(nodes, camera) {
  const points = nodes.map(({ x, y, z }) => new Vector3(x, y, z));
  const depths = points.map((point) => -point.clone().applyMatrix4(camera.matrixWorldInverse).z);
  const farthest = Math.max(...depths);
  const nearest = Math.max(Math.min(...depths), camera.isPerspectiveCamera ? 0 : -Infinity);
  return nodes.map((node, i) => {
    const clip = points[i].project(camera);
    const seenHeight = camera.isPerspectiveCamera
      ? 2 * depths[i] * Math.tan((camera.fov * Math.PI) / 360)
      : camera.top - camera.bottom;
    const scale = VIEW.height / seenHeight;
    const [x, y] = [((1 + clip.x) / 2) * VIEW.width, ((1 - clip.y) / 2) * VIEW.height];
    const [radius, nodeWidth] = [node.radius * scale, node.nodeWidth && node.nodeWidth * scale];
    const isBeside =
      Math.abs(x - VIEW.width / 2) > VIEW.width / 2 + (nodeWidth ? nodeWidth / 2 : radius) ||
      Math.abs(y - VIEW.height / 2) > VIEW.height / 2 + radius;
    const closeness = (farthest - depths[i]) / (farthest - nearest);
    return {
      ...node,
      x: depths[i] >= camera.near && depths[i] <= camera.far ? x : NaN,
      y,
      radius,
      nodeWidth,
      anchors: isBeside ? [] : undefined,
      priority: node.priority ?? 0.7 * Math.min(node.degree / 20, 1) + 0.3 * closeness,
    };
  });
}

test('place equals the slow rule on what a camera sees', () => {
  for (let seed = 0; seed < 32; seed++) {
    const random = seeded(seed);
    const often = () => random() < 0.4;
    const [isScored, hasSides] = [often(), often()];
    const nodes = cloud(seed % 4 === 3 ? 2500 : 300, seed, (next) => ({
      priority: isScored ? undefined : next(),
      degree: Math.floor(30 * next() ** 3),
      radius: 4 * next() ** 2,
      nodeWidth: hasSides && next() < 0.3 ? 12 * next() : undefined,
    }));
    const camera = often()
      ? new OrthographicCamera(-400, 400, 300, -300, 20, 1100)
      : perspective(1100);
    // From among the nodes, or from outside with the furthest beyond the far plane.
    const view = viewFrom(camera, often() ? 200 : 900, 6 * random(), 200 * random());
    const options = {
      placement: seed % 3 ? 'plain' : 'clear',
      avoidNodes: random() < 0.2,
      keepInView: random() < 0.8,
    };
    const accessors = hasSides ? { z: 'z', nodeWidth: 'nodeWidth' } : { z: 'z' };
    const labels = [...engine(nodes, { accessors, ...options }).place(view)];
    const expected = placeSlowly(flattened(nodes, camera), VIEW, options);
    const choices = (list) => list.map(({ index, anchor }) => `${index} ${anchor}`);
    assert.deepEqual(choices(labels), choices(expected), `seed ${seed}`);
    assert.ok(labels.length > 2, `seed ${seed}`);
    for (const [i, { x, y }] of labels.entries()) {
      assert.ok(Math.hypot(x - expected[i].x, y - expected[i].y) < 1e-6, `seed ${seed}`);
    }
  }
});

test('a node outside the frustum has no label, even if it is selected', () => {
  const size = { width: 40, height: 14, y: 0 };
  const edge = 500 * Math.tan((25 * Math.PI) / 180) * (VIEW.width / VIEW.height);
  const nodes = [
    { id: 'seen', x: 100, z: 0 },
    { id: 'behind', x: 100, z: 900 },
    { id: 'at the eye', x: 0, z: 500 },
    { id: 'too near', x: 0, z: 490 },
    { id: 'too far', x: 0, z: -1600 },
    { id: 'beside', x: -edge - 1, z: 0 },
    { id: 'nowhere', x: 0, z: NaN },
  ].map((node) => ({ ...size, ...node }));
  for (const placement of ['plain', 'clear']) {
    const labels = engine(nodes, { ...IN_DEPTH, placement });
    const view = viewFrom(perspective(), 500);
    assert.deepEqual(idsOf(labels.place(view)), ['seen']);
    labels.setSelected(nodes.map(({ id }) => id));
    assert.deepEqual(idsOf(labels.place(view)), ['seen']);
  }
});

test('a radius halves at twice the distance, unless it is in pixels', () => {
  const gapAt = (distance, options) => {
    const node = { x: 0, y: 0, z: 0, radius: 10, width: 40, height: 14 };
    const labels = engine([node], { ...IN_DEPTH, offset: 0, ...options });
    return labelOf(labels.place(viewFrom(perspective(), distance)), 0).y - VIEW.height / 2;
  };
  assert.ok(Math.abs(gapAt(300) / gapAt(600) - 2) < 1e-9);
  assert.ok(Math.abs(gapAt(300, { radiusUnits: 'pixels' }) - 10) < 1e-9);
});

test('a bad projection is refused by name, and the last layout stays', () => {
  const labels = engine(cloud(50, 1), IN_DEPTH);
  const view = viewFrom(perspective(), 900);
  const [first] = labels.place(view);
  const changed = (change) => view.projection.map(change);
  const cases = [
    [changed((value, i) => (i === 5 ? NaN : value)), 'view.projection[5] is NaN'],
    [changed((value, i) => (i === 14 ? Infinity : value)), 'view.projection[14] is Infinity'],
    [view.projection.slice(7), 'view.projection is an array of 9; expected 16'],
    [new Matrix4(), 'view.projection is an object'],
    [changed((value, i) => (i % 4 === 1 ? 0 : value)), 'view.projection is singular'],
    [changed((_, i) => 0.1 * (i + 1)), 'view.projection is singular'],
  ];
  for (const [projection, message] of cases) {
    for (const call of ['place', 'frame']) {
      const isNamed = (error) => error.message.startsWith(message);
      assert.throws(() => labels[call]({ ...VIEW, projection }), isNamed);
      assert.equal(labels.labelAt(first.x + 1, first.y + 1).id, first.id);
    }
  }
});

test('an orbit is motion: throttled, faded and never overlapping', () => {
  for (const placement of ['plain', 'clear']) {
    const labels = engine(cloud(1500, 2), { ...IN_DEPTH, placement, stickiness: 0 });
    const camera = perspective();
    const player = new Player(labels, viewFrom(camera, 1200));
    player.settle();
    let [recomputes, fading] = [0, 0];
    for (let frame = 1; frame <= 60; frame++) {
      const layout = player.step(viewFrom(camera, 1200, frame / 300));
      recomputes += layout.recomputed;
      fading += layout.opacity.some((opacity) => opacity > 0 && opacity < 1);
      if (frame % 10 === 0) assert.equal(firstClash(layout, 0), undefined);
    }
    assert.ok(recomputes >= 2 && recomputes <= 20, `${recomputes} recomputes`);
    assert.ok(fading > 0);
    assert.deepEqual(new Set(idsOf(player.settle())), new Set(idsOf(labels.place(player.view))));
  }
});

test('zoomScale is the scale that zoom ranges and maxLabels see, and moves nothing', () => {
  const nodes = [
    { id: 'always', x: 100, y: 50, radius: 5 },
    { id: 'near', x: 200, y: 150, minZoom: 2 },
    { id: 'far', x: 100, y: 200, maxZoom: 2 },
  ];
  for (const view of [viewFrom(perspective(), 800), VIEW]) {
    const seen = [];
    const labels = engine(nodes, { maxLabels: (scale) => seen.push(scale) && 10, fadeMs: 0 });
    const [plain, zoomed] = [view, { ...view, zoomScale: 3 }].map((own) => labels.place(own));
    assert.deepEqual(idsOf(plain).sort(), ['always', 'far']);
    assert.deepEqual(idsOf(zoomed).sort(), ['always', 'near']);
    assert.deepEqual(labelOf(zoomed, 'always'), labelOf(plain, 'always'));
    labels.place({ ...view, zoomScale: () => 3 });
    assert.deepEqual(seen, [1, 3, 1]);
    assert.throws(() => labels.place({ ...view, zoomScale: 0 }), /view\.zoomScale is 0; expected/);

    let now = 0;
    for (const [zoomScale, ids] of [
      [1, idsOf(plain)],
      [3, idsOf(zoomed)],
    ]) {
      let frame;
      do {
        now += 100;
        frame = labels.frame({ ...view, zoomScale }, now);
      } while (!frame.settled);
      assert.deepEqual(idsOf(frame).sort(), ids.sort());
    }
  }
});
