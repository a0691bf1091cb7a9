import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { select } from 'd3-selection';
import { zoom } from 'd3-zoom';
import { init } from 'declutter-wasm/labels';
import { SvgLabels } from 'declutter-wasm/svg';
import { around, element, LINK_COLOR, links, nodes } from '../shared.js';

type Node = (typeof nodes)[number];
const byId = new Map(nodes.map((node) => [node.id, node]));
const springs = links.map((link) => ({
  source: byId.get(link.source) as Node,
  target: byId.get(link.target) as Node,
}));

const svg = select(element)
  .append('svg')
  .attr('viewBox', [-450, -320, 900, 640])
  .attr('style', 'display: block; width: 100%; height: 100%');
const world = svg.append('g');
const lines = world.selectAll().data(springs).join('line').attr('stroke', LINK_COLOR);
const dots = world
  .selectAll()
  .data(nodes)
  .join('circle')
  .attr('r', (node) => node.radius)
  .attr('fill', (node) => node.color);
svg.call(
  zoom<SVGSVGElement, unknown>().on('zoom', ({ transform }) => world.attr('transform', transform)),
);

await init();
const simulation = forceSimulation(nodes)
  .force('link', forceLink(springs).distance(40))
  .force('charge', forceManyBody().strength(-200))
  .force('x', forceX())
  .force('y', forceY())
  .on('tick', () => {
    dots.attr('cx', (node) => node.x).attr('cy', (node) => node.y);
    lines.attr('x1', ({ source }) => source.x).attr('y1', ({ source }) => source.y);
    lines.attr('x2', ({ target }) => target.x).attr('y2', ({ target }) => target.y);
  });

// The labels.
const labels = new SvgLabels<Node>(world.node() as SVGGElement);
labels.declutter.setNodes(nodes);
labels.declutter.setEdges(links);
simulation.on('tick.labels', () => labels.declutter.sync(nodes, { live: true }));

dots
  .on('pointerover', (_, node) => labels.declutter.setHighlighted(around(node.id)))
  .on('pointerout', () => labels.declutter.setHighlighted([]))
  .on('click', (_, node) => labels.declutter.setSelected([node.id]));
