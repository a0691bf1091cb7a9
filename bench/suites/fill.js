// How soon the picture is full: the labels that `frame` shows, over those of `place`, in real time on a
// cold page with default options. The events are loading, a jump of the camera from Europe to the whole
// map, and lifting a filter that hid the map's eastern half.
//
// Words choose sizes, frames a second, events and `plain`. Each row is a new page, of about two seconds.

import { join } from 'node:path';
import { root } from '../../scripts/run.js';
import { startSite } from '../../tests/support/browser.js';
import { choose } from '../choose.js';
import { table } from '../timing.js';

const { counts, rates, events, placements } = choose({
  counts: [300, 2000, 20000, 100000],
  rates: [60, 10],
  events: ['load', 'jump', 'filter'],
  placements: ['clear', 'plain'],
});
const [placement] = placements;
const times = [500, 1000];

const site = await startSite(['fill'], join(root, 'bench'));
const rows = [];
try {
  for (const count of counts) {
    for (const [rate, event] of rates.flatMap((rate) => events.map((event) => [rate, event]))) {
      const { page } = await site.open('fill/', { viewport: { width: 1280, height: 800 } });
      const trial = JSON.stringify([{ count, rate, event, times }, { placement }]);
      const shares = /** @type {number[]} */ (await page.evaluate(`measureFill(...${trial})`));
      await page.close();
      const [first, half, whole] = shares.map((share) => Math.round(100 * share));
      rows.push({
        nodes: count,
        'frames a second': rate,
        event,
        'first frame': first,
        'after 0.5 s': half,
        'after 1 s': whole,
      });
    }
  }
} finally {
  await site.close();
}
table(`Fill under '${placement}' (%)`, rows);
