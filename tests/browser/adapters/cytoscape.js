// What is particular to Cytoscape.js.

import assert from 'node:assert/strict';
import { test } from 'node:test';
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
const rule = (selector, style) => ({ selector, style });
const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test('follows a new style sheet, and leaves a parent its label', async (t) => {
  const page = await openPage(t);
  await show(page, 'cytoscape', { nodes, plain: true, options: { padding: [6, 3] } });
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

test('names stay in their boxes, and sides, wrapping and fonts follow the style sheet', async (t) => {
  const boxes = ['One', 'Two', 'Three'].map((id, i) => ({
    id,
    x: 100,
    y: 60 + 90 * i,
    side: 'center',
  }));
  const { labels } = await show(await openPage(t), 'cytoscape', {
    nodes: [...boxes, { id: 'Long', label: 'Ada King, Countess of Lovelace', x: 280, y: 150 }],
    style: [
      rule('[side]', { shape: 'rectangle', width: 140, height: 36 }),
      rule('#Long', { shape: 'rectangle', width: 80, height: 10, 'font-weight': 'bold' }),
      rule('#Long', { 'text-halign': 'right', 'text-valign': 'center' }),
      rule('#Long', { 'text-wrap': 'wrap', 'text-max-width': 110 }),
    ],
    plain: true,
  });
  const labelOf = (own) => labels.find(({ id }) => id === own);
  for (const { id, x, y } of boxes) {
    const label = labelOf(id);
    assertNear(label.x + label.width / 2, x, 1, `the middle of ${id}`);
    assertNear(label.y + label.height / 2, y, 1, `the middle of ${id}`);
  }
  assert.deepEqual(labelOf('Long').lines, ['Ada King,', 'Countess of', 'Lovelace']);
  assertNear(labelOf('Long').x, 280 + 40 + 2, 1, 'its left side');
  assert.match(labelOf('Long').font, /bold/);
  assert.doesNotMatch(labelOf('One').font, /bold/);
});

test('does not make Cytoscape compute a style before its data is whole', async (t) => {
  const page = await openPage(t);
  await show(page, 'cytoscape', { nodes: [] });
  const { labels } = await settle(page, () => {
    const { cy } = host;
    const label = (node) => node.data('about').name;
    cy.style([{ selector: 'node', style: { width: (node) => 10 + 15 * node.degree(), label } }]);
    const added = cy.add(
      [0, 1, 2].map((i) => ({ data: { id: `${i}` }, position: { x: 100 + 120 * i, y: 99 } })),
    );
    cy.add([0, 2].map((i) => ({ data: { source: '1', target: `${i}` } })));
    added.data('about', { name: 'Named' });
  });
  assert.equal(await page.evaluate(() => host.cy.$id('1').width()), 40);
  assert.deepEqual(
    labels.map(({ text }) => text),
    ['Named', 'Named', 'Named'],
  );
});

test('draws each label once under the WebGL renderer', async (t) => {
  const page = await openPage(t);
  assertDrawn(await show(page, 'cytoscape', { nodes, webgl: true }));
  assertUnderNodes(await look(page, () => void host.zoomTo(2, 240, 180)), 2);
  const { picture } = await look(page, () => host.labels.destroy());
  assert.ok(picture.points('ownLabel').length > 20);
});

test('follows through unmount and mount, and with all listeners removed', async (t) => {
  const page = await openPage(t);
  await show(page, 'cytoscape', { nodes });
  await settle(page, () => void host.cy.unmount());
  assert.equal(await page.locator('canvas').count(), 0);
  assertDrawn(await look(page, () => void host.cy.mount(host.element)));
  const deaf = await look(page, () => {
    host.cy.removeAllListeners();
    host.zoomTo(2, 240, 180);
    host.update('Ada', { label: 'Lovelace' });
  });
  assert.deepEqual(deaf.labels.map(({ text }) => text).sort(), ['Grace', 'Lovelace']);
  assertDrawn(deaf);
  assertUnderNodes(deaf, 2);
});

test('min-zoomed-font-size hides labels at the zooms at which Cytoscape does', async (t) => {
  const page = await openPage(t);
  const style = [rule('node', { 'min-zoomed-font-size': 12 })];
  const shows = async (bare) => {
    await load(page, 'cytoscape', { nodes, style, bare });
    const found = [];
    for (const zoom of [0.45, 0.55]) {
      const { ids, picture } = await look(page, (zoom) => void host.zoomTo(zoom, 240, 180), zoom);
      const isGrey = ({ 0: red, 1: green }) => red < 200 && green < 200;
      const pixels = Array.from({ length: 100 * 80 }, (_, i) =>
        picture.at(190 + (i % 100), 140 + Math.floor(i / 100)),
      );
      found.push(bare ? pixels.some(isGrey) : ids.length > 0);
    }
    return found;
  };
  assert.deepEqual(await shows(true), [false, true]);
  assert.deepEqual(await shows(false), [false, true]);
});

test("keeps off the labels that stay Cytoscape's: a parent's, and an edge's at its end", async (t) => {
  const page = await openPage(t);
  const scene = {
    nodes: [
      { id: 'Parent' },
      { id: 'Child', parent: 'Parent', x: 240, y: 180 },
      { id: 'Far', x: 400, y: 300 },
    ],
    edges: [{ source: 'Far', target: 'Child' }],
    style: [
      rule(':parent', { 'background-opacity': 0, 'border-width': 0 }),
      rule('edge', { 'source-label': 'From', 'source-text-offset': 40 }),
    ],
    options: { anchors: ['top', 'bottom'] },
  };
  const { labels, picture } = await show(page, 'cytoscape', scene);
  const own = picture.points('ownLabel');
  const boxes = [own.filter(({ x }) => x < 300), own.filter(({ x }) => x > 300)].map((ink) =>
    picture.bounds(ink),
  );
  assert.deepEqual(labels.map(({ id, anchor }) => `${id} ${anchor}`).sort(), [
    'Child bottom',
    'Far bottom',
  ]);
  for (const box of boxes)
    assert.ok(box.width > 25 && !labels.some((label) => overlap(label, box)));
});

test('shows every selected edge, on its own curve, and reads only what changed', async (t) => {
  const page = await openPage(t);
  const edges = Array.from({ length: 4 }, (_, i) => ({ source: 'a', target: 'b', name: `${i}` }));
  await show(page, 'cytoscape', {
    nodes: [
      { id: 'a', x: 40, y: 180 },
      { id: 'b', x: 440, y: 180 },
      { id: 'c', x: 40, y: 40 },
    ],
    edges,
    style: [
      rule('edge', { 'curve-style': 'bezier', 'control-point-step-size': 70 }),
      rule('edge:selected', { label: 'data(name)' }),
    ],
  });
  const { labels } = await settle(page, () => void host.cy.edges().select());
  const middles = await page.evaluate(() => host.cy.edges().map((edge) => edge.midpoint()));
  for (const [i, middle] of middles.entries()) {
    const label = labels.find(({ text }) => text === `${i}`);
    assert.ok(label?.forced);
    assertNear(label.y + label.height / 2, middle.y, 4, `the middle of edge ${i}`);
  }
  await settle(page, () => {
    window.read = new Set();
    host.labels.setOptions({ accessors: { priority: (node) => read.add(node.id()) && 1 } });
  });
  await settle(page, () => {
    read.clear();
    host.cy.$id('c').addClass('lit');
    host.add({ id: 'd', x: 400, y: 40, radius: 6 });
  });
  assert.deepEqual(await page.evaluate(() => [...read].sort()), ['c', 'd']);
});

test("follows a change of a label's colour alone, and of the edges' rotation", async (t) => {
  const page = await openPage(t);
  const edges = [{ source: 'Ada', target: 'Grace', label: 'Met' }];
  const style = [rule('.lit', { color: 'red' }), rule('edge.lit', { 'text-rotation': 'none' })];
  const before = await show(page, 'cytoscape', { nodes, edges, style, plain: true });
  const lit = await look(page, () => void host.cy.nodes().addClass('lit'));
  assert.equal(before.picture.points('text').length, 0);
  assert.ok(lit.picture.points('text').length > 50);
  const level = await settle(page, () => void host.cy.edges().addClass('lit'));
  const angleOf = ({ labels }) => labels.find(({ kind }) => kind === 'edge').angle;
  assertNear(angleOf(lit), Math.atan2(50, 90), 0.01, 'the angle');
  assert.equal(angleOf(level), 0);
});

test('a label that the style sheet dims gets no outline', async (t) => {
  const style = [rule('node', { color: '#ddd' })];
  const { picture } = await show(await openPage(t), 'cytoscape', { nodes, style, plain: true });
  assert.equal(picture.points('ownLabel').length, 0);
});

test('a label that Cytoscape keeps inside its node costs no other', async (t) => {
  const style = [rule('#Ada', { 'text-valign': 'top-inside', width: 60, height: 60 })];
  const page = await openPage(t);
  const { ids, picture } = await show(page, 'cytoscape', { nodes, style });
  assert.deepEqual(ids, ['Grace']);
  assert.ok(picture.points('ownLabel').length > 20);
});

test('a hovered label stays when code selects another node', async (t) => {
  const page = await openPage(t);
  await load(page, 'cytoscape', { nodes });
  await page.mouse.move(200, 150, { steps: 2 });
  await page.waitForFunction(() => [...host.labels.layout].some(({ forced }) => forced));
  const { labels } = await settle(page, () => host.select('Grace'));
  assert.deepEqual(
    labels.map(({ forced }) => forced),
    [true, true],
  );
});

test('follows text-rotation: 20 leaves 24 apart all have their labels', async (t) => {
  const page = await openPage(t);
  const leaves = Array.from({ length: 20 }, (_, i) => ({
    id: `Leaf number ${i}`,
    x: 12 + 24 * i,
    y: 150,
  }));
  for (const side of [
    { 'text-halign': 'right', 'text-valign': 'center' },
    { 'text-valign': 'bottom' },
  ]) {
    const style = [rule('node', { 'text-rotation': '90deg', 'font-size': 12, ...side })];
    const { labels } = await load(page, 'cytoscape', { nodes: leaves, style, plain: true });
    assert.equal(labels.length, 20);
    for (const { angle, y, height } of labels) {
      assertNear(angle, Math.PI / 2, 1e-9, 'the angle');
      assert.ok(y + height / 2 > 180);
    }
  }
});

test('follows text-justification', async (t) => {
  const page = await openPage(t);
  const scene = {
    nodes: [{ id: 'a', label: 'HHHHHHHHHH\nHH\nHHHHHH', x: 100, y: 150, side: 'right' }],
  };
  for (const [justification, share] of [
    ['left', 0],
    ['center', 0.5],
    ['right', 1],
  ]) {
    const style = [rule('node', { 'text-wrap': 'wrap', 'text-justification': justification })];
    const { picture } = await show(page, 'cytoscape', { ...scene, style });
    const text = picture.points('text');
    const all = picture.bounds(text);
    const short = picture.bounds(text.filter(({ y }) => Math.abs(y - all.centreY) < 4));
    assertNear((short.x - all.x) / (all.width - short.width), share, 0.03, justification);
  }
});
