// What only one adapter does, among those for hosts that draw no labels of their own.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { seeded } from '../../support/random.js';
import {
  assertDrawn,
  assertNear,
  assertUnderNodes,
  load,
  look,
  openPage,
  settle,
  show,
} from './driver.js';

const nodes = [
  { id: 'Ada', x: 200, y: 150 },
  { id: 'Grace', x: 290, y: 200 },
];

test('only the pixi entry loads its host', async () => {
  for (const name of ['canvas', 'sigma', 'cytoscape', 'svg', 'force-graph', 'three', 'overlay']) {
    const entryPoints = [
      fileURLToPath(new URL(`../../../js/adapters/${name}.js`, import.meta.url)),
    ];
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

test('pixi: a node pushed to the array that setPositions is given gets a label', async (t) => {
  const page = await openPage(t);
  await show(page, 'pixi', { nodes });
  const { ids } = await settle(page, () => {
    host.nodes.push({ id: 'Edsger', x: 100, y: 60 });
    host.labels.declutter.setPositions(host.nodes);
  });
  assert.deepEqual(ids, ['Ada', 'Edsger', 'Grace']);
});

test("force-graph: follows the host's radii and visibility, and keeps its hook free", async (t) => {
  const page = await openPage(t);
  await show(page, 'force-graph', { nodes });
  const seen = await look(page, () => {
    window.calls = 0;
    host.graph.onRenderFramePost(() => calls++);
    host.graph.nodeRelSize(1.5).nodeVisibility(({ id }) => id === 'Ada');
    host.zoomTo(4, 200, 160);
  });
  assertUnderNodes(seen, 1);
  assert.ok(await page.evaluate(() => calls > 0));
  assert.ok(
    await page.evaluate(() => [...host.labels.layout][0].node === host.graph.graphData().nodes[0]),
  );
  await settle(page, () => host.kill());
  assert.equal(await page.locator('.declutter-labels').count(), 0);
});

test("force-graph: a loop's label is on the loop", async (t) => {
  const { labels, picture } = await show(await openPage(t), 'force-graph', {
    nodes: [{ id: 'Ada', x: 200, y: 250 }],
    edges: [{ source: 'Ada', target: 'Ada', label: 'Self', curvature: 3 }],
    options: { background: null, edgeAnchors: ['center'] },
  });
  const { x, y, width, height } = labels.find(({ kind }) => kind === 'edge');
  const [centreX, centreY] = [x + width / 2, y + height / 2];
  assert.ok(Math.hypot(centreX - 200, centreY - 250) > 60);
  assert.ok(picture.points('edge').some((at) => Math.hypot(at.x - centreX, at.y - centreY) < 20));
});

test('three: labels follow an orbiting perspective camera, but not behind it', async (t) => {
  const page = await openPage(t);
  const space = [
    { id: 'Near', x: -60, y: 60, z: 150, radius: 8 },
    { id: 'Far', x: 60, y: -60, z: -200, radius: 8 },
    { id: 'Behind', x: 0, y: 0, z: 700, radius: 8 },
  ];
  for (const seen of [
    await show(page, 'three', { nodes: space }),
    await look(page, () => host.orbit(0.4)),
  ]) {
    assert.deepEqual(seen.ids, ['Far', 'Near']);
    assertDrawn(seen);
    assertUnderNodes(seen, 2);
  }
});

test('svg: text stays text, takes its font and colour from CSS, and exports', async (t) => {
  const page = await openPage(t);
  const markup = '<b>Ada</b> & co';
  await page.addStyleTag({
    content: '.styled .node-label text { font: bold 20px serif; fill: red }',
  });
  await show(page, 'svg', { nodes: [{ ...nodes[0], label: markup }], plain: true });
  const { labels, picture } = await look(page, () => host.svg.classList.add('styled'));
  assert.equal(labels[0].fontSize, 20);
  assertNear(picture.bounds(picture.points('text')).width, labels[0].width - 4, 3, 'the width');
  const [selected, exported] = await page.evaluate(() => {
    getSelection().selectAllChildren(host.labels.element);
    const file = new XMLSerializer().serializeToString(host.svg);
    const text = new DOMParser()
      .parseFromString(file, 'image/svg+xml')
      .querySelector('[data-id] text');
    return [`${getSelection()}`.trim(), [text.textContent, text.style.fontSize]];
  });
  assert.equal(selected, markup);
  assert.deepEqual(exported, [markup, '20px']);
});

test('svg: labels move in the same frame as their nodes', async (t) => {
  const page = await openPage(t);
  await show(page, 'svg', { nodes });
  const middles = await page.evaluate(async () => {
    host.update('Ada', { x: 100 });
    host.zoomTo(1.5, 150, 150);
    await Promise.resolve();
    return ['circle', '[data-id=Ada] text'].map((selector) => {
      const { x, width } = document.querySelector(selector).getBoundingClientRect();
      return x + width / 2;
    });
  });
  assertNear(middles[1], middles[0], 1, "the middle of Ada's label");
});

test('an overlay covers its element wherever the page puts that', async (t) => {
  const page = await openPage(t);
  await show(page, 'force-graph', { nodes });
  const seen = await look(page, () => {
    document.querySelector('canvas').style.cssText +=
      'margin: 20px 0 0 30px; border: 5px solid white';
    host.zoomTo(1.1, 240, 180);
  });
  assertUnderNodes(seen, 2);
});

test('an idle overlay is painted again when the pixel ratio changes', async (t) => {
  const page = await openPage(t, 1.5);
  await show(page, 'cytoscape', { nodes });
  const session = await page.context().newCDPSession(page);
  const metrics = { ...page.viewportSize(), deviceScaleFactor: 3, mobile: false };
  await session.send('Emulation.setDeviceMetricsOverride', metrics);
  // Emulating a ratio does not make Chromium evaluate media queries again, but this does.
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.waitForFunction(() => host.labels.canvas.width === 3 * innerWidth);
});

test('an overlay that paints only what changed shows what a whole painting would', async (t) => {
  const page = await openPage(t, 1.5);
  const random = seeded(3);
  const crowd = Array.from({ length: 150 }, (_, i) => ({
    id: `Ågj ${i}`,
    x: 40 + 400 * random(),
    y: 30 + 300 * random(),
  }));
  const edges = crowd
    .slice(1, 30)
    .map(({ id }, i) => ({ source: id, target: crowd[i].id, label: 'to' }));
  const options = { leaders: true, font: 'italic 14px serif' };
  await load(page, 'force-graph', { nodes: crowd, edges, options, plain: true });
  const pixels = () => {
    const { canvas } = host.labels;
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    // Lines are smoothed a little differently under a clip.
    const differing = data.filter(
      (value, i) => i % 4 === 3 && Math.abs(value - window.kept?.[i]) > 64,
    );
    window.kept = data;
    return differing.length;
  };
  await page.evaluate(pixels);
  const { ids } = await settle(page);
  const hidden = crowd.filter(({ id }) => !ids.includes(id));
  for (const { id } of hidden.slice(0, 5)) await settle(page, (id) => host.select(id), id);
  assert.ok((await page.evaluate(pixels)) > 100);
  await settle(page, () => {
    // The same labels, on a canvas that was emptied.
    const { layout, declutter } = host.labels;
    declutter.frame = () => layout;
    declutter.remeasure();
  });
  assert.equal(await page.evaluate(pixels), 0);
});

test('idle labels follow a switch to a dark theme', async (t) => {
  const page = await openPage(t);
  await show(page, 'force-graph', { nodes, plain: true });
  const { labels, picture } = await look(page, () => {
    document.body.style.background = 'black';
  });
  const { x, y, width, height } = labels[0];
  const row = Array.from(
    { length: width },
    (_, i) => picture.at(Math.round(x + i), Math.round(y + height / 2))[0],
  );
  const light = row.filter((red) => red > 128).length;
  assert.ok(light > 2 && light < width / 2, `${light} light pixels of ${width}`);
});

test('sync goes on without the nodes that it cannot read', async (t) => {
  const page = await openPage(t);
  await show(page, 'pixi', { nodes });
  const { ids } = await settle(page, () => {
    const bad = [null, { id: 'Ada', x: 9, y: 9 }, { id: 'Flat', x: '1', y: 9 }];
    const all = [...host.nodes, ...bad, { id: 'Edsger', x: 100, y: 60 }];
    for (let frame = 0; frame < 3; frame++) host.labels.declutter.sync(all);
  });
  assert.deepEqual(ids, ['Ada', 'Edsger', 'Grace']);
  const causes = page.reports
    .splice(0)
    .map((report) => /is null|duplicate|is "1"/.exec(report)?.[0]);
  assert.deepEqual(causes.sort(), ['duplicate', 'is "1"', 'is null']);
});

test('a misspelt accessor gets one warning, and unchanged options read nothing again', async (t) => {
  const page = await openPage(t);
  await show(page, 'cytoscape', { nodes, options: { accessors: { label: 'titel' } } });
  await settle(page, () => host.add({ id: 'Edsger', x: 100, y: 60, radius: 6 }));
  assert.match(page.reports.splice(0).join('\n'), /^[^\n]*no node has the field "titel"[^\n]*$/);
  const readsAfter = async (change) => {
    await settle(page, change);
    return page.evaluate(() => reads.splice(0).length);
  };
  const count = () => {
    window.reads = [];
    host.labels.declutter.setOptions({ accessors: { priority: () => reads.push(1) && 1 } });
  };
  assert.equal(await readsAfter(count), 3);
  assert.equal(
    await readsAfter(() => host.labels.setOptions({ font: '14px sans-serif', margin: 2 })),
    0,
  );
  assert.equal(await readsAfter(() => host.labels.setOptions({})), 3);
});

test('canvas: takes a d3-zoom transform as its view', async (t) => {
  const page = await openPage(t);
  await show(page, 'canvas', { nodes });
  const seen = await look(page, () => {
    const { context, labels } = host;
    const draw = labels.draw.bind(labels, context);
    labels.draw = () => draw({ width: innerWidth, height: innerHeight, k: 2, x: -240, y: -180 });
    host.zoomTo(2, 240, 180);
  });
  assertUnderNodes(seen, 2);
});
