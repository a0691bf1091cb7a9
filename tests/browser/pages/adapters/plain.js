/** The data methods of a host that keeps no graph of its own, and so must tell the engine. */
export function plainData({ declutter }, nodes, edges, changed) {
  const replace = () => {
    declutter.setNodes(nodes);
    changed?.();
  };
  const indexOf = (id) => nodes.findIndex((node) => node.id === id);
  replace();
  declutter.setEdges(edges);
  return {
    add: (node) => replace(nodes.push(node)),
    update: (id, fields) => replace(Object.assign(nodes[indexOf(id)], fields)),
    remove: (id) => replace(nodes.splice(indexOf(id), 1)),
    select: (id) => declutter.setSelected([id]),
  };
}
