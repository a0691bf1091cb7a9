import { init } from 'declutter-wasm';
import { CanvasLabels } from 'declutter-wasm/canvas';
import ForceGraph from 'force-graph';
import { around, element, LINK_COLOR, links, nodes, OPTIONS } from '../shared.js';

await init();

const graph = new ForceGraph<(typeof nodes)[number]>(element)
  .graphData({ nodes, links: links.map((link) => ({ ...link })) })
  .nodeRelSize(1)
  .nodeVal((node) => node.radius ** 2)
  .linkColor(() => LINK_COLOR)
  .cooldownTicks(200);
graph.d3Force('charge')?.strength(-90);
new ResizeObserver(() => graph.width(element.clientWidth).height(element.clientHeight)).observe(
  element,
);

// The labels. force-graph may pause only while they are settled.
const labels = new CanvasLabels({
  ...OPTIONS,
  redraw: () => graph.autoPauseRedraw(false),
  onLayout: (layout) => graph.autoPauseRedraw(layout.settled),
});
labels.declutter.setNodes(nodes);
labels.declutter.setEdges(links);
graph
  .onRenderFramePost((context) => {
    labels.declutter.setPositions(nodes);
    labels.draw(context);
  })
  .onNodeHover((node) => labels.declutter.setHighlighted(node ? around(node.id) : []))
  .onNodeClick((node) => labels.declutter.setSelected([node.id]));
