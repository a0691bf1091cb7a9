/** What force-graph and 3d-force-graph have in common. `up` is 1 if y grows downwards, or -1. */
export async function graphDataHost(graph, { nodes: given, edges }, Labels, up) {
  const fixed = ({ x, y, ...node }) => ({
    ...node,
    ...(x === undefined ? {} : { x, fx: x, y: up * y, fy: up * y, z: 0, fz: 0 }),
  });
  const nodes = given.map(fixed);
  const links = edges.map((edge) => ({ ...edge, curvature: up * (edge.curvature ?? 0) }));
  const indexOf = (id) => nodes.findIndex((node) => node.id === id);
  // The graph takes new data in a millisecond later, and then stops its engine after one tick.
  const changed = () =>
    new Promise((resolve) => graph.onEngineStop(resolve).graphData({ nodes, links }));
  graph
    .width(innerWidth)
    .height(innerHeight)
    .cooldownTicks(1)
    .nodeRelSize(1)
    .nodeColor(() => '#00ff00')
    .linkColor(() => '#00ffff')
    .linkCurvature('curvature');
  await changed();
  const accessors = nodes.some(({ side }) => side) ? { anchors: 'side' } : {};
  return {
    graph,
    attach: (options) => new Labels(graph, { accessors, ...options }),
    add: (node) => changed(nodes.push(fixed(node))),
    update: (id, fields) => changed(Object.assign(nodes[indexOf(id)], fixed(fields))),
    remove: (id) => changed(nodes.splice(indexOf(id), 1)),
    select: (id) => window.host.labels?.declutter.setSelected([id]),
    kill: () => graph._destructor(),
  };
}
