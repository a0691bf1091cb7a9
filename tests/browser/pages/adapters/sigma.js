import { SigmaLabels } from 'declutter-wasm/sigma';
import Graph from 'graphology';
import Sigma4 from 'sigma';
import Sigma3 from 'sigma-v3';

const SETTINGS = { stagePadding: 0, itemSizesReference: 'screen', renderEdgeLabels: true };

function sigmaHost({ element, nodes, edges, options, onRender }, create) {
  const graph = new Graph();
  const attributes = ({ y, radius, ...rest }) => ({
    ...rest,
    ...(y === undefined ? {} : { y: -y }),
    ...(radius === undefined ? {} : { size: radius }),
    color: '#00ff00',
  });
  const add = (node) => graph.addNode(node.id, attributes(node));
  nodes.forEach(add);
  for (const edge of edges) graph.addEdge(edge.source, edge.target, { ...edge, color: '#ffffff' });
  const sigma = create(graph, element);
  sigma.setCustomBBox({ x: [0, innerWidth], y: [-innerHeight, 0] }).refresh();
  sigma.on('afterRender', onRender);
  return {
    sigma,
    graph,
    add,
    labels: new SigmaLabels(sigma, options),
    update: (id, fields) => graph.mergeNodeAttributes(id, attributes(fields)),
    remove: (id) => graph.dropNode(id),
    zoomTo(scale, x, y) {
      const centre = sigma.viewportToFramedGraph(sigma.graphToViewport({ x, y: -y }));
      sigma.getCamera().setState({ ...centre, ratio: 1 / scale });
    },
    kill: () => sigma.kill(),
  };
}

export function sigma4Host(scene) {
  const host = sigmaHost(scene, (...args) => new Sigma4(...args, { settings: SETTINGS }));
  return {
    ...host,
    select: (id) => host.sigma.setNodeState(id, { isHighlighted: true }),
    hide: (id) => host.sigma.setNodeState(id, { isHidden: true }),
  };
}

export function sigma3Host(scene) {
  const host = sigmaHost(scene, (...args) => new Sigma3(...args, SETTINGS));
  return {
    ...host,
    select: (id) => host.graph.setNodeAttribute(id, 'highlighted', true),
    hide: (id) => host.graph.setNodeAttribute(id, 'hidden', true),
  };
}
