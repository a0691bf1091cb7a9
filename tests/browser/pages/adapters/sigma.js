import { SigmaLabels } from 'declutter-wasm/sigma';
import Graph from 'graphology';
import Sigma4, { DEFAULT_STYLES } from 'sigma';
import * as drawn from 'sigma/rendering';
import Sigma3 from 'sigma-v3';

const SETTINGS = { stagePadding: 0, itemSizesReference: 'screen', renderEdgeLabels: true };

function sigmaHost({ element, nodes, edges, onRender }, create) {
  const graph = new Graph({ multi: true });
  const attributes = ({ y, radius, ...rest }) => ({
    ...rest,
    ...(y === undefined ? {} : { y: -y }),
    ...(radius === undefined ? {} : { size: radius }),
    color: '#00ff00',
  });
  const add = (node) => void graph.addNode(node.id, attributes(node));
  nodes.forEach(add);
  for (const [i, edge] of edges.entries()) {
    graph.addEdgeWithKey(edge.id ?? i, edge.source, edge.target, {
      ...edge,
      color: '#00ffff',
      size: 2,
    });
  }
  const sigma = create(graph, element);
  sigma.setCustomBBox({ x: [0, innerWidth], y: [-innerHeight, 0] }).refresh();
  sigma.on('afterRender', onRender);
  let isAlive = true;
  sigma.on('kill', () => {
    isAlive = false;
  });
  return {
    sigma,
    graph,
    add,
    attach: (options) => new SigmaLabels(sigma, options),
    update: (id, fields) => void graph.mergeNodeAttributes(id, attributes(fields)),
    remove: (id) => graph.dropNode(id),
    zoomTo(scale, x, y) {
      const centre = sigma.viewportToFramedGraph(sigma.graphToViewport({ x, y: -y }));
      sigma.getCamera().setState({ ...centre, ratio: 1 / scale });
    },
    state: () => Object.entries(sigma.getSettings()).map(String),
    kill: () => isAlive && sigma.kill(),
  };
}

/** Each shape and path costs a shader to compile, so only those that the scene uses are declared. */
function shapesOf({ nodes, edges }) {
  const uses = (list, test, primitive) => (list.some(test) ? [primitive()] : []);
  const shapes = uses(nodes, ({ shape }) => shape, drawn.sdfRectangle);
  const paths = [
    ...uses(edges, ({ curvature }) => curvature, drawn.pathCurved),
    ...uses(edges, ({ path }) => path === 'step', drawn.pathStep),
  ];
  const primitives = {
    nodes: { shapes: [drawn.sdfCircle(), ...shapes] },
    edges: { paths: [drawn.pathLine(), drawn.pathLoop(), ...paths] },
  };
  // A style that is a function would have sigma restyle every node for a hover.
  const nodeStyle = {
    labelPosition: {
      attribute: 'side',
      dict: { center: 'over', below: 'below' },
      defaultValue: 'right',
    },
    labelFont: { attribute: 'font', defaultValue: 'sans-serif' },
    shape: { attribute: 'shape', defaultValue: 'circle' },
  };
  const edgeStyle = {
    path: ({ path, curvature }) => path ?? (curvature ? 'curved' : 'straight'),
    labelVisibility: ({ forceLabel }) => (forceLabel ? 'visible' : 'auto'),
    labelColor: '#000',
  };
  const styles = {
    nodes: [DEFAULT_STYLES.nodes, nodeStyle],
    edges: [DEFAULT_STYLES.edges, edgeStyle],
  };
  return { primitives, styles };
}

/** While `window.focused` names a node, a reducer blanks the labels of all others. */
const blanked = (key, data) =>
  window.focused && key !== window.focused ? { ...data, label: '' } : data;

export function sigma4Host(scene) {
  const options = { ...shapesOf(scene), settings: { ...SETTINGS, ...scene.settings } };
  if (scene.blanks) options.nodeReducer = blanked;
  const host = sigmaHost(scene, (...args) => new Sigma4(...args, options));
  return {
    ...host,
    select: (id) => void host.sigma.setNodeState(id, { isHighlighted: true }),
    hide: (id) => void host.sigma.setNodeState(id, { isHidden: true }),
  };
}

export function sigma3Host(scene) {
  const settings = { ...SETTINGS, ...scene.settings, nodeReducer: scene.blanks ? blanked : null };
  const host = sigmaHost(scene, (...args) => new Sigma3(...args, settings));
  return {
    ...host,
    select: (id) => void host.graph.setNodeAttribute(id, 'highlighted', true),
    hide: (id) => void host.graph.setNodeAttribute(id, 'hidden', true),
  };
}
