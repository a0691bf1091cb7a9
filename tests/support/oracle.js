// The placement rule written the slow, obvious way.

const TOLERANCE = 1e-6;

export const SIDES = {
  bottom: [0, 1],
  top: [0, -1],
  right: [1, 0],
  left: [-1, 0],
  'top-right': [1, -1],
  'top-left': [-1, -1],
  'bottom-right': [1, 1],
  'bottom-left': [-1, 1],
  center: [0, 0],
};

export const apart = (a, b, margin) =>
  Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height) >=
  margin - TOLERANCE;

export const inside = (box, view) =>
  Math.min(box.x, box.y, view.width - box.x - box.width, view.height - box.y - box.height) >=
  -TOLERANCE;

export function project(node, { x = 0, y = 0, scale = 1, matrix }) {
  const [a, b, c, d, tx, ty] = matrix ?? [scale, 0, 0, scale, x, y];
  const size = matrix ? Math.sqrt(Math.abs(a * d - b * c)) : scale;
  return {
    x: node.x * a + node.y * c + tx,
    y: node.x * b + node.y * d + ty,
    radius: (node.radius ?? 0) * size,
  };
}

export function boxAt(node, view, anchor, offset) {
  const { x, y, radius } = project(node, view);
  const [sideX, sideY] = SIDES[anchor];
  const gap = (radius + offset) / (sideX && sideY ? Math.SQRT2 : 1);
  const start = (center, side, size) =>
    side > 0 ? center + gap : side < 0 ? center - gap - size : center - size / 2;
  return {
    x: start(x, sideX, node.width),
    y: start(y, sideY, node.height),
    width: node.width,
    height: node.height,
  };
}

export function priorityOf(
  node,
  view,
  { degreeWeight = 0.7, degreeCap = 20, centerWeight = 0.3 } = {},
) {
  if (node.priority !== undefined) return node.priority;
  const { x, y } = project(node, view);
  const length = (dx, dy) => Math.sqrt(dx * dx + dy * dy);
  const share =
    length(x - view.width / 2, y - view.height / 2) / (length(view.width, view.height) / 2);
  return (
    degreeWeight * Math.min((node.degree ?? 0) / degreeCap, 1) +
    centerWeight * Math.max(0, 1 - share)
  );
}

/** The labels of nodes with given sizes, none of them forced, in order of placement. */
export function placeSlowly(nodes, view, options = {}) {
  const { margin = 4, offset = 0.6 * 12, anchors = ['bottom', 'top', 'right', 'left'] } = options;
  const { maxLabels = Infinity, obstacles = [], keepInView = true, avoidNodes = false } = options;
  const avoided =
    avoidNodes === false ? [] : nodes.filter((n) => avoidNodes === true || n.radius >= avoidNodes);
  const covers = (box, node) => {
    const { x, y, radius } = project(node, view);
    const [dx, dy] = [
      Math.max(box.x - x, x - box.x - box.width),
      Math.max(box.y - y, y - box.y - box.height),
    ];
    return (dx > 0 && dy > 0 ? Math.hypot(dx, dy) : Math.max(dx, dy)) < radius - TOLERANCE;
  };
  const queue = nodes
    .map((node, index) => ({ node, index, priority: priorityOf(node, view, options) }))
    .filter(({ node }) => Number.isFinite(node.x) && Number.isFinite(node.y))
    .sort((a, b) =>
      a.priority === b.priority ? a.index - b.index : a.priority > b.priority ? -1 : 1,
    );
  const placed = [];
  for (const { node, index } of queue) {
    if (placed.length >= maxLabels) break;
    for (const anchor of anchors) {
      const box = boxAt(node, view, anchor, offset);
      if (!inside(keepInView ? box : { ...project(node, view), width: 0, height: 0 }, view))
        continue;
      if (!placed.every((other) => apart(box, other, margin))) continue;
      if (!obstacles.every((other) => apart(box, other, margin))) continue;
      if (avoided.some((other) => other !== node && covers(box, other))) continue;
      placed.push({ x: box.x, y: box.y, width: box.width, height: box.height, index, anchor });
      break;
    }
  }
  return placed;
}

/** The corners of a label, which may be turned. */
export function corners({ x, y, width, height, angle = 0 }) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([u, v]) => ({
    x: x + width / 2 + (u * width * cos - v * height * sin) / 2,
    y: y + height / 2 + (u * width * sin + v * height * cos) / 2,
  }));
}

/** The widest gap between two convex shapes along any of their sides' normals, or x, or y. */
export function gapBetween(a, b) {
  const normals = [a, b].flatMap((points) =>
    points.map((p, i) => [p.y - points.at(i - 1).y, points.at(i - 1).x - p.x]),
  );
  const gaps = [[1, 0], [0, 1], ...normals]
    .filter(([x, y]) => x || y)
    .map(([x, y]) => {
      const [onA, onB] = [a, b].map((points) =>
        points.map((p) => (p.x * x + p.y * y) / Math.hypot(x, y)),
      );
      return Math.max(Math.min(...onA) - Math.max(...onB), Math.min(...onB) - Math.max(...onA));
    });
  return Math.max(...gaps);
}

/** The ids of the first two labels that are less than `margin` apart, or undefined. */
export function firstClash(labels, margin = 0) {
  const list = [...labels];
  for (const [i, a] of list.entries()) {
    for (let j = 0; j < i; j++) {
      const b = list[j];
      const clear =
        a.angle || b.angle
          ? gapBetween(corners(a), corners(b)) >= margin - 2 * TOLERANCE
          : apart(a, b, margin);
      if (!clear) return [b.id, a.id];
    }
  }
}
