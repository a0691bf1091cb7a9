// An overlay in pages that are laid out in many ways.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { seeded } from '../../support/random.js';
import { load, look, openPage, settle } from './driver.js';

const nodes = [
  { id: 'Ada', x: 40, y: 20 },
  { id: 'Edsger', x: 120, y: 80 },
  { id: 'Grace', x: 200, y: 135 },
];

const PLACES = [
  '',
  'margin: 21.5px 0 0 33.25px',
  'position: absolute; left: 70px; top: 60px',
  'position: absolute; left: 50%; top: 170px; transform: translate(-50%, -50%)',
  'position: fixed; right: 30px; bottom: 40px',
  'position: sticky; top: 10px',
  'float: right',
  'display: block; margin: 30px auto',
];
const LOOKS = [
  '',
  'border: solid white; border-width: 3px 0 0 11px',
  'transform: scale(1.25); transform-origin: 0 0',
  'rotate: 20deg',
  'scale: 0.8 1.1; translate: 15px 9px',
  'z-index: 7',
  'zoom: 1.2',
];
const ANCESTORS = [
  '',
  'position: relative; left: 25px; border: 9px solid white',
  'padding: 40px 0 0 50px',
  'direction: rtl',
  'writing-mode: vertical-rl',
  'display: flex; justify-content: center; align-items: center; gap: 30px; height: 300px',
  'display: grid; place-items: end; height: 280px',
  'text-align: center',
  'transform: rotate(-8deg) scale(0.9)',
  'overflow: auto; width: 200px; height: 150px; margin: 60px',
  'overflow: auto; width: 200px; height: 150px; margin: 60px; position: relative',
  'overflow: hidden; height: 130px',
  'position: fixed; inset: 20px',
];
const RULES = [
  '',
  'canvas { background: white; border: 4px solid white; padding: 7px; margin: 12px }',
  '* { box-sizing: border-box; margin: 0 } canvas, svg { display: block; max-width: 60% }',
  'canvas { width: 100% !important; height: 100% !important; top: 9px; left: 5px }',
  'canvas { box-shadow: 0 0 0 30px silver; border-radius: 1px; transition: all 100s }',
];

function layoutOf(seed) {
  const random = seeded(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  return {
    kind: pick(['canvas', 'svg', 'div']),
    own: `${pick(PLACES)}; ${pick(LOOKS)}`,
    ancestors: [pick(ANCESTORS), pick(ANCESTORS)],
    rules: pick(RULES),
    shadow: random() < 0.3,
  };
}

/** How many pixels of one picture have no like colour within a pixel of their place in the other. */
function strayPixels(one, other) {
  const isLike = (a, b) => a.every((value, i) => Math.abs(value - b[i]) < 140);
  let count = 0;
  for (let y = 1; y < one.height - 1; y++) {
    for (let x = 1; x < one.width - 1; x++) {
      const first = 4 * (y * one.width + x);
      if (one.data.readUInt32LE(first) === other.data.readUInt32LE(first)) continue;
      const own = one.at(x, y);
      const isNear = (dx) => [0, -1, 1].some((dy) => isLike(own, other.at(x + dx, y + dy)));
      if (![0, -1, 1].some(isNear)) count++;
    }
  }
  return count;
}

const pageSize = (page) =>
  page.evaluate(() => [
    document.documentElement.scrollWidth,
    document.documentElement.scrollHeight,
  ]);

test('in any page, an overlay shows what its host would if that drew the boxes itself', async (t) => {
  const page = await openPage(t);
  let pagesWithLabels = 0;
  // In the last two, a turned ancestor clips the host.
  const seeds = [...Array.from({ length: 30 }, (_, i) => i + 1), 130, 199];
  for (const seed of seeds) {
    const layout = layoutOf(seed);
    await load(page, 'overlay', { nodes, layout, options: { color: null } });
    // The host draws nothing after the scrolling.
    const ours = await look(page, () => {
      for (const scroller of host.scrollers) scroller.scrollBy(17, 23);
    });
    const size = await pageSize(page);
    const { picture } = await look(page, () => {
      for (const label of host.labels.layout) host.fill(label, 'blue');
      host.labels.destroy();
    });
    const stray = strayPixels(ours.picture, picture) + strayPixels(picture, ours.picture);
    const what = `seed ${seed}: ${JSON.stringify(layout)}`;
    assert.ok(stray < 30, `${stray} stray pixels for ${what}`);
    assert.deepEqual(size, await pageSize(page), what);
    if (picture.points('label').length > 500) pagesWithLabels++;
  }
  assert.ok(pagesWithLabels > 0.8 * seeds.length, `${pagesWithLabels} pages had labels in sight`);
});

const PLAIN = { kind: 'canvas', own: '', ancestors: [], rules: '' };

test('an idle overlay follows its element, also into another parent', async (t) => {
  const page = await openPage(t);
  await load(page, 'overlay', { nodes, layout: PLAIN });
  const gap = () =>
    page.evaluate(() => {
      const [a, b] = [host.element, host.labels.canvas].map((at) => at.getBoundingClientRect());
      return Math.hypot(a.x - b.x, a.y - b.y);
    });
  await settle(page, () => Object.assign(host.element.style, { left: '90px', top: '40px' }) && 0);
  assert.ok((await gap()) < 0.1);
  await settle(page, () => {
    const parent = document.body.appendChild(document.createElement('aside'));
    parent.style.cssText = 'position: absolute; left: 300px; top: 7px; scale: 0.5';
    host.labels.setOptions({ parent });
  });
  assert.equal(await page.locator('aside > .declutter-labels').count(), 1);
  assert.ok((await gap()) < 0.1);
  await assert.rejects(
    page.evaluate(() => host.labels.setOptions({ parent: '#map' })),
    /options\.parent is "#map"; expected an element/,
  );
});

test('an adapter that has nodes and draws no label says why, once', async (t) => {
  const page = await openPage(t);
  for (const [fields, cause] of [
    [{ x: NaN }, /no finite x and y/],
    [{ y: -5000 }, /outside the view/],
    [{ minZoom: 4 }, /outside the nodes' minZoom/],
  ]) {
    const warned = page.waitForEvent('console', (message) => /no labels/.test(message.text()));
    const own = nodes.map((node) => ({ ...node, ...fields }));
    await load(page, 'overlay', { nodes: own, layout: { ...PLAIN, kind: 'div' } });
    await warned;
    await settle(page, () => host.update('Ada', { radius: 2 }));
    const reports = page.reports.splice(0);
    assert.equal(reports.length, 1);
    assert.match(reports[0], cause);
  }
});
