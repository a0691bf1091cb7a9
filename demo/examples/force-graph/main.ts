import { ForceGraphLabels } from 'declutter-wasm/force-graph';
import { init } from 'declutter-wasm/labels';
import ForceGraph from 'force-graph';
import { around, element, LINK_COLOR, links, nodes } from '../shared.js';

const graph = new ForceGraph<(typeof nodes)[number]>(element)
  .graphData({ nodes, links: links.map((link) => ({ ...link })) })
  .nodeRelSize(0.7)
  .nodeVal((node) => node.radius ** 2)
  .linkColor(() => LINK_COLOR)
  .cooldownTicks(200);
graph.d3Force('charge')?.strength(-90);
new ResizeObserver(() => graph.width(element.clientWidth).height(element.clientHeight)).observe(
  element,
);

// The labels.
await init();
const labels = new ForceGraphLabels(graph);

graph
  .onNodeHover((node) => labels.declutter.setHighlighted(node ? around(node.id) : []))
  .onNodeClick((node) => labels.declutter.setSelected([node.id]));
