// What labels cost a page: the mean frame on the main thread of an adapter with its defaults, beside
// the code that a user would write instead (bench/page/peer.js). Each starts on a new page, and runs
// at the display's pace through 1.5 s each of a simulation, a pan and a zoom.
//
// Words choose hosts, sizes and a pixel ratio such as `2x`. Without a size, the overlay gets all and
// the other hosts 2,000. `once` loads one page a side, in place of the median of three; a page takes
// about six seconds.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildPages } from '../../scripts/pages.js';
import { root } from '../../scripts/run.js';
import { ISOLATED, serve } from '../../scripts/serve.js';
import { launchChromium } from '../../tests/support/browser.js';
import { choose } from '../choose.js';
import { median, table } from '../timing.js';

/** @import { Means } from '../page/main.js' */

const SIZES = [300, 2000, 20000, 100000];
const { hosts, sizes, ratios, repeats } = choose({
  hosts: ['overlay', 'svg', 'pixi', 'force-graph'],
  sizes: SIZES,
  ratios: ['1x', '1.5x', '2x'],
  repeats: ['thrice', 'once'],
});
const deviceScaleFactor = Number.parseFloat(ratios[0]);

const folder = mkdtempSync(join(tmpdir(), 'declutter-bench-'));
await buildPages(['page'], folder, join(root, 'bench'));
const [server, browser] = await Promise.all([
  serve(folder, { headers: ISOLATED }),
  launchChromium(),
]);

/**
 * @param {[host: string, side: string, count: number]} scene
 * @returns {Promise<Means>}
 */
async function play(...scene) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, deviceScaleFactor });
  await page.goto(`${server.url}page/`);
  const means = await page.evaluate(`load(...${JSON.stringify(scene)}).then((play) => play())`);
  await page.close();
  return /** @type {Means} */ (means);
}

/**
 * The sides take turns, so that a slow spell of the machine falls on both.
 * @param {string} host
 * @param {number} count
 */
async function rowOf(host, count) {
  /** @type {Means[][]} ours, then the peer's */
  const runs = [[], []];
  for (let turn = 0; turn < (repeats.includes('thrice') ? 3 : 1); turn++) {
    runs[0].push(await play(host, 'ours', count));
    runs[1].push(await play(host, 'peer', count));
  }
  /** @param {keyof Means} figure */
  const both = (figure) => runs.map((own) => median(own.map((means) => means[figure])));
  const [script, rendered] = [both('script'), both('rendered')];
  return {
    host,
    nodes: count,
    'script: ours': script[0],
    'script: peer': script[1],
    ratio: script[0] / script[1],
    'with rasterising: ours': rendered[0],
    'with rasterising: peer': rendered[1],
    'ratio with rasterising': rendered[0] / rendered[1],
    'labels: ours, peer': both('labels').map(Math.round).join(', '),
    'frames: ours, peer': both('frames').join(', '),
  };
}

try {
  const rows = [];
  for (const host of hosts) {
    const counts = host === 'overlay' || sizes !== SIZES ? sizes : [2000];
    for (const count of counts) rows.push(await rowOf(host, count));
  }
  const setting = `Chromium ${browser.version()}, 1280 × 800 at ${ratios[0]}`;
  table(`The mean frame on the main thread in ${setting} (ms)`, rows);
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}
