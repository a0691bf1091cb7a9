// setPositions + place beside version 0.1.0 and beside greedy placement in JavaScript. Name tables,
// scenes or numbers of anchors to run only those: `npm run bench speed plain 100000 4`.

import { init } from 'declutter-wasm';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/run.js';
import { launchChromium } from '../../tests/support/browser.js';
import { cities } from '../../tests/support/data.js';
import { choose } from '../choose.js';
import { compare, engineFor, ours, stepping, tunedGridIndex } from '../labels/compare.js';
import { FEATURES } from '../labels/features.js';
import { columnReader } from '../labels/floor.js';
import { timeOrbit } from '../labels/orbit.js';
import { overList, overRBush, overTypedGrid } from '../labels/peers.js';
import {
  clusteredScene,
  coincidentScene,
  randomScene,
  sceneOf,
  scoredByDegree,
} from '../labels/scenes.js';
import { vegaLabel } from '../labels/vega.js';
import { loadReleased } from '../released.js';
import { race, table } from '../timing.js';

/** @import { Scene } from '../labels/scenes.js' */

/** @type {Record<string, () => Scene>} */
const SCENES = {
  1000: () => randomScene(1e3),
  10000: () => randomScene(1e4),
  100000: () => randomScene(1e5),
  1000000: () => randomScene(1e6),
  cities: () =>
    sceneOf(
      cities().map(({ name, population, x, y }) => ({
        x,
        y,
        characters: name.length,
        priority: population,
      })),
    ),
  // These have 100,000 nodes.
  coincident: () => coincidentScene(1e5),
  degrees: () => scoredByDegree(randomScene(1e5)),
  'no-priorities': () => ({ ...clusteredScene(1e5), priority: undefined }),
  zoomed() {
    const scene = randomScene(1e5);
    return { ...scene, view: { ...scene.view, scale: 8, x: -6000, y: -4000 } };
  },
};

/** @type {Scene['anchors']} */
const ANCHORS = ['bottom', 'top', 'right', 'left'];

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

const { tables, scenes, anchors } = choose({
  tables: ['plain', 'features', 'depth', 'other-placers', 'chromium'],
  scenes: Object.keys(SCENES),
  anchors: [1, 4],
});
await init();
const released = await loadReleased();

if (tables.includes('plain')) {
  const readColumns = columnReader();
  const rows = scenes.flatMap((name) => {
    const made = SCENES[name]();
    return anchors.map((count) => {
      const scene = { ...made, anchors: ANCHORS.slice(0, count) };
      const placers = {
        '0.1.0': ours(scene, engineFor(scene, {}, undefined, released.Declutter)),
        rbush: overRBush(scene),
        'typed arrays': overTypedGrid(scene),
      };
      const times = compare(scene, placers, readColumns && { pass: readColumns(scene) });
      const ratios = Object.keys(placers).map((peer) => [peer, times[peer] / times.ours]);
      return {
        scene: name,
        anchors: count,
        labels: times.labels,
        'ours, ms': times.ours,
        'one SIMD pass, ms': times.pass ?? 'needs emcc',
        ...Object.fromEntries(ratios),
      };
    });
  });
  table('The plain rule, and how many times as long the others take', rows);
}

if (tables.includes('features')) {
  const scene = { ...SCENES.cities(), anchors: ANCHORS };
  const calls = Object.entries(FEATURES).map(([name, feature]) => ({
    name,
    call: stepping(scene, feature(scene)),
  }));
  const times = race(Object.fromEntries(calls.map(({ name, call }) => [name, call])));
  table(
    "Features on the cities, at four anchors or under 'clear' at its eight",
    calls.map(({ name, call }) => ({
      feature: name,
      labels: call(0).length,
      ms: times[name],
      '÷ plain': times[name] / times.plain,
    })),
  );
}

if (tables.includes('depth')) {
  const priorities = { given: SCENES[100000](), scored: SCENES.degrees() };
  const rows = Object.entries(priorities).flatMap(([name, scene]) =>
    /** @type {const} */ (['plain', 'clear']).map((placement) => {
      const { place, frame } = timeOrbit(scene, { placement });
      return {
        priorities: name,
        placement,
        'place, ms': place.orbit,
        'place ÷ flat': place.orbit / place.flat,
        'frame, ms': frame.orbit,
        'frame ÷ flat': frame.orbit / frame.flat,
      };
    }),
  );
  table('An orbit around 100,000 nodes with radii, beside a flat pan', rows);
}

if (tables.includes('other-placers')) {
  const source = bundled(GRID_INDEX, { format: 'esm' });
  const { GridIndex } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  const overGridIndex = tunedGridIndex(GridIndex);
  const rows = scenes
    .filter((name) => /^(\d+|cities)$/.test(name))
    .map((name) => {
      const scene = SCENES[name]();
      const { width, priority = width } = scene;
      const placers = { GridIndex: overGridIndex(scene), 'linear scan': overList(scene) };
      const times = compare(scene, placers, {
        'vega-label': stepping(scene, (x, y) => [
          vegaLabel({ x, y, width, priority }, scene.anchors),
        ]),
        'ours, with setNodes and the sort': () => {
          const engine = engineFor(scene);
          engine.place(scene.view);
          engine.dispose();
        },
      });
      return { scene: name, ...times };
    });
  table('Other placers at one anchor, and the first call (ms)', rows);
}

if (tables.includes('chromium')) {
  const browser = await launchChromium();
  const page = await browser.newPage();
  const script = "export { measure } from './bench/labels/browser.js';";
  await page.addScriptTag({ content: bundled(script, { globalName: 'bench' }) });
  const counts = [1e3, 1e4, 1e5];
  /** @type {Record<string, number>[]} */
  const results = await page.evaluate(`bench.measure([${counts}])`);
  table(
    `In Chromium ${browser.version()} at one anchor, and how many times as long the others take`,
    results.map((times, i) => ({
      nodes: counts[i],
      'ours, ms': times.ours,
      rbush: times.rbush / times.ours,
      'typed arrays': times.typed / times.ours,
    })),
  );
  await browser.close();
}
