// The graph of the two sigma.js examples.

import Graph from 'graphology';
import { LINK_COLOR, links, nodes } from './shared.js';

export const graph = new Graph();
for (const { id, x, y, radius, color } of nodes) {
  graph.addNode(id, { x, y: -y, size: radius, color, label: id });
}
for (const { source, target, label } of links) {
  graph.addEdge(source, target, { label, color: LINK_COLOR });
}
