import ForceGraph3D from '3d-force-graph';
import { init } from 'declutter-wasm/labels';
import { ThreeLabels } from 'declutter-wasm/three';
import { around, element, links, nodes } from '../shared.js';

const graph = new ForceGraph3D(element)
  .graphData({
    nodes: nodes.map(({ id, color, degree }) => ({ id, color, val: degree })),
    links: links.map(({ source, target }) => ({ source, target })),
  })
  .nodeRelSize(2.5)
  .backgroundColor('#0d1117')
  .showNavInfo(false)
  .cameraPosition({ z: 560 });
new ResizeObserver(() => graph.width(element.clientWidth).height(element.clientHeight)).observe(
  element,
);

// The labels.
await init();
const labels = new ThreeLabels(graph);

graph
  .onNodeHover((node) => labels.declutter.setHighlighted(node ? around(`${node.id}`) : []))
  .onNodeClick((node) => labels.declutter.setSelected([`${node.id}`]));
