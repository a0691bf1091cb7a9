// The lines that hosts draw for edges, sampled the slow way, and graphs that have every kind.

import { seeded } from './random.js';

const SAMPLES = 100;
const mix = (a, b, t) => a.map((value, i) => value + (b[i] - value) * t);

function bezier(points, t) {
  if (points.length === 1) return points[0];
  return bezier(
    points.slice(1).map((point, i) => mix(points[i], point, t)),
    t,
  );
}

/** A world point on screen; NaN outside the frustum's depths. */
export function project([x, y, z], view) {
  const { projection: m, scale = 1, width, height } = view;
  if (!m) return { x: x * scale + (view.x ?? 0), y: y * scale + (view.y ?? 0) };
  const [cx, cy, cz, w] = [0, 1, 2, 3].map(
    (i) => m[i] * x + m[4 + i] * y + m[8 + i] * z + m[12 + i],
  );
  if (!(Math.abs(cz) <= w)) return { x: NaN, y: NaN };
  return { x: ((1 + cx / w) / 2) * width, y: ((1 - cy / w) / 2) * height };
}

export const positionOf = ({ x, y, z = 0 }) => [x, y, z];

/** The control points of an edge, as force-graph and 3d-force-graph compute them. */
function controlsOf({ source, target, curvature = 0 }, nodes, view) {
  const [a, b] = [positionOf(nodes[source]), positionOf(nodes[target])];
  if (source === target) {
    const size = 70 * curvature;
    return [a, [a[0], a[1] + (view.projection ? size : -size), a[2]], [a[0] + size, a[1], a[2]], a];
  }
  const angle = Math.atan2(b[1] - a[1], b[0] - a[0]) - Math.PI / 2;
  const distance = curvature * Math.hypot(b[0] - a[0], b[1] - a[1]);
  const [x, y, z] = mix(a, b, 0.5);
  return [a, [x + distance * Math.cos(angle), y + distance * Math.sin(angle), z], b];
}

/** Points along an edge on screen, from its source to its target. */
export function lineOf(edge, nodes, view) {
  const { path, source, target } = edge;
  if (path) {
    const [a, b] = [positionOf(nodes[source]), positionOf(nodes[target])];
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    const zAt = (x, y) => mix(a, b, ((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy))[2];
    const inWorld = path.map(([x, y]) => [x, y, zAt(x, y)]);
    const between = (from, to) => Array.from({ length: 20 }, (_, i) => mix(from, to, i / 19));
    return inWorld
      .slice(1)
      .flatMap((to, i) => between(inWorld[i], to))
      .map((point) => project(point, view));
  }
  const controls = controlsOf(edge, nodes, view);
  return Array.from({ length: SAMPLES + 1 }, (_, i) =>
    project(bezier(controls, i / SAMPLES), view),
  );
}

/** The point of a line that is nearest to `p`: how far it is, its share, and the line's angle. */
export function nearestOn(line, p, counts = () => true) {
  let best = { distance: Infinity };
  for (let i = 1; i < line.length; i++) {
    const [a, b] = [line[i - 1], line[i]];
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const along = ((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy);
    const t = Math.min(Math.max(along, 0), 1);
    const point = { x: a.x + dx * t, y: a.y + dy * t };
    const distance = Math.sqrt((point.x - p.x) ** 2 + (point.y - p.y) ** 2);
    if (distance < best.distance && counts(point)) {
      best = { distance, share: (i - 1 + t) / (line.length - 1), angle: Math.atan2(dy, dx) };
    }
  }
  return best;
}

export const centerOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

/** A perspective camera that looks at (400, 300, 0) from `distance`, turned about the y axis. */
export function orbit(angle, distance, { width, height }) {
  const [cos, sin, focus, near, far] = [Math.cos(angle), Math.sin(angle), 2, 10, 5000];
  const depth = [-sin, 0, -cos, distance + 400 * sin];
  const rows = [
    [cos, 0, -sin, -400 * cos].map((value) => (value * focus * height) / width),
    [0, focus, 0, -300 * focus],
    depth.map((value, i) => (value * (far + near) - (i === 3 ? 2 * far * near : 0)) / (far - near)),
    depth,
  ];
  return { width, height, projection: [0, 1, 2, 3].flatMap((i) => rows.map((row) => row[i])) };
}

/** Nodes on a loose grid over 800 × 600, with straight, parallel, curved, routed and looping edges. */
export function tangle(seed, columns = 5) {
  const random = seeded(seed);
  const nodes = Array.from({ length: columns * columns }, (_, i) => ({
    x: (((i % columns) + random()) * 800) / columns,
    y: ((Math.floor(i / columns) + random()) * 600) / columns,
    z: (random() - 0.5) * 200,
    radius: 3 + random() * 9,
    priority: 1 + random(),
    width: 30 + random() * 30,
    height: 14,
  }));
  const edges = [];
  const add = (source, target, shape) =>
    edges.push({
      source,
      target,
      width: 24 + random() * 40,
      height: 12,
      priority: random() * 1.3,
      ...shape,
    });
  nodes.forEach((a, i) => {
    for (const j of [i + 1, i + columns, i + columns + 2]) {
      const [b, kind] = [nodes[j], Math.floor(random() * 8)];
      if (!b || Math.abs(a.x - b.x) > 2400 / columns) continue;
      if (kind <= 2) add(i, j);
      if (kind === 2) add(j, i);
      if (kind === 3 || kind === 4) add(i, j, { curvature: random() - 0.5 });
      if (kind === 4) add(j, i, { curvature: random() });
      if (kind === 5) {
        const corner = [a.x, b.y];
        add(i, j, { path: [[a.x, a.y], corner, corner, [b.x, b.y]] });
      }
    }
    if (random() < 0.2) add(i, i, { curvature: (random() - 0.3) * 2 });
  });
  return { nodes, edges };
}
