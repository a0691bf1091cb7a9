// What only one adapter does, and the example pages.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { demoPages } from '../../scripts/pages.js';
import { startSite } from '../support/browser.js';
import {
  assertDrawn,
  assertNear,
  assertUnderNodes,
  look,
  openPage,
  show,
} from './pages/adapters/driver.js';

const nodes = [
  { id: 'Ada', x: 200, y: 150 },
  { id: 'Grace', x: 290, y: 200 },
];

test('only the pixi entry loads its host', async () => {
  for (const name of ['canvas', 'sigma', 'cytoscape']) {
    const entryPoints = [fileURLToPath(new URL(`../../js/adapters/${name}.js`, import.meta.url))];
    const { metafile } = await build({ entryPoints, bundle: true, write: false, metafile: true });
    assert.deepEqual(
      Object.keys(metafile.inputs).filter((path) => /node_modules/.test(path)),
      [],
    );
    assert.equal(Object.keys(await import(`declutter-wasm/${name}`)).length, 1);
  }
});

test('a bad option is named, and changes nothing', async (t) => {
  const page = await openPage(t);
  await show(page, 'canvas', { nodes });
  const set = (options) => page.evaluate((options) => host.labels.setOptions(options), options);
  await assert.rejects(set({ color: 0xff0000 }), /options\.color is 16711680; expected a CSS/);
  await assert.rejects(set({ redraw: true }), /options\.redraw is true; expected a function/);
  await assert.rejects(set({ background: 'black', margin: -1 }), /options\.margin is -1/);
  assertDrawn(await look(page, () => void host.zoomTo(1.5, 240, 180)));
});

test('canvas: draws in a view that is given, and leaves the context alone', async (t) => {
  const page = await openPage(t, 2);
  await show(page, 'canvas', { nodes });
  const seen = await look(page, () => {
    const { context, labels } = host;
    const state = () => `${context.getTransform()} ${context.font} ${context.fillStyle}`;
    const redraw = () => {
      context.reset();
      context.rotate(1);
      const before = state();
      labels.draw(context, { width: innerWidth, height: innerHeight, x: -100, y: 0, scale: 1 });
      if (state() !== before) throw new Error('the context changed');
    };
    labels.setOptions({ redraw });
  });
  assertDrawn(seen);
  assertNear(seen.picture.patches('label')[0].centreX, 100, 1, "the middle of Ada's label");
});

test('pixi: stays upright and in pixels under a turned world and a scaled stage', async (t) => {
  const page = await openPage(t);
  await show(page, 'pixi', { nodes });
  const seen = await look(page, () => {
    host.viewport.rotation = 0.15;
    host.app.stage.scale.set(1.2);
    host.app.render();
  });
  assertDrawn(seen);
  assertUnderNodes(seen, 2);
});

test('pixi: shows thousands of given labels, reuses its sprites, and goes back', async (t) => {
  const page = await openPage(t);
  await show(page, 'pixi', { nodes });
  const sprites = [];
  for (const round of [1, 2, 3, 4]) {
    const count = (round) => {
      const [model] = host.labels.layout;
      const at = (i) => ({ x: 40 + ((i * 7) % 350), y: 40 + ((i * 13) % 250) });
      const label = (_, i) => ({
        ...model,
        ...at(i),
        text: `${round}${i}`,
        lines: [`${round}${i}`],
      });
      host.labels.show(Array.from({ length: 2000 }, label));
      host.app.render();
      return host.labels.container.children[0].children.length;
    };
    sprites.push(await page.evaluate(count, round));
  }
  assert.equal(new Set(sprites).size, 1);
  const { picture } = await look(page);
  assert.ok(picture.points('label').length > 350 * 250);
  assertDrawn(await look(page, () => host.labels.show(null)));
});

test('pixi: ends with its application', async (t) => {
  const page = await openPage(t);
  await show(page, 'pixi', { nodes });
  await look(page, () => {
    host.select('Ada');
    host.app.destroy(true);
  });
  await assert.rejects(
    page.evaluate(() => host.select('Ada')),
    /disposed/,
  );
});

for (const name of ['sigma 3', 'sigma 4']) {
  test(`${name}: follows a turned camera, sizes in graph units, and a new graph`, async (t) => {
    const page = await openPage(t);
    await show(page, name, { nodes });
    const turned = await look(page, () => {
      host.sigma.setSettings({ itemSizesReference: 'positions', stagePadding: 30 });
      host.sigma.getCamera().setState({ x: 0.55, y: 0.48, ratio: 0.6, angle: 0.7 });
    });
    assertUnderNodes(turned, 2);
    const replaced = await look(page, () => {
      const graph = host.graph.copy();
      graph.dropNode('Ada');
      host.sigma.setGraph(graph);
    });
    assert.deepEqual(replaced.ids, ['Grace']);
    const refreshed = await look(page, () => {
      host.sigma.getGraph().getNodeAttributes('Grace').label = 'Hopper';
      host.sigma.getCamera().setState({ x: 0.56 });
      host.sigma.refresh({ partialGraph: { nodes: ['Grace'] }, skipIndexation: true });
    });
    assert.equal(refreshed.labels[0].text, 'Hopper');
  });
}

test('cytoscape: follows a new style sheet, and leaves a parent its label', async (t) => {
  const page = await openPage(t);
  await show(page, 'cytoscape', { nodes, plain: true });
  const { labels, picture } = await look(page, () => {
    const style = { label: 'data(id)', color: 'red', 'text-transform': 'uppercase' };
    const box = { 'text-background-color': 'blue', 'text-background-opacity': 1 };
    host.cy.style([
      { selector: 'node', style: { ...style, ...box, 'background-color': 'lime' } },
      { selector: '#Grace', style: { 'text-opacity': 0 } },
    ]);
  });
  assert.deepEqual(
    labels.map(({ text }) => text),
    ['ADA'],
  );
  assertDrawn({ labels, picture });

  const nested = await look(page, () => {
    host.cy.add({ data: { id: 'Parent' } });
    host.cy.$id('Grace').move({ parent: 'Parent' });
  });
  assert.deepEqual(nested.ids, ['Ada']);
  assert.equal(nested.picture.patches('label').length, 2);
});

test('an idle overlay is painted again when the pixel ratio changes', async (t) => {
  const page = await openPage(t);
  await show(page, 'cytoscape', { nodes });
  const session = await page.context().newCDPSession(page);
  const metrics = { ...page.viewportSize(), deviceScaleFactor: 2, mobile: false };
  await session.send('Emulation.setDeviceMetricsOverride', metrics);
  // Emulating a ratio does not make Chromium evaluate media queries again, but this does.
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.waitForFunction(() => host.labels.canvas.width === 2 * innerWidth);
});

test('every example draws its labels', async (t) => {
  const pages = demoPages().filter((page) => page.startsWith('examples'));
  const site = await startSite(pages);
  t.after(() => site.close());
  assert.equal(pages.length, 6);
  for (const path of pages) {
    const { page, problems } = await site.open(`${path}/data.json`);
    await page.addInitScript(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
        // Only the adapters write in this colour.
        if (this.fillStyle === '#e6edf3') window.written = new Set(window.written).add(text);
        fillText.call(this, text, ...rest);
      };
    });
    await page.goto(new URL('.', page.url()).href);
    await page.waitForFunction(() => window.written?.size > 25);
    assert.deepEqual(problems, [], path);
    await page.close();
  }
});
