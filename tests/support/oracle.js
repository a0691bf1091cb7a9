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

const mayMeet = (a, b, margin) =>
  Math.hypot(a.x - b.x, a.y - b.y) < a.width + a.height + b.width + b.height + 2 * margin;

export const apart = (a, b, margin) =>
  ((a.angle || b.angle) && mayMeet(a, b, margin)
    ? gapBetween(corners(a), corners(b))
    : Math.max(
        a.x - b.x - b.width,
        b.x - a.x - a.width,
        a.y - b.y - b.height,
        b.y - a.y - a.height,
      )) >=
  margin - TOLERANCE;

export const inside = (box, view) =>
  box.angle
    ? corners(box).every((corner) => inside({ ...corner, width: 0, height: 0 }, view))
    : Math.min(box.x, box.y, view.width - box.x - box.width, view.height - box.y - box.height) >=
      -TOLERANCE;

/** A point turned clockwise about another. */
export function turned({ x, y }, about, angle) {
  const [cos, sin, dx, dy] = [Math.cos(angle), Math.sin(angle), x - about.x, y - about.y];
  return { x: about.x + dx * cos - dy * sin, y: about.y + dx * sin + dy * cos };
}

export const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
const boxAbout = ({ x, y }, { width, height }) => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

/** A node on screen. A rectangle has half sides and no radius. */
export function project(node, { x = 0, y = 0, scale = 1, matrix }) {
  const [a, b, c, d, tx, ty] = matrix ?? [scale, 0, 0, scale, x, y];
  const size = matrix ? Math.sqrt(Math.abs(a * d - b * c)) : scale;
  const { radius = 0, nodeWidth, nodeHeight } = node;
  const isRound = nodeWidth === undefined && nodeHeight === undefined;
  return {
    x: node.x * a + node.y * c + tx,
    y: node.x * b + node.y * d + ty,
    radius: isRound ? radius * size : 0,
    halfX: isRound ? 0 : ((nodeWidth ?? 2 * radius) / 2) * size,
    halfY: isRound ? 0 : ((nodeHeight ?? 2 * radius) / 2) * size,
  };
}

/** The level box at an anchor of a projected node. */
function boxBeside({ x, y, radius, halfX, halfY }, node, anchor, offset) {
  const [sideX, sideY] = SIDES[anchor];
  const gap = (radius + offset) / (sideX && sideY ? Math.SQRT2 : 1);
  const start = (center, side, size) =>
    side > 0 ? center + gap : side < 0 ? center - gap - size : center - size / 2;
  return {
    x: start(x + sideX * halfX, sideX, node.width),
    y: start(y + sideY * halfY, sideY, node.height),
    width: node.width,
    height: node.height,
  };
}

/** The box in a node's middle, or in its visible part if it must lie in view. None if it is too large. */
function boxWithin(site, node, view) {
  const holds = (box) =>
    corners(box).every(({ x, y }) => toRim({ x, y, width: 0, height: 0 }, site) <= 0);
  const box = boxAbout(site, node);
  if (!holds(box)) return undefined;
  if (!view) return box;
  const x = Math.max(Math.min(box.x, view.width - box.width), 0);
  const y = Math.max(Math.min(box.y, view.height - box.height), 0);
  return holds({ ...box, x, y }) ? { ...box, x, y } : box;
}

/** The ends of the shortest line from a round node's rim to a box. */
function leaderTo(box, site) {
  const level = turned(site, centreOf(box), -box.angle);
  const x = Math.min(Math.max(level.x, box.x), box.x + box.width);
  const y = Math.min(Math.max(level.y, box.y), box.y + box.height);
  const end = turned({ x, y }, centreOf(box), box.angle);
  const share = site.radius / Math.hypot(end.x - site.x, end.y - site.y);
  return [{ x: site.x + (end.x - site.x) * share, y: site.y + (end.y - site.y) * share }, end];
}

export function boxAt(node, view, anchor, offset, keepInView = true) {
  const site = project(node, view);
  const { angle = 0, labelOffset } = node;
  const upright = angle - Math.PI * Math.round(angle / Math.PI);
  if (labelOffset) {
    const box = boxAbout({ x: site.x + labelOffset[0], y: site.y + labelOffset[1] }, node);
    box.angle = upright;
    return { ...box, leader: toRim(box, site) > offset + 8 && leaderTo(box, site) };
  }
  if (anchor === 'inside') return boxWithin(site, node, keepInView ? view : undefined);
  if (!angle) return boxBeside(site, node, anchor, offset);
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  const { halfX, halfY } = site;
  const around = { ...site, halfX: halfX * cos + halfY * sin, halfY: halfX * sin + halfY * cos };
  const centre = turned(centreOf(boxBeside(around, node, anchor, offset)), site, angle);
  return { ...boxAbout(centre, node), angle: upright };
}

/** From a box to the rim of a projected node, or minus how deep they overlap. A turned box needs a round node. */
export function toRim(box, { x, y, radius = 0, halfX = 0, halfY = 0 }) {
  if (box.angle) ({ x, y } = turned({ x, y }, centreOf(box), -box.angle));
  const dx = Math.max(box.x - x, x - box.x - box.width) - halfX;
  const dy = Math.max(box.y - y, y - box.y - box.height) - halfY;
  return (dx > 0 && dy > 0 ? Math.hypot(dx, dy) : Math.max(dx, dy)) - radius;
}

export const covers = (box, site) => toRim(box, site) < -TOLERANCE;
export const coversCentre = (box, { x, y }) => covers(box, { x, y });

/** The same distance, with all places over the centre counted alike. */
const nearness = (box, site) =>
  Math.max(toRim(box, site), -site.radius - Math.min(site.halfX, site.halfY));

/** Whether the label of `own` could be taken for that of `other`. */
export const misreads = (label, own, other) =>
  nearness(label, other) < (label.leader ? 0 : nearness(label, own)) - TOLERANCE ||
  coversCentre(label, other);

/** Whether a node's label needs a marker. */
export function isInDoubt(label, nodes, view) {
  const own = toRim(label, project(nodes[label.index], view));
  return (
    !label.leader &&
    nodes.some(
      (node, i) =>
        i !== label.index &&
        Number.isFinite(node.x + node.y) &&
        toRim(label, project(node, view)) <= own + 2 + TOLERANCE,
    )
  );
}

/** What a place costs under clear placement, in a scene with no edges. */
function costOf(box, own, sites) {
  const clearance = Math.max(nearness(box, own), 0);
  let [hidden, rivals] = [0, 0];
  for (const other of sites) {
    if (other === own || !(toRim(box, other) < clearance - TOLERANCE)) continue;
    const cost = covers(box, other) ? 10 : 6;
    const ratio = own.priority > 0 ? other.priority / own.priority : own.priority / other.priority;
    const share = other.priority >= own.priority ? 1 : ratio;
    hidden += cost;
    if (share > 0.25) rivals += Math.floor(cost * 40 * share * share);
  }
  return Math.min(hidden, 160) + Math.min(rivals, 960);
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

const PLAIN = { offset: 0.6 * 12, anchors: ['bottom', 'top', 'right', 'left'] };
const CLEAR = { offset: 2, anchors: Object.keys(SIDES).slice(0, 8) };

/** The labels of nodes with given sizes, none of them forced, in order of placement. */
export function placeSlowly(nodes, view, options = {}) {
  const isClear = options.placement === 'clear';
  const defaults = isClear ? CLEAR : PLAIN;
  const { margin = 4, offset = defaults.offset, anchors = defaults.anchors } = options;
  const { maxLabels = Infinity, obstacles = [], keepInView = true, avoidNodes = false } = options;
  const { repeatDistance = 0 } = options;
  const sites = nodes
    .map((node, index) => {
      const { x, y, radius, halfX, halfY } = project(node, view);
      const priority = priorityOf(node, view, options);
      return { x, y, radius, halfX, halfY, node, index, priority };
    })
    .filter(({ node }) => Number.isFinite(node.x) && Number.isFinite(node.y))
    .sort((a, b) =>
      a.priority === b.priority ? a.index - b.index : a.priority > b.priority ? -1 : 1,
    );
  const avoided = sites.filter(({ node }) => {
    const { radius, halfX, halfY } = project(node, {});
    return (
      avoidNodes === true || (avoidNodes !== false && Math.max(radius, halfX, halfY) >= avoidNodes)
    );
  });
  const placed = [];
  const isFree = (box, own) =>
    inside(keepInView ? box : { ...own, width: 0, height: 0 }, view) &&
    placed.every((other) => apart(box, other, margin)) &&
    obstacles.every((other) => apart(box, other, margin)) &&
    (own.node.labelOffset ||
      !(
        avoided.some((other) => other !== own && covers(box, other)) ||
        placed.some(({ leader }) => leader && gapBetween(leader, corners(box)) < -TOLERANCE)
      ));
  const repeats = (box, { node }) =>
    placed.some(
      (other) => other.own.node.label === node.label && !apart(box, other, repeatDistance),
    );
  const misleads = (box, own) =>
    placed.some((other) => misreads(box, own, other.own) || misreads(other, other.own, own)) ||
    sites.some((other) => other.priority > own.priority && coversCentre(box, other));

  const isPinned = ({ node }) => node.labelOffset;
  for (const own of [...sites.filter(isPinned), ...sites.filter((site) => !isPinned(site))]) {
    if (placed.length >= maxLabels) break;
    const free = [isPinned(own) ? 'center' : (own.node.anchors ?? anchors)]
      .flat()
      .flatMap((anchor) => {
        const box = boxAt(own.node, view, anchor, offset, keepInView);
        return box
          ? Object.assign(box, {
              index: own.index,
              anchor: anchor === 'inside' ? 'center' : anchor,
              own,
            })
          : [];
      })
      .filter((box) => isFree(box, own))
      .filter(
        (box) =>
          isPinned(own) ||
          !((repeatDistance > 0 && repeats(box, own)) || (isClear && misleads(box, own))),
      );
    const costs = free.map((box) => (isClear ? costOf(box, own, sites) : 0));
    if (free.length > 0) placed.push(free[costs.indexOf(Math.min(...costs))]);
  }
  return placed.map(({ own, ...label }) => label);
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
