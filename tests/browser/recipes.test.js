// The manual's recipes, each against its real host.

import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { openCleanly, startSite } from '../support/browser.js';
import { Picture } from './adapters/picture.js';
import { RECIPES } from './recipes.js';

let site;
before(async () => {
  site = await startSite(RECIPES);
});
after(() => site.close());

async function open(t, path) {
  const page = await openCleanly(t, site, `${path}/`, { width: 800, height: 560 });
  page.setDefaultTimeout(60_000);
  await page.evaluate(async () => {
    window.example = await import(new URL('main.js', location).href);
  });
  return page;
}

/** The nodes' labels in the page's pixels, with a screenshot taken while they were at rest. */
async function look(page) {
  for (;;) {
    await page.waitForFunction(() => {
      window.seen = example.labels?.layout;
      return seen?.settled && seen.count > 0;
    });
    const picture = await Picture.of(page);
    const labels = await page.evaluate(() => {
      const { layout, canvas } = example.labels;
      const { left, top } = canvas.getBoundingClientRect();
      const own = [...layout].filter(({ kind }) => kind === 'node');
      const isSame = `${layout.x}` === `${seen.x}`;
      return isSame && own.map((label) => ({ ...label, x: label.x + left, y: label.y + top }));
    });
    if (labels) return { labels, picture };
  }
}

/** Nodes and text are bright in every example, and all else is dark. */
const isBright = (picture, x, y) => Math.max(...picture.at(Math.floor(x), Math.floor(y))) > 150;

/** The labels' text is on the screen, and each that is at a side of its node has the node there. */
function assertOnNodes({ labels, picture }) {
  // The offset is 2 pixels, and no node's radius is under 2.
  const insides = labels.flatMap(({ anchor, x, y, width, height }) => {
    const inside = {
      bottom: [x + width / 2, y - 5],
      top: [x + width / 2, y + height + 5],
      right: [x - 5, y + height / 2],
      left: [x + width + 5, y + height / 2],
    }[anchor];
    return inside ? [inside] : [];
  });
  const onNodes = insides.filter(([x, y]) => isBright(picture, x, y)).length;
  assert.ok(
    onNodes >= 8 && onNodes >= 0.85 * insides.length,
    `${onNodes} of ${insides.length} are at a node`,
  );
  const hasText = ({ x, y, width, height }) =>
    Array.from({ length: width }, (_, i) => isBright(picture, x + i, y + height / 2 + 1)).some(
      Boolean,
    );
  const written = labels.filter(hasText).length;
  assert.ok(written >= 0.95 * labels.length, `${written} of ${labels.length} have text`);
}

for (const path of RECIPES) {
  test(`${path}: labels are at their nodes, before and after the camera moves`, async (t) => {
    const page = await open(t, path);
    const first = await look(page);
    assertOnNodes(first);
    await page.mouse.move(40, 500);
    await page.mouse.down();
    await page.mouse.move(110, 480, { steps: 2 });
    // A pause, so that the release is no fling.
    await page.waitForTimeout(200);
    await page.mouse.up();
    await page.mouse.move(400, 280);
    await page.mouse.wheel(0, -120);
    // The host may glide on, and its picture may be a frame ahead of the labels that were read.
    for (const deadline = Date.now() + 60_000; ; ) {
      const moved = await look(page);
      try {
        assert.notDeepEqual(moved.labels, first.labels);
        return assertOnNodes(moved);
      } catch (error) {
        if (Date.now() > deadline) throw error;
      }
    }
  });
}

test('examples/leaflet: a popup covers the labels, and without a parent they are still over the tiles', async (t) => {
  const page = await open(t, 'examples/leaflet');
  const { labels } = await look(page);
  const { x, y, width } = labels.find((label) => label.anchor === 'bottom' && label.y > 250);
  await page.mouse.click(x + width / 2, y - 6);
  await page.waitForSelector('.leaflet-popup');
  const layers = await page.evaluate(() => {
    const { x, y, width, height } = document
      .querySelector('.leaflet-popup')
      .getBoundingClientRect();
    example.labels.canvas.style.pointerEvents = 'auto';
    const stack = document.elementsFromPoint(x + width / 2, y + height / 2);
    return stack.flatMap(
      ({ className }) =>
        /leaflet-popup$|leaflet-popup |declutter/.exec(className)?.[0].trim() ?? [],
    );
  });
  assert.deepEqual(layers, ['leaflet-popup', 'declutter']);
  await page.click('.leaflet-popup-close-button');
  await page.waitForSelector('.leaflet-popup', { state: 'detached' });
  await page.evaluate(() => example.labels.setOptions({ parent: undefined }));
  await page.waitForSelector('main + .declutter-labels');
  assertOnNodes(await look(page));
});
