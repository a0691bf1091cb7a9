// Drives pages/adapters from a test file.

import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { fileURLToPath } from 'node:url';
import { startSite } from '../../support/browser.js';
import { Picture } from './picture.js';

/** Hosts that keep the graph and draw labels of their own. */
export const GRAPH_HOSTS = ['sigma 4', 'sigma 3', 'cytoscape'];
export const HOSTS = [
  'pixi',
  'canvas',
  'svg',
  'deck.gl',
  'force-graph',
  '3d-force-graph',
  ...GRAPH_HOSTS,
];
export const [WIDTH, HEIGHT] = [480, 360];

let site;
/** Tests share a page for each pixel ratio, so that each host's code loads once. */
const pages = new Map();
before(async () => {
  site = await startSite(['adapters'], fileURLToPath(new URL('../pages', import.meta.url)));
});
after(() => site.close());

/**
 * The page, for test `t`, which fails if the page throws or leaves anything in `page.reports`: what
 * the package wrote to the console.
 */
export async function openPage(t, deviceScaleFactor = 1) {
  const viewport = { width: WIDTH, height: HEIGHT };
  if (!pages.has(deviceScaleFactor)) {
    const opened = await site.open('adapters/', { viewport, deviceScaleFactor });
    opened.page.reports = [];
    opened.page.on('console', (message) => {
      if (message.text().startsWith('declutter')) opened.page.reports.push(message.text());
    });
    pages.set(deviceScaleFactor, opened);
  }
  const { page, problems } = pages.get(deviceScaleFactor);
  t.after(async () => {
    await page.evaluate(() => end());
    await page.mouse.move(0, 0);
    if (page.viewportSize().width !== WIDTH) await page.setViewportSize(viewport);
    assert.deepEqual([...problems.splice(0), ...page.reports.splice(0)], []);
  });
  return page;
}

/** Runs `change` in the page, waits for it to sleep, and gives the layout. */
export async function settle(page, change, argument) {
  if (change) await page.evaluate(change, argument);
  const labels = await page.evaluate(async () => {
    await asleep();
    return Array.from(host.labels?.layout ?? [], (label) => ({ ...label }));
  });
  return { labels, ids: labels.map(({ id }) => id).sort() };
}

/** The same, with a screenshot. */
export async function look(page, change, argument) {
  return { ...(await settle(page, change, argument)), picture: await Picture.of(page) };
}

const startHost = (args) => start(...args);

/** Starts a host in the page, and gives its layout. */
export const load = (page, name, scene) => settle(page, startHost, [name, scene]);

/** The same, with a screenshot. */
export const show = (page, name, scene) => look(page, startHost, [name, scene]);

export function assertNear(actual, expected, tolerance, what) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what} is ${actual}, not ${expected}`);
}

/** The screen shows the layout's boxes, apart and each with text, and none of the host's labels. */
export function assertDrawn({ labels, picture }) {
  const [patches, text] = [picture.patches('label'), picture.points('text')];
  assert.equal(patches.length, labels.length, 'separate boxes on screen');
  for (const label of labels) {
    const { x, y, width, height } = label;
    const sides = ['x', 'y', 'width', 'height'];
    const matches = (patch) => sides.every((side) => Math.abs(patch[side] - label[side]) <= 1.5);
    assert.ok(patches.some(matches), `${label.id} is drawn at its box`);
    const ink = text.filter((at) => at.x > x && at.x < x + width && at.y > y && at.y < y + height);
    assertNear(picture.bounds(ink).width, width - 12, 5, `the width of ${label.id}'s text`);
  }
  assert.equal(picture.points('ownLabel').length, 0, "pixels of the host's own labels");
}

/** Each label stands centred under a node that the host drew, the offset from its rim. */
export function assertUnderNodes({ picture }, count) {
  const [boxes, dots] = [picture.patches('label'), picture.patches('node')];
  assert.equal(boxes.length, count);
  for (const box of boxes) {
    const isAbove = (dot) =>
      Math.abs(dot.centreX - box.centreX) <= 1.5 && Math.abs(box.y - dot.y - dot.height - 8) <= 2;
    assert.ok(dots.some(isAbove), `${JSON.stringify(box)} is under one of ${JSON.stringify(dots)}`);
  }
}
