// The SVG layer in a page that has rules and d3 code of its own.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertDrawn, assertUnderNodes, load, look, openPage, settle, show } from './driver.js';

const nodes = [
  { id: 'Ada', x: 200, y: 150 },
  { id: 'Grace', x: 290, y: 200 },
];

test("svg: the page's general rules move no label, and shapes appended later lie under them", async (t) => {
  const page = await openPage(t);
  const before = await show(page, 'svg', { nodes });
  const after = await look(page, () => {
    host.svg.parentNode.appendChild(document.createElement('style')).textContent = `
      text, tspan { text-anchor: start; dominant-baseline: hanging; letter-spacing: 3px }
      tspan { font-size: 30px; text-transform: uppercase }
      svg rect { fill: black; stroke: black; stroke-width: 9px }`;
    host.d3.append('path').attr('d', 'M-999 -999h2000v2000h-2000z').attr('fill', 'white');
  });
  assertDrawn(after);
  assert.deepEqual(after.picture.points('text'), before.picture.points('text'));
  const { picture } = await look(page, () => {
    document.querySelector('main style').textContent += '.node-label rect { fill: lime }';
  });
  assert.ok(picture.points('node').length > 1000, 'a rule with a class still colours the boxes');
});

test('svg: the layer returns after it is removed, and after a keyed join takes it in', async (t) => {
  const page = await openPage(t);
  await load(page, 'svg', { nodes });
  for (const tag of ['text', 'tspan', 'rect']) {
    const join = (tag) =>
      void host.d3
        .selectAll(tag)
        .data([{ id: 1 }], ({ id }) => id)
        .join(tag);
    assertDrawn(await look(page, join, tag));
  }
  const seen = await look(page, () => {
    const world = host.svg.querySelector('circle').parentNode;
    const [pixels, dots] = [world.parentNode, [...world.children]];
    host.d3.selectAll('*').remove();
    host.svg
      .appendChild(pixels)
      .appendChild(world)
      .append(...dots);
  });
  assertDrawn(seen);
  assertUnderNodes(seen, 2);
  assertUnderNodes(await look(page, () => void host.d3.selectAll('*').remove()), 0);
  assert.match(page.reports.splice(0).join(), /^[^,]*has left its SVG[^,]*$/);
});

test('svg: labels inherit a font that the page sets', async (t) => {
  const page = await openPage(t);
  const fontAfter = async (change) => (await settle(page, change)).labels[0].font;
  await load(page, 'svg', { nodes, plain: true });
  assert.match(await fontAfter(), /12px sans-serif$/);
  assert.match(await fontAfter(() => void host.d3.attr('font-size', 10)), /10px sans-serif$/);
  const inherit = () => {
    host.d3.attr('font-size', null);
    host.svg.parentNode.style.font = 'bold 15px monospace';
  };
  assert.match(await fontAfter(inherit), / 700 15px monospace$/);
});
