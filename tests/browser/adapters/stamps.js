// The cache of painted labels: a copy equals the text, and the cache stays small.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertDrawn, load, look, openPage } from './driver.js';

/** Runs in the page: CanvasLabels on a canvas of its own, with a count of what it makes and copies. */
async function setUp() {
  await start('canvas', { nodes: [] });
  const Labels = host.labels.constructor;
  window.makeRig = (options, attributes) => {
    const canvas = Object.assign(document.createElement('canvas'), {
      width: 480 * devicePixelRatio,
      height: 360 * devicePixelRatio,
    });
    const context = canvas.getContext('2d', attributes);
    const labels = new Labels({ fadeMs: 0, frameBudget: Infinity, ...options });
    const rig = { labels, pages: new Set(), copies: 0 };
    context.drawImage = (page, ...rest) => {
      rig.pages.add(page);
      rig.copies++;
      CanvasRenderingContext2D.prototype.drawImage.call(context, page, ...rest);
    };
    rig.draw = (x = 0) => {
      rig.copies = 0;
      context.fillStyle = '#c8d8e8';
      context.fillRect(0, 0, canvas.width, canvas.height);
      labels.draw(context, { width: 480, height: 360, x, y: x / 2 });
    };
    rig.pixels = () => context.getImageData(0, 0, canvas.width, canvas.height).data;
    return rig;
  };
}

const TEXTS = [
  'Illinois mill',
  'fjord Wharf',
  'two\nshort lines',
  'Ẫ̂̃̄g̣̤̥̰ marks',
  'שלום (1)',
  'مدينة',
  '東京都庁',
  '🙂 smile',
  '_',
];
const LOOKS = [
  {},
  { font: 'italic bold 22px serif', padding: 0, halo: 'yellow' },
  { background: 'rgb(0 0 255 / 50%)', color: 'white' },
];

for (const ratio of [1, 1.5, 2]) {
  test(`at pixel ratio ${ratio}, a copy has the pixels of the text through a slow pan`, async (t) => {
    const page = await openPage(t, ratio);
    await page.evaluate(setUp);
    const frames = await page.evaluate(
      ([texts, looks]) => {
        const nodes = texts.map((id, i) => ({
          id,
          x: 80.3 + 150.2 * (i % 3),
          y: 50.6 + 100.1 * Math.floor(i / 3),
        }));
        return looks.flatMap((look) => {
          const options = { ...look, maxLines: 2, anchors: ['bottom'] };
          const warm = makeRig(options);
          warm.labels.declutter.setNodes(nodes);
          warm.draw();
          const steps = [0, 0.2, 0.4, 0.6].map((x) => {
            // A new adapter's first frame is painted as text.
            const cold = makeRig(options);
            cold.labels.declutter.setNodes(nodes);
            for (const rig of [cold, warm]) rig.draw(x);
            const [text, copy] = [cold.pixels(), warm.pixels()];
            const error = text.reduce((most, v, i) => Math.max(most, Math.abs(v - copy[i])), 0);
            cold.labels.destroy();
            return { error, copies: [cold.copies, warm.copies] };
          });
          warm.labels.destroy();
          return steps;
        });
      },
      [TEXTS, LOOKS],
    );
    for (const { error, copies } of frames) {
      assert.deepEqual(copies, [0, TEXTS.length]);
      assert.ok(error <= 3, `a colour is off by ${error} of 255`);
    }
  });
}

test('text that would be worse as a copy is painted as text', async (t) => {
  const page = await openPage(t);
  await page.evaluate(setUp);
  const results = await page.evaluate(() => {
    let red = 0;
    const rigs = {
      usual: makeRig({}),
      opaque: makeRig({}, { alpha: false }),
      changing: makeRig({ color: () => `rgb(${red++} 0 0)` }),
      huge: makeRig({ font: '150px serif' }),
    };
    return Object.entries(rigs).map(([name, rig]) => {
      rig.labels.declutter.setNodes([{ id: 'Ada', x: 240, y: 100 }]);
      for (let frame = 0; frame < 5; frame++) rig.draw();
      const { count } = rig.labels.layout;
      rig.labels.destroy();
      return `${name}: ${rig.copies} of ${count}`;
    });
  });
  assert.deepEqual(results, [
    'usual: 1 of 1',
    'opaque: 0 of 1',
    'changing: 0 of 1',
    'huge: 0 of 1',
  ]);
});

test('the oldest pages are freed as new texts come', async (t) => {
  const page = await openPage(t);
  await page.evaluate(setUp);
  const made = await page.evaluate(() => {
    window.rig = makeRig({ font: '30px sans-serif', background: 'blue' });
    for (let round = 0; round < 200; round++) {
      const nodes = [0, 1, 2, 3].map((i) => ({ id: `Round ${round}, ${i}`, x: 240, y: 80 * i }));
      rig.labels.declutter.setNodes(nodes);
      for (let frame = 0; frame < 3; frame++) rig.draw();
    }
    window.pages = Array.from(rig.pages, (canvas) => new WeakRef(canvas));
    rig.pages.clear();
    return pages.length;
  });
  const countKept = async () => {
    await page.evaluate(() => rig.pixels().length);
    await page.requestGC();
    return page.evaluate(() => pages.filter((canvas) => canvas.deref()).length);
  };
  const kept = await countKept();
  assert.ok(made > 100 && kept > 0 && kept < 32, `${kept} of ${made} pages are kept`);
  await page.evaluate(() => rig.labels.destroy());
  assert.equal(await countKept(), 0);
});

test('pixi: frees the textures of old texts, and paints again those that still show', async (t) => {
  const page = await openPage(t);
  await load(page, 'pixi', { nodes: [{ id: 'Ada', x: 240, y: 100 }] });
  const { made, kept } = await page.evaluate(() => {
    const [label] = host.labels.layout;
    const sources = new Set();
    const spritesIn = (at) =>
      at.texture?.frame && at.anchor ? [at] : at.children.flatMap(spritesIn);
    for (let round = 0; round < 60; round++) {
      const text = `Round ${round}`;
      host.labels.show([label, { ...label, text, lines: [text], width: 400, height: 120 }]);
      host.app.render();
      for (const { texture } of spritesIn(host.labels.container)) sources.add(texture.source);
    }
    return { made: sources.size, kept: [...sources].filter((own) => !own.destroyed).length };
  });
  assert.ok(made >= 60 && kept < 32, `${kept} of ${made} textures are kept`);
  assertDrawn(await look(page, () => host.labels.show(null)));
});
