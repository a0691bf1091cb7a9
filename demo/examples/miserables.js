// The examples' graph: the characters of Les Misérables, linked where they share a chapter.
// Compiled by Donald Knuth for the Stanford GraphBase; this copy is from vega-datasets.

import { readFileSync } from 'node:fs';
import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';

/**
 * @typedef {{ id: string, x: number, y: number, radius: number, degree: number, color: string }} Character
 * @typedef {{ source: string, target: string, label: string }} Link
 * @typedef {{ nodes: Character[], links: Link[] }} Miserables
 */

const FILE = new URL('../../node_modules/vega-datasets/data/miserables.json', import.meta.url);
const COLORS = '5cc8ff ffb454 7ee787 ff7b72 d2a8ff f2cc60 ff9bce 56d4bc a5b4fc c9d1d9 e0a37a';

/** @returns {Miserables} laid out around (0, 0), with a label on each strong link */
export default function miserables() {
  /** @type {{ nodes: { name: string, group: number }[], links: Record<string, number>[] }} */
  const data = JSON.parse(readFileSync(FILE, 'utf8'));
  const links = data.links.map(({ source, target, value }) => ({
    source: data.nodes[source].name,
    target: data.nodes[target].name,
    label: value >= 8 ? `${value} chapters` : '',
  }));
  const nodes = data.nodes.map(({ name: id, group }) => {
    const degree = links.filter((link) => link.source === id || link.target === id).length;
    const color = `#${COLORS.split(' ')[group]}`;
    return { id, x: NaN, y: NaN, radius: 3 + Math.sqrt(degree), degree, color };
  });
  const springs = data.links.map(({ source, target }) => ({ source, target }));
  forceSimulation(nodes)
    .force('link', forceLink(springs).distance(50))
    .force('charge', forceManyBody().strength(-220))
    .force('x', forceX().strength(0.06))
    .force('y', forceY().strength(0.12))
    .stop()
    .tick(300);
  return {
    nodes: nodes.map(({ id, x, y, radius, degree, color }) => ({
      id,
      x,
      y,
      radius,
      degree,
      color,
    })),
    links,
  };
}
