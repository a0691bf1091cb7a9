// Runs the manual's blocks that are marked `test: browser`, as they stand, in Chromium.

import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pages } from '../docs/markdown.js';
import { emptyFolder } from '../docs/workspace.js';
import { openCleanly, startSite } from '../support/browser.js';
import { Picture } from './adapters/picture.js';

const unused = new Set(pages.flatMap(({ blocks }) => blocks.filter(({ browser }) => browser)));

/** The code of the blocks under a heading. */
function blocksOf(heading) {
  const own = [...unused].filter(({ section }) => section === heading);
  for (const block of own) unused.delete(block);
  return own.map(({ code }) => code);
}

const [html, start] = blocksOf('getting-started');
const [fewer, more] = blocksOf('too-many-or-too-few-labels');
const [hover] = blocksOf('hover-and-click');
const [draw, loop] = blocksOf('draw-the-labels-myself');
const [png] = blocksOf('export-an-image');
const [react, vue] = blocksOf('react-and-vue');

const exposing = (code, names) => `${code}\nObject.assign(window, { ${names} });`;
const afterStart = (code) => ({ 'main.js': exposing(start + code, 'labels, nodes') });

const SITES = {
  start: afterStart(''),
  fewer: afterStart(fewer),
  more: afterStart(more),
  hover: afterStart(hover),
  loop: { 'main.js': exposing(loop, 'labels, view'), 'draw.js': draw },
  png: {
    'main.js': exposing(
      `import { Declutter, init } from 'declutter-wasm/labels';\n${png}`,
      'Declutter, init, toPng',
    ),
    'draw.js': draw,
  },
  react: {
    'main.tsx': `import { StrictMode } from 'react';
      import { createRoot } from 'react-dom/client';
      import { Graph } from './graph.jsx';
      const root = createRoot(document.body);
      window.show = (nodes) => root.render(nodes && <StrictMode><Graph nodes={nodes} /></StrictMode>);`,
    'graph.jsx': react,
  },
  // This calls the directive's hooks as Vue does, which is not among the dependencies.
  vue: {
    'main.js': `${vue}
      const svg = document.querySelector('svg');
      svg.innerHTML = '<g></g>';
      const group = svg.firstChild;
      window.show = (value) => vLabels[!value ? 'unmounted' : group.labels ? 'updated' : 'mounted'](
        group, { value: value?.map((node) => new Proxy(node, {})) });`,
  },
};

let site;
before(async () => {
  const base = emptyFolder('browser');
  for (const [name, files] of Object.entries(SITES)) {
    mkdirSync(join(base, name));
    for (const [file, code] of Object.entries({ 'index.html': html, ...files })) {
      writeFileSync(join(base, name, file), code);
    }
  }
  site = await startSite(Object.keys(SITES), base);
});
after(() => site.close());

async function open(t, name) {
  const page = await openCleanly(t, site, `${name}/`, { width: 820, height: 960 });
  page.setDefaultTimeout(120_000);
  return page;
}

/** The labels, once the simulation has stopped and they have settled. */
async function atRest(page) {
  await page.waitForFunction(() => window.labels?.layout?.settled && labels.layout.count > 0);
  return page.evaluate(() => Array.from(labels.layout, (label) => ({ ...label })));
}

/** The page's body has this margin. */
const MARGIN = 8;

/** How many pixels of a rectangle are as dark as only text, leaders and rings are. */
function inkIn(picture, { x, y, width, height }, [left, top] = [MARGIN, MARGIN]) {
  let count = 0;
  for (let i = Math.ceil(left + x); i < left + x + width; i++) {
    for (let j = Math.ceil(top + y); j < top + y + height; j++) {
      count += Math.max(...picture.at(i, j)) < 150;
    }
  }
  return count;
}

test('every block that is marked for the browser runs here', () => {
  assert.deepEqual([...unused], []);
});

test('the first page paints labels, and its options give fewer or more', async (t) => {
  const tabs = await Promise.all(['start', 'fewer', 'more'].map((name) => open(t, name)));
  const [usual, few, many] = await Promise.all(tabs.map(atRest));
  const picture = await Picture.of(tabs[0]);
  assert.ok(usual.length > 30 && usual.length < 200, `${usual.length} labels`);
  for (const label of usual) assert.ok(inkIn(picture, label) > 20, `${label.text} is painted`);
  assert.equal(few.length, 12);
  assert.ok(many.length > 1.2 * usual.length, `${many.length} against ${usual.length}`);
});

test('pointing at a node shows its label, and a click on a label selects it', async (t) => {
  const page = await open(t, 'hover');
  const shown = await atRest(page);
  const forced = (ids) =>
    page.waitForFunction(
      (ids) =>
        `${[...labels.layout].filter(({ forced }) => forced).map(({ id }) => id)}` === `${ids}`,
      ids,
    );
  const [first] = shown;
  await page.mouse.click(MARGIN + first.x + first.width / 2, MARGIN + first.y + 2);
  await page.mouse.move(810, 900);
  await forced([first.id]);
  await page.mouse.click(MARGIN + 1, MARGIN + 1);
  await forced([]);

  const hidden = await page.evaluate(() =>
    nodes.findLast(({ id }) => labels.declutter.explain(id).reason === 'blocked'),
  );
  await page.mouse.move(MARGIN + hidden.x, MARGIN + hidden.y);
  await page.waitForSelector(`.forced[data-id="${hidden.id}"] text[fill="crimson"]`);
});

test('the drawing loop paints both labels', async (t) => {
  const page = await open(t, 'loop');
  await page.waitForFunction(() => {
    const shown = ['Earth', 'The full Moon'].map((id) => window.labels?.explain(id));
    const context = document.querySelector('canvas')?.getContext('2d');
    return shown.every((own) => {
      if (own?.reason !== 'shown') return false;
      const { x, y, width, height } = own.label;
      const { data } = context.getImageData(x, y, width, height);
      return data.filter((red, i) => i % 4 === 0 && red < 100 && data[i + 3] > 200).length > 20;
    });
  });
});

test('the exported image has lines, turned text, leaders and markers in their places', async (t) => {
  const page = await open(t, 'png');
  await page.waitForFunction(() => window.toPng);
  const { lines, turned, led, marked } = await page.evaluate(async () => {
    await init();
    const accessors = { angle: 'angle', labelOffset: 'labelOffset' };
    const engine = new Declutter({
      placement: 'clear',
      anchors: ['right'],
      maxLines: 2,
      align: 'auto',
      accessors,
    });
    engine.setNodes([
      { id: 'lines', label: 'MMMMMMMM\nMM', x: 20, y: 30 },
      { id: 'turned', label: 'MMMMMMMM', x: 200, y: 30, angle: Math.PI / 2 },
      { id: 'led', x: 20, y: 200.5, labelOffset: [120, 0] },
      { id: 'marked', x: 280, y: 200, radius: 6, priority: 2 },
      { id: 'rival', label: '', x: 300, y: 209 },
    ]);
    const view = { width: 400, height: 300 };
    const image = new Image(400, 300);
    image.src = URL.createObjectURL(await toPng(engine.place(view), view, () => {}));
    await image.decode();
    document.body.replaceChildren(image);
    return Object.fromEntries(Array.from(engine.place(view), (label) => [label.id, { ...label }]));
  });
  const picture = await Picture.of(page);
  const lastLine = { y: lines.y + lines.height / 2, width: 30, height: lines.height / 2 };
  assert.ok(inkIn(picture, { ...lastLine, x: lines.x }) > 20);
  assert.equal(inkIn(picture, { ...lastLine, x: lines.x + 30 }), 0);
  assert.ok(inkIn(picture, { x: 190, y: 90, width: 20, height: 20 }) > 20);
  assert.equal(inkIn(picture, { ...turned, width: 20 }), 0);
  assert.ok(led.leader && inkIn(picture, { x: 40, y: 198, width: 50, height: 5 }) > 40);
  assert.ok(marked.marker && inkIn(picture, { x: 270, y: 190, width: 10, height: 20 }) > 8);
});

for (const name of ['react', 'vue']) {
  test(`in ${name}, labels follow the nodes and go with the element`, async (t) => {
    const page = await open(t, name);
    await page.waitForFunction(() => window.show);
    for (const ids of [['Ada'], ['Alan', 'Grace'], null]) {
      const nodes = ids?.map((id, i) => ({ id, x: 100 + 200 * i, y: 100, radius: 5 }));
      await page.evaluate((nodes) => show(nodes), nodes);
      await page.waitForFunction(
        (expected) => {
          const texts = document.querySelectorAll('[data-id]:not([opacity]) text');
          return `${Array.from(texts, ({ textContent }) => textContent).sort()}` === expected;
        },
        `${ids ?? ''}`,
      );
    }
    assert.equal(await page.locator('.declutter-labels').count(), 0);
  });
}
