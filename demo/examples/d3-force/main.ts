import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { pointer, select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { CanvasLabels } from 'declutter-wasm/canvas';
import { init } from 'declutter-wasm/labels';
import { around, element, LINK_COLOR, links, nodes } from '../shared.js';

await init();

const canvas = element.appendChild(document.createElement('canvas'));
const context = canvas.getContext('2d') as CanvasRenderingContext2D;
canvas.style.cssText = 'display: block; width: 100%; height: 100%';

// The labels. They call `draw` while they fade, and after any change made through `declutter`.
const labels = new CanvasLabels({ redraw: draw });
labels.declutter.setNodes(nodes);
labels.declutter.setEdges(links);

type Node = (typeof nodes)[number];
const byId = new Map(nodes.map((node) => [node.id, node]));
const springs = links.map((link) => ({
  source: byId.get(link.source) as Node,
  target: byId.get(link.target) as Node,
}));
const simulation = forceSimulation(nodes)
  .force('link', forceLink(springs).distance(40))
  .force('charge', forceManyBody().strength(-200))
  .force('x', forceX())
  .force('y', forceY())
  .on('tick', () => labels.declutter.sync(nodes, { live: true }));

function draw() {
  const { x, y, k } = zoomTransform(canvas);
  context.reset();
  context.scale(devicePixelRatio, devicePixelRatio);
  context.transform(k, 0, 0, k, x, y);
  for (const { source, target } of springs) {
    context.moveTo(source.x, source.y);
    context.lineTo(target.x, target.y);
  }
  context.strokeStyle = LINK_COLOR;
  context.lineWidth = 1 / k;
  context.stroke();
  for (const node of nodes) {
    context.beginPath();
    context.arc(node.x, node.y, node.radius, 0, 2 * Math.PI);
    context.fillStyle = node.color;
    context.fill();
  }
  labels.draw(context);
}

function idAt(event: MouseEvent) {
  const [x, y] = zoomTransform(canvas).invert(pointer(event));
  return simulation.find(x, y, 10)?.id ?? '';
}

const camera = zoom<HTMLCanvasElement, unknown>().on('zoom', draw);
select(canvas)
  .call(camera)
  .call(camera.transform, zoomIdentity.translate(element.clientWidth / 2, element.clientHeight / 2))
  .on('pointermove', (event) => labels.declutter.setHighlighted(around(idAt(event))))
  .on('click', (event) => labels.declutter.setSelected([idAt(event)]));

new ResizeObserver(() => {
  canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
  canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
  draw();
}).observe(element);
