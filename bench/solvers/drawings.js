// Crowded drawings: graphs laid out by d3-force as points, and then given boxes that fit their names.

import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { centred } from '../../tests/support/diagrams.js';
import { loadNetwork } from '../picture/networks.js';

/** @import { Diagram } from '../../tests/support/diagrams.js' */

const [CHARACTER, MARGINS, HEIGHT] = [6, 8, 16];

/**
 * @param {string} name a graph that `loadNetwork` knows
 * @returns {Diagram}
 */
export function forceDrawing(name) {
  const { names, links } = loadNetwork(name);
  const nodes = names.map(() => ({ x: NaN, y: NaN }));
  forceSimulation(nodes)
    .force('link', forceLink(links.map(([source, target]) => ({ source, target }))))
    .force('charge', forceManyBody())
    .force('x', forceX().strength(0.03))
    .force('y', forceY().strength(0.06))
    .stop()
    .tick(300);
  return {
    elements: nodes.map(({ x, y }, id) =>
      centred(id, x, y, names[id].length * CHARACTER + MARGINS, HEIGHT),
    ),
  };
}
