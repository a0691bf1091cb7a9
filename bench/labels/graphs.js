// Real graphs and maps from npm, as nodes for the 1920 × 1080 view.

import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { cities, vegaDataset } from '../../tests/support/data.js';
import { CHARACTER, HEIGHT, VIEW } from './scenes.js';

/**
 * @typedef {{ id: number, label: string, x: number, y: number, width: number, height: number,
 *   degree?: number, priority?: number }} Node
 */

/** @param {string} label */
const sized = (label) => ({ label, width: label.length * CHARACTER, height: HEIGHT });

/** Films linked to their directors and distributors, in a simulation that has not yet run. */
function filmSimulation() {
  /** @type {Map<string, Node & { degree: number }>} */
  const byName = new Map();
  /** @param {string} name */
  const linked = (name) => {
    const node = byName.get(name) ?? { id: byName.size, ...sized(name), x: NaN, y: NaN, degree: 0 };
    node.degree++;
    byName.set(name, node);
    return node;
  };
  /** @type {Record<string, unknown>[]} */
  const films = JSON.parse(vegaDataset('movies.json'));
  const links = films.flatMap((film) =>
    [film.Director, film.Distributor]
      .filter(Boolean)
      .map((name) => ({ source: linked(String(film.Title)), target: linked(String(name)) })),
  );
  const nodes = [...byName.values()];
  const simulation = forceSimulation(nodes)
    .force('link', forceLink(links).distance(20))
    .force('charge', forceManyBody().strength(-14))
    .force('x', forceX(VIEW.width / 2).strength(0.04))
    .force('y', forceY(VIEW.height / 2).strength(0.12))
    .stop();
  for (const node of nodes)
    Object.assign(node, { x: node.x + VIEW.width / 2, y: node.y + VIEW.height / 2 });
  return { nodes, simulation };
}

/** @returns {Node[]} */
export function films() {
  const { nodes, simulation } = filmSimulation();
  simulation.tick(150);
  return nodes;
}

/** @returns {Node[]} airports of the contiguous United States, with their routes as their degrees */
export function airports() {
  /** @param {string} name */
  const rows = (name) =>
    vegaDataset(name)
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => row.split(','));
  /** @type {Map<string, number>} */
  const routes = new Map();
  for (const [origin] of rows('flights-airport.csv'))
    routes.set(origin, (routes.get(origin) ?? 0) + 1);
  return rows('airports.csv').map((row, id) => ({
    id,
    ...sized(row[row.length - 5].replaceAll('"', '')),
    x: ((Number(row.at(-1)) + 126) / 60) * VIEW.width,
    y: ((50 - Number(row.at(-2))) / 26) * VIEW.height,
    degree: routes.get(row[0]) ?? 0,
  }));
}

/** @returns {Node[]} */
export const worldCities = () =>
  cities().map(({ name, population, x, y }, id) => ({
    id,
    ...sized(name),
    x,
    y,
    priority: population,
  }));
