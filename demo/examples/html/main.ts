import './labels.css';
import { select } from 'd3-selection';
import { type ZoomTransform, zoom, zoomIdentity } from 'd3-zoom';
import { init } from 'declutter-wasm/labels';
import { OverlayLabels } from 'declutter-wasm/overlay';
import { around, element, LINK_COLOR, links, nodes } from '../shared.js';

const svg = select(element)
  .append('svg')
  .attr('style', 'display: block; width: 100%; height: 100%');
const world = svg.append('g');
const byId = new Map(nodes.map((node) => [node.id, [node.x, node.y]]));
world
  .append('path')
  .attr('d', links.map(({ source, target }) => `M${byId.get(source)}L${byId.get(target)}`).join(''))
  .attr('stroke', LINK_COLOR);
world
  .selectAll()
  .data(nodes)
  .join('circle')
  .attr('cx', (node) => node.x)
  .attr('cy', (node) => node.y)
  .attr('r', (node) => node.radius)
  .attr('fill', (node) => node.color);

// Each label is a button of the page's own. All are made before any is measured, which lays the page
// out once.
const buttons = nodes.map(({ id, degree }) => {
  const button = element.appendChild(document.createElement('button'));
  button.append(id, Object.assign(document.createElement('small'), { textContent: degree }));
  button.onclick = () => labels.declutter.setSelected(around(id));
  return button;
});

// The labels. With no colour, the overlay paints only leader lines.
await init();
let shown: HTMLElement[] = [];
export const labels = new OverlayLabels(element, {
  color: null,
  padding: 0,
  accessors: {
    width: (_, index) => buttons[index].offsetWidth,
    height: (_, index) => buttons[index].offsetHeight,
  },
  onLayout(layout) {
    for (const { style } of shown) style.visibility = '';
    shown = Array.from(layout, ({ index, x, y, opacity }) => {
      const translate = `${Math.round(x)}px ${Math.round(y)}px`;
      Object.assign(buttons[index].style, { visibility: 'visible', translate, opacity });
      return buttons[index];
    });
  },
});
labels.declutter.setNodes(nodes);
labels.declutter.setEdges(links.map(({ source, target }) => ({ source, target })));

let camera = zoomIdentity.translate(element.clientWidth / 2, element.clientHeight / 2);
function draw(transform: ZoomTransform) {
  camera = transform;
  world.attr('transform', `${camera}`);
  labels.draw({ width: element.clientWidth, height: element.clientHeight, ...camera });
}
const zooming = zoom<HTMLElement, unknown>().on('zoom', ({ transform }) => draw(transform));
select(element).call(zooming).call(zooming.transform, camera);
new ResizeObserver(() => draw(camera)).observe(element);
