// setPositions + place beside greedy placement in JavaScript, in Node and in Chromium.

import { init } from 'declutter-wasm';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/run.js';
import { launchChromium } from '../../tests/support/browser.js';
import { cities } from '../../tests/support/data.js';
import { compare, engineFor, exactPeers, ours, stepping } from '../labels/compare.js';
import { columnReader } from '../labels/floor.js';
import { overList, overRBush, overTypedGrid } from '../labels/peers.js';
import { clusteredScene, randomScene, sceneOf, scoredByDegree } from '../labels/scenes.js';
import { vegaLabel } from '../labels/vega.js';
import { race, table } from '../timing.js';

/** @import { Scene } from '../labels/scenes.js' */

// MapLibre ships this class only as TypeScript source.
const GRID_INDEX =
  "export { GridIndex } from './node_modules/maplibre-gl/src/symbol/grid_index.ts';";

/**
 * @param {string} contents
 * @param {import('esbuild').BuildOptions} options
 */
const bundled = (contents, options) =>
  buildSync({ stdin: { contents, resolveDir: root }, bundle: true, ...options, write: false })
    .outputFiles[0].text;

/** @param {Record<string, number>} times */
const summary = ({ labels, ours, rbush, GridIndex }) => ({
  labels,
  ours,
  rbush,
  GridIndex,
  ratio: Math.min(rbush, GridIndex) / ours,
});

await init();
const source = bundled(GRID_INDEX, { format: 'esm' });
const peers = exactPeers(
  (await import(`data:text/javascript,${encodeURIComponent(source)}`)).GridIndex,
);
const readColumns = columnReader();

/**
 * @param {string} name
 * @param {Scene} scene
 */
function headline(name, scene) {
  const { width, priority = width, view, anchors } = scene;
  const placers = {
    ...peers(scene),
    'rbush, sorted once': overRBush({ ...scene, presorted: true }),
    'typed arrays': overTypedGrid(scene),
    'linear scan': overList(scene),
  };
  const {
    labels,
    ours,
    rbush,
    GridIndex,
    'one pass': floor,
    ...others
  } = compare(scene, placers, {
    'vega-label': stepping(scene, (x, y) => [vegaLabel({ x, y, width, priority }, anchors)]),
    'first call': () => {
      const engine = engineFor(scene);
      engine.place(view);
      engine.dispose();
    },
    ...(readColumns && { 'one pass': readColumns(scene) }),
  });
  return [
    {
      nodes: name,
      ...summary({ labels, ours, rbush, GridIndex }),
      'one pass': floor ?? 'needs emcc',
    },
    { nodes: name, ...others, 'typed arrays ÷ ours': others['typed arrays'] / ours },
  ];
}

const places = cities().map(({ name, population, x, y }) => ({
  x,
  y,
  characters: name.length,
  priority: population,
}));
const rows = [1e3, 1e4, 1e5, 1e6].map((count) =>
  headline(count.toLocaleString('en'), randomScene(count)),
);
rows.push(headline('cities', sceneOf(places)));
table(
  'Against the faster exact peer (ms)',
  rows.map((row) => row[0]),
);
table(
  'Other placers, and the first call with setNodes (ms)',
  rows.map((row) => row[1]),
);

const plain = randomScene(1e5);
/** @type {[string, Scene][]} */
const variants = [
  ['plain', plain],
  ['degree and centre', scoredByDegree(plain)],
  ['four anchors', { ...plain, anchors: ['bottom', 'top', 'right', 'left'] }],
  ['zoomed in 8×', { ...plain, view: { ...plain.view, scale: 8, x: -6000, y: -4000 } }],
];
const own = race(
  Object.fromEntries(variants.map(([name, scene]) => [name, stepping(scene, ours(scene))])),
  { rounds: 25 },
);
table(
  'Variants at 100,000 nodes (ms)',
  variants.map(([name, scene]) => ({
    variant: name,
    ...summary(compare(scene, peers(scene))),
    'ours ÷ plain': own[name] / own.plain,
  })),
);

table(
  'Clustered nodes (ms)',
  [4e4, 1e5, 4e5].flatMap((count) => {
    const scene = clusteredScene(count);
    const priorities = {
      three: scene.priority?.map((p) => Math.floor(3 * p)),
      'all equal': new Float64Array(count),
      'none, so by centre': undefined,
    };
    return Object.entries(priorities).map(([name, priority]) => ({
      nodes: count,
      priorities: name,
      ...summary(compare({ ...scene, priority }, peers({ ...scene, priority }))),
    }));
  }),
);

const browser = await launchChromium();
const page = await browser.newPage();
const script = `${GRID_INDEX} export { measure } from './bench/labels/browser.js';`;
await page.addScriptTag({ content: bundled(script, { globalName: 'bench' }) });
const counts = [1e3, 1e4, 1e5];
/** @type {Record<string, number>[]} */
const inBrowser = await page.evaluate(`bench.measure(bench.GridIndex, [${counts}])`);
table(
  `In Chromium ${browser.version()} (ms)`,
  inBrowser.map((times, i) => ({ nodes: counts[i], ...summary(times) })),
);
await browser.close();
