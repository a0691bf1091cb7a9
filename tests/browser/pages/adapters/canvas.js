import { CanvasLabels } from 'declutter-wasm/canvas';
import ForceGraph from 'force-graph';
import { plainData } from './plain.js';

export function canvasHost({ element, nodes, edges, options, onRender }) {
  const canvas = element.appendChild(document.createElement('canvas'));
  const context = canvas.getContext('2d');
  const labels = new CanvasLabels({ ...options, redraw: draw });
  let camera = [1, 0, 0, 1, 0, 0];
  canvas.style.cssText = 'width: 100%; height: 100%';

  function draw() {
    canvas.width = innerWidth * devicePixelRatio;
    canvas.height = innerHeight * devicePixelRatio;
    context.scale(devicePixelRatio, devicePixelRatio);
    context.transform(...camera);
    context.fillStyle = 'lime';
    for (const { x, y, radius } of nodes) {
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    }
    labels.draw(context);
    onRender();
  }

  function zoomTo(scale, x, y) {
    camera = [scale, 0, 0, scale, innerWidth / 2 - x * scale, innerHeight / 2 - y * scale];
    draw();
  }
  return { labels, zoomTo, context, ...plainData(labels, nodes, edges) };
}

export function forceGraphHost({ element, nodes, edges, options, onRender }) {
  const graph = new ForceGraph(element)
    .cooldownTicks(0)
    .nodeRelSize(1)
    .nodeVal((node) => node.radius ** 2)
    .nodeColor(() => 'lime');
  const labels = new CanvasLabels({
    ...options,
    redraw: () => graph.autoPauseRedraw(false),
    onLayout(layout) {
      graph.autoPauseRedraw(layout.settled);
      options.onLayout();
    },
  });
  graph.onRenderFramePost((context) => {
    labels.draw(context);
    onRender();
  });
  const zoomTo = (scale, x, y) => graph.zoom(scale).centerAt(x, y);
  // force-graph picks a zoom of its own for new data unless it has been given another.
  zoomTo(1 + 1e-9, innerWidth / 2, innerHeight / 2);
  const changed = () => graph.graphData({ nodes, links: [] });
  return { labels, zoomTo, ...plainData(labels, nodes, edges, changed) };
}
