// For hosts that keep no graph of their own, and so must tell the engine.

const SHAPES = { accessors: { anchors: 'side' }, edgeAccessors: { curvature: 'curvature' } };

/**
 * @param create makes the adapter from its options
 * @param draw draws the nodes and edges as they now are
 */
export function plainHost({ nodes, edges }, create, draw) {
  const indexOf = (id) => nodes.findIndex((node) => node.id === id);
  const host = {
    attach(options) {
      const accessors = { ...(nodes.some(({ side }) => side) && SHAPES.accessors) };
      const edgeAccessors = edges.some(({ curvature }) => curvature) ? SHAPES.edgeAccessors : {};
      const labels = create({ accessors, edgeAccessors, ...options });
      labels.declutter.setNodes(nodes);
      labels.declutter.setEdges(edges);
      host.labels = labels;
      draw();
      return labels;
    },
    add: (node) => changed(nodes.push(node)),
    remove: (id) => changed(nodes.splice(indexOf(id), 1)),
    update: (id, fields) =>
      changed(nodes.splice(indexOf(id), 1, { ...nodes[indexOf(id)], ...fields })),
    select: (id) => host.labels?.declutter.setSelected([id]),
  };
  function changed() {
    host.labels?.declutter.sync(nodes);
    draw();
  }
  return host;
}

/** An edge's start, control point and end. */
export function curveOf({ source, target, curvature = 0 }, nodes) {
  const [a, b] = [source, target].map((id) => nodes.find((node) => node.id === id));
  const x = (a.x + b.x) / 2 + curvature * (b.y - a.y);
  const y = (a.y + b.y) / 2 - curvature * (b.x - a.x);
  return [a, { x, y }, b];
}

/** The same as points along it. */
export function pointsOf(edge, nodes) {
  const [a, control, b] = curveOf(edge, nodes);
  const at = (t, axis) =>
    (1 - t) ** 2 * a[axis] + 2 * t * (1 - t) * control[axis] + t * t * b[axis];
  return Array.from({ length: 21 }, (_, i) => ({ x: at(i / 20, 'x'), y: at(i / 20, 'y') }));
}

/** The transform that puts (x, y) in the middle of the window. */
export const centredOn = (k, x, y) => ({
  k,
  x: innerWidth / 2 - x * k,
  y: innerHeight / 2 - y * k,
});
