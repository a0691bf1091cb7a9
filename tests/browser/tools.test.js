// The demo pages of the placer, the overlap tools and spread, judged by what they draw.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startSite } from '../support/browser.js';
import { findByAllPairs } from '../support/overlaps.js';

const site = await startSite(['tools/placer', 'tools/overlaps', 'tools/spread']);
after(() => site.close());

/** Runs in the page: `window.drawn` becomes the ink of each text since the canvas was cleared. */
function recordText() {
  const prototype = CanvasRenderingContext2D.prototype;
  const { clearRect, fillText } = prototype;
  prototype.clearRect = function (...area) {
    window.drawn = [];
    clearRect.apply(this, area);
  };
  prototype.fillText = function (text, x, y) {
    const { width, actualBoundingBoxAscent: up, actualBoundingBoxDescent } = this.measureText(text);
    window.drawn.push({ text, x, y: y - up, width, height: up + actualBoundingBoxDescent });
    fillText.call(this, text, x, y);
  };
}

async function openTool(context, name) {
  const { page, problems } = await site.open(`tools/${name}/`);
  context.after(() => page.close());
  await page.waitForFunction(() => /[1-9]/.test(document.querySelector('output').value));
  await page.evaluate(recordText);
  return { page, problems };
}

/** The texts of the first picture drawn after `act`. */
async function drawnAfter(page, act) {
  await page.evaluate(() => delete window.drawn);
  await act();
  await page.waitForFunction(() => window.drawn?.length > 0);
  return page.evaluate(() => window.drawn);
}

test('file names never overlap, and zooming out caps them', async (context) => {
  const { page, problems } = await openTool(context, 'placer');
  const nextFrame = () => drawnAfter(page, () => {});
  const names = await nextFrame();
  assert.ok(names.length > 30);
  assert.deepEqual(findByAllPairs(names), []);

  await page.fill('[name=zoom]', '0.15');
  assert.ok((await nextFrame()).length <= 15);
  await page.uncheck('[name=declutter]');
  assert.ok(findByAllPairs(await nextFrame()).length > 0);
  assert.deepEqual(problems, []);
});

test('city names never overlap, by either method and after zooming', async (context) => {
  const { page, problems } = await openTool(context, 'overlaps');
  const choose = (name, value) =>
    drawnAfter(page, () => page.selectOption(`[name=${name}]`, value));
  const world = await choose('search', 'sweep');
  assert.ok(world.some(({ text }) => text === 'Shanghai'));
  assert.deepEqual(findByAllPairs(world), []);
  assert.deepEqual(await choose('search', 'grid'), world);

  await page.mouse.move(470, 230);
  const closer = await drawnAfter(page, () => page.mouse.wheel(0, -1200));
  assert.ok(closer.some(({ text }) => !world.some((name) => name.text === text)));
  assert.deepEqual(findByAllPairs(closer), []);

  assert.ok(findByAllPairs(await choose('mode', 'find')).length > 0);
  assert.match(await page.textContent('output'), /^[1-9]\d* pairs overlap/);
  assert.deepEqual(problems, []);
});

test('price labels stay apart when a level is dragged among them', async (context) => {
  const { page, problems } = await openTool(context, 'spread');
  const labels = () =>
    page.$$eval('.level g:not([display]) rect', (rects) =>
      rects.map((rect) => rect.getBoundingClientRect().toJSON()),
    );
  const [entry, stop] = await labels();
  await page.mouse.move(stop.x + 20, stop.y + 10);
  await page.mouse.down();
  await page.mouse.move(stop.x + 20, entry.y + 10, { steps: 3 });
  await page.mouse.up();
  await page.waitForSelector('[aria-label="Stop loss"]:not([aria-valuenow^="94"])');

  for (const way of ['distance', 'squares', 'longest', 'relax', 'none']) {
    await page.selectOption('[name=way]', way);
    assert.equal(findByAllPairs(await labels()).length > 0, way === 'none');
  }
  await page.selectOption('[name=way]', 'distance');
  await page.fill('[name=gap]', '40');
  assert.ok((await labels()).length < 11);
  assert.deepEqual(problems, []);
});
