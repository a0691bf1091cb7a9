// What an adapter adds to a hover, a selection or a change to one node, at 50,000 nodes in Chromium.
// Words choose among sigma4, sigma3 and cytoscape.
//
// A change's time is the main thread's, for the call and the frame after it. Labels fade in later
// frames, and the longest of those is given too. Bare sigma draws its own labels, and bare Cytoscape
// none, as 50,000 would take it seconds.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildPages } from '../../scripts/pages.js';
import { root } from '../../scripts/run.js';
import { ISOLATED, serve } from '../../scripts/serve.js';
import { launchChromium } from '../../tests/support/browser.js';
import { median, table } from '../timing.js';

/** @import { Measure } from '../hosts/main.js' */

const [NODES, ROUNDS] = [50_000, 20];
const words = process.argv.slice(2);
const names = ['sigma4', 'sigma3', 'cytoscape'].filter(
  (name) => words.length === 0 || words.includes(name),
);

const folder = mkdtempSync(join(tmpdir(), 'declutter-bench-'));
await buildPages(['hosts'], folder, join(root, 'bench'));
const [server, browser] = await Promise.all([
  serve(folder, { headers: ISOLATED }),
  launchChromium(),
]);
try {
  const rows = [];
  for (const host of names) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(`${server.url}hosts/`);
    /** @type {Awaited<ReturnType<Measure>>} */
    const { times, shown } = await page.evaluate(`measure('${host}', ${NODES}, ${ROUNDS})`);
    await page.close();
    for (const [change, [bare, labelled]] of Object.entries(times)) {
      const [before, after] = [median(bare.first), median(labelled.first)];
      rows.push({
        host,
        change,
        labels: shown,
        'bare, ms': before,
        'with the adapter, ms': after,
        ratio: after / before,
        'longest later frame: bare, ms': median(bare.later),
        'with the adapter': median(labelled.later),
      });
    }
  }
  table(
    `One change among 50,000 nodes in Chromium ${browser.version()}, 1280 × 800: medians`,
    rows,
  );
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}
