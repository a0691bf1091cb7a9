import { select } from 'd3-selection';
import { zoom, zoomIdentity } from 'd3-zoom';
import { SvgLabels } from 'declutter-wasm/svg';
import { centredOn, plainHost, pointsOf } from './plain.js';

/** Its `viewBox` is centred on the origin, and has two units to a pixel. */
export function svgHost(scene) {
  const { element, nodes, edges } = scene;
  const svg = select(element)
    .append('svg')
    .attr('viewBox', [-innerWidth, -innerHeight, 2 * innerWidth, 2 * innerHeight])
    .attr('style', 'display: block; width: 100%; height: 100%');
  const pixels = svg
    .append('g')
    .attr('transform', `translate(${-innerWidth} ${-innerHeight}) scale(2)`);
  const world = pixels.append('g');
  const camera = zoom().on('zoom', ({ transform }) => world.attr('transform', transform));

  function draw() {
    world
      .selectAll('polyline')
      .data(edges)
      .join('polyline')
      .attr('points', (edge) => pointsOf(edge, nodes).map(({ x, y }) => [x, y]))
      .attr('style', 'fill: none; stroke: cyan; stroke-width: 2');
    world
      .selectAll('circle')
      .data(nodes)
      .join('circle')
      .attr('cx', ({ x }) => x)
      .attr('cy', ({ y }) => y)
      .attr('r', ({ radius }) => radius)
      .attr('fill', 'lime');
  }

  function zoomTo(...place) {
    const { k, x, y } = centredOn(...place);
    svg.call(camera.transform, zoomIdentity.translate(x, y).scale(k));
  }
  draw();
  const host = plainHost(scene, (options) => new SvgLabels(world.node(), options), draw);
  return Object.assign(host, { zoomTo, svg: svg.node(), d3: svg });
}
