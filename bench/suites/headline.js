// The longest frame that a user feels: named cities as objects with string ids, in Chromium, beside
// a warm greedy pass over rbush. Name sizes, placements or parts to run only those, and `once` for
// one page load in place of the median of three; a million nodes always get one.

import { join } from 'node:path';
import { buildPages } from '../../scripts/pages.js';
import { root } from '../../scripts/run.js';
import { ISOLATED, serve } from '../../scripts/serve.js';
import { launchChromium } from '../../tests/support/browser.js';
import { choose } from '../choose.js';
import { PARTS } from '../headline/parts.js';
import { median, table } from '../timing.js';

/** @import { Result } from '../headline/app.js' */

const { counts, placements, parts, repeats } = choose({
  counts: [2000, 10000, 100000, 1000000],
  placements: ['plain', 'clear'],
  parts: Object.keys(PARTS),
  repeats: ['thrice', 'once'],
});

const folder = join(root, 'build/bench');
await buildPages(['headline'], folder, join(root, 'bench'));
const [server, browser] = await Promise.all([
  serve(folder, { headers: ISOLATED }),
  launchChromium(),
]);

/**
 * Makes calls on `bench` in a new page, where no code is compiled yet and no text measured.
 * @param {[method: keyof import('../headline/main.js').Bench, ...unknown[]][]} calls
 * @returns {Promise<any[]>}
 */
async function inNewPage(calls) {
  const page = await browser.newPage();
  await page.goto(`${server.url}headline/`);
  const results = [];
  for (const [method, ...args] of calls) {
    results.push(await page.evaluate(`bench.${method}(...${JSON.stringify(args)})`));
  }
  await page.close();
  return results;
}

/** @param {number} count */
const loadsFor = (count) => (repeats.includes('thrice') && count < 1e6 ? 3 : 1);

/**
 * @param {number} count
 * @param {string} placement
 * @param {number} peerMs
 */
async function rowsOf(count, placement, peerMs) {
  const played = [...new Set(['first', ...parts])];
  /** @type {Result[][]} */
  const runs = [];
  for (let load = 0; load < loadsFor(count); load++) {
    const plays = played.map((part) => /** @type {['play', string]} */ (['play', part]));
    runs.push((await inNewPage([['load', count, { placement }], ...plays])).slice(1));
  }
  return parts.map((part) => {
    /** @param {(result: Result) => number} figure */
    const typical = (figure) => median(runs.map((run) => figure(run[played.indexOf(part)])));
    const longest = typical(({ frames }) => Math.max(...frames));
    return {
      placement,
      part,
      longest,
      'all but 1%': typical(
        ({ frames }) => frames.toSorted((a, b) => b - a)[Math.floor(frames.length / 100)],
      ),
      mean: typical(({ frames }) => frames.reduce((sum, ms) => sum + ms) / frames.length),
      'rbush ÷ longest': peerMs / longest,
      'full view': typical(({ fullMs }) => fullMs),
      'final labels': typical(({ finalMs }) => finalMs),
      settled: typical(({ settledMs }) => settledMs),
      labels: typical(({ labels }) => labels),
    };
  });
}

try {
  for (const count of counts) {
    // The peer gets its best page, so that a slow spell of the machine does not flatter us.
    let peerMs = Infinity;
    for (let load = 0; load < loadsFor(count); load++) {
      peerMs = Math.min(peerMs, ...(await inNewPage([['timePeer', count]])));
    }
    const rows = [];
    for (const placement of placements) rows.push(...(await rowsOf(count, placement, peerMs)));
    const scene = `${count.toLocaleString('en')} nodes in Chromium ${browser.version()}`;
    table(`Frames of ${scene}, where rbush takes ${peerMs.toPrecision(3)} (ms)`, rows);
  }
} finally {
  await browser.close();
  server.close();
}
