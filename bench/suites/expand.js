// The strategy 'expand' beside Graphviz's PRISM and MSAGL's GTree, on crowded drawings.
//
// `npm run bench expand [growth] [GRAPH...] [FILE.json...]`; a file holds a scene for resolveOverlaps.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { init, resolveOverlaps } from 'declutter-wasm';
import { areaTaken, faults, neighboursKept } from '../../tests/support/diagrams.js';
import { NETWORKS } from '../picture/networks.js';
import { forceDrawing } from '../solvers/drawings.js';
import { growth } from '../solvers/growth.js';
import { withGTree } from '../solvers/gtree.js';
import { hasGraphviz, withPrism } from '../solvers/prism.js';
import { race, short, table } from '../timing.js';

/** @import { Diagram, Positions } from '../../tests/support/diagrams.js' */
/** @typedef {(scene: Diagram) => { positions: Positions, ms: number }} Method */

await init();

/** @type {(strategy: import('declutter-wasm').Strategy) => Method} */
const ours = (strategy) => (scene) => {
  const solve = () => resolveOverlaps(scene, { strategy });
  const { positions } = solve();
  if (faults(scene, positions).length > 0) throw new Error(`${strategy} leaves overlaps`);
  return { positions, ms: race({ solve }).solve };
};

/**
 * The least time of as many runs as start within a second.
 * @param {Method} method
 * @returns {Method}
 */
const repeated = (method) => (scene) => {
  const start = performance.now();
  const runs = [method(scene)];
  while (performance.now() - start < 1000) runs.push(method(scene));
  return { positions: runs[0].positions, ms: Math.min(...runs.map(({ ms }) => ms)) };
};

/** @type {Record<string, Method>} */
const methods = {
  expand: ours('expand'),
  separate: ours('separate'),
  ...(hasGraphviz() && { PRISM: repeated(withPrism) }),
  GTree: repeated(withGTree),
};
if (!methods.PRISM) console.log('PRISM is left out: install Graphviz, for its neato.');

/** @param {string} name a graph, or a file */
function compare(name) {
  /** @type {Diagram} */
  const scene = name.endsWith('.json')
    ? JSON.parse(readFileSync(name, 'utf8'))
    : forceDrawing(name);
  const cells = Object.entries(methods).map(([method, solve]) => {
    const { positions, ms } = solve(scene);
    const kept = Math.round(100 * neighboursKept(scene, positions));
    return [method, `${kept}%, ${areaTaken(scene, positions).toFixed(2)}×, ${short(ms)} ms`];
  });
  return { drawing: basename(name), boxes: scene.elements.length, ...Object.fromEntries(cells) };
}

const SHAPES = [
  'a crowd, 4 deep',
  'uneven crowds',
  'one point',
  'one row',
  'one huge box',
  'two far clusters',
];

const words =
  process.argv.length > 2 ? process.argv.slice(2) : [...Object.keys(NETWORKS), 'growth'];
const names = words.filter((word) => word !== 'growth');
if (names.length > 0) {
  table(
    "Crowded drawings: neighbours kept, area over the boxes' own, and time",
    names.map(compare),
  );
}
if (words.includes('growth')) {
  table(
    'expand at ten times the size',
    SHAPES.map((shape) => growth(shape, 'expand')),
  );
}
