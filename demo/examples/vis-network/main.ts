import { init } from 'declutter-wasm/labels';
import { OverlayLabels } from 'declutter-wasm/overlay';
import { Network } from 'vis-network/peer';
import { around, element, LINK_COLOR, links, nodes } from '../shared.js';

// The nodes get no `label`, so vis-network draws none.
const network = new Network(
  element,
  {
    nodes: nodes.map(({ id, x, y, radius, color }) => ({ id, x, y, size: radius, color })),
    edges: links.map(({ source, target }) => ({ from: source, to: target })),
  },
  {
    nodes: { shape: 'dot' },
    edges: { color: LINK_COLOR, smooth: false },
    interaction: { hover: true },
    physics: false,
  },
);

// The labels.
await init();
export const labels = new OverlayLabels(element);
labels.declutter.setNodes(nodes);
labels.declutter.setEdges(links);
network.on('afterDrawing', () => {
  const positions = network.getPositions();
  labels.declutter.setPositions(nodes.map(({ id }) => positions[id]));
  const size = { width: element.clientWidth, height: element.clientHeight };
  labels.draw({ ...size, ...network.canvasToDOM({ x: 0, y: 0 }), scale: network.getScale() });
});
network.redraw();

network.on('hoverNode', ({ node }) => labels.declutter.setHighlighted(around(node)));
network.on('blurNode', () => labels.declutter.setHighlighted([]));
