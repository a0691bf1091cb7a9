// What every adapter promises, checked in screenshots of the real hosts.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { seeded } from '../support/random.js';
import {
  assertDrawn,
  assertNear,
  assertUnderNodes,
  GRAPH_HOSTS,
  HEIGHT,
  HOSTS,
  look,
  openPage,
  show,
  WIDTH,
} from './pages/adapters/driver.js';
import { Picture } from './pages/adapters/picture.js';

const random = seeded(5);
const CROWD = Array.from({ length: 150 }, (_, i) => ({
  id: `Node ${i}`,
  x: random() * WIDTH,
  y: random() * HEIGHT,
  radius: 3,
}));
const PAIR = [
  { id: 'Ada', x: 200, y: 150 },
  { id: 'Grace', x: 270, y: 200 },
];
/** With one anchor, only the first has room. */
const RIVALS = {
  nodes: [
    { id: 'Winner of the place', x: 240, y: 180 },
    { id: 'Loser', x: 270, y: 180 },
  ],
  options: { anchors: ['bottom'] },
};

for (const name of HOSTS) {
  describe(name, () => {
    test('draws a crowd without overlap, before and after a zoom, and sleeps', async (t) => {
      const page = await openPage(t);
      const before = await show(page, name, { nodes: CROWD });
      assert.ok(before.labels.length > 30 && before.labels.length < CROWD.length);
      assertDrawn(before);
      const after = await look(page, () => void host.zoomTo(2.5, 150, 120));
      assert.notDeepEqual(after.ids, before.ids);
      assertDrawn(after);
    });

    test('keeps labels on their nodes as the camera and the data change', async (t) => {
      const page = await openPage(t);
      assertUnderNodes(await show(page, name, { nodes: PAIR }), 2);
      assertUnderNodes(await look(page, () => void host.zoomTo(3, 230, 180)), 2);
      assertUnderNodes(await look(page, () => void host.update('Ada', { x: 190, y: 190 })), 2);
      const changed = await look(page, () => {
        host.update('Ada', { label: 'Lovelace' });
        host.remove('Grace');
        host.add({ id: 'Edsger', label: 'Edsger', x: 260, y: 140, radius: 10 });
      });
      assert.deepEqual(changed.labels.map(({ text }) => text).sort(), ['Edsger', 'Lovelace']);
      assertDrawn(changed);
      assertUnderNodes(changed, 2);
      assertUnderNodes(await look(page, () => ['Ada', 'Edsger'].forEach(host.remove)), 0);
    });

    test('wakes for a selection, and draws a leader to the label that had to move', async (t) => {
      const page = await openPage(t);
      assert.deepEqual((await show(page, name, RIVALS)).ids, ['Winner of the place']);
      const selected = await look(page, () => void host.select('Loser'));
      assert.deepEqual(selected.ids, ['Loser']);
      assertDrawn(selected);

      const { labels, picture } = await look(page, () => {
        host.labels.setOptions({ obstacles: [{ x: 100, y: 130, width: 300, height: 110 }] });
      });
      const { x1, y1, x2, y2 } = labels.find(({ id }) => id === 'Loser').leader;
      const isMidway = ({ x, y }) => Math.hypot(x - (x1 + x2) / 2, y - (y1 + y2) / 2) < 2;
      assert.ok(picture.points('leader').some(isMidway));
    });

    test('draws wrapped lines, and an edge label turned along its edge', async (t) => {
      const { labels, picture } = await show(await openPage(t), name, {
        nodes: [
          { id: 'a', label: 'HHHH HHHH', x: 60, y: 60 },
          { id: 'b', label: '', x: 200, y: 100 },
          { id: 'c', label: '', x: 400, y: 300 },
        ],
        edges: [{ source: 'b', target: 'c', label: 'Turned' }],
        options: { maxWidth: 60, maxLines: 2 },
      });
      assert.equal(labels.length, 2);
      const text = picture.points('text');
      const rows = new Set(text.filter(({ x }) => x < 150).map(({ y }) => y));
      const tops = [...rows].filter((y) => !rows.has(y - 1));
      assert.equal(tops.length, 2);
      assertNear(tops[1] - tops[0], 1.2 * 14, 1, 'the line height');

      // Seen along the edge, which runs at 45° through (300, 200), the label is upright.
      const along = (points) =>
        picture.bounds(
          points
            .filter(({ x }) => x > 150)
            .map(({ x, y }) => ({ x: (x + y - 500) / Math.SQRT2, y: (y - x + 100) / Math.SQRT2 })),
        );
      const [box, ink] = [along(picture.points('label')), along(text)];
      const edge = labels.find(({ kind }) => kind === 'edge');
      assertNear(box.centreX, 0, 1.5, 'the middle of the box');
      assertNear(box.width, edge.width, 2, 'its width');
      assertNear(box.height, edge.height, 2, 'its height');
      assertNear(ink.width, edge.width - 12, 4, 'the width of its text');
      assert.equal(picture.points('ownLabel').length, 0);
    });

    test('fades a new label in', async (t) => {
      const page = await openPage(t);
      await show(page, name, { nodes: PAIR });
      await page.evaluate(() => {
        // The clock stops halfway through the fade.
        const [now, from] = [performance.now.bind(performance), performance.now()];
        const { declutter } = host.labels;
        const frame = declutter.frame.bind(declutter);
        let time = from;
        declutter.frame = (view) => {
          const fading = [...host.labels.layout].find(({ id }) => id === 'New');
          if (!(fading?.opacity >= 0.4)) time = Math.min(time + 15, now());
          return frame(view, time);
        };
        host.add({ id: 'New', label: 'New', x: 80, y: 60, radius: 6 });
      });
      const handle = await page.waitForFunction(() =>
        [...host.labels.layout].find(({ id, opacity }) => id === 'New' && opacity >= 0.4),
      );
      const { x, y, opacity } = await handle.jsonValue();
      const [red, , blue] = (await Picture.of(page)).at(Math.round(x) + 3, Math.round(y) + 10);
      assert.ok(opacity < 0.9);
      assertNear(red, 255 * (1 - opacity), 4, 'the white that shows through');
      assert.equal(blue, 255);
    });

    test('leaves the host as it was when destroyed', async (t) => {
      const page = await openPage(t);
      await show(page, name, { nodes: PAIR });
      const layouts = await page.evaluate(() => {
        host.labels.declutter.setHighlighted(['Ada']);
        host.labels.destroy();
        host.labels.destroy();
        return counts.layouts;
      });
      const { picture } = await look(page, () => void host.zoomTo(2, 230, 180));
      assert.equal(await page.evaluate(() => counts.layouts), layouts);
      assert.equal(picture.points('label').length, 0);
      assert.equal(picture.patches('node').length, 2);
      assert.equal(picture.points('ownLabel').length > 0, GRAPH_HOSTS.includes(name));
    });

    if (!GRAPH_HOSTS.includes(name)) return;

    test("shows a hovered node's label, along with those that the user forces", async (t) => {
      const page = await openPage(t);
      await show(page, name, RIVALS);
      await page.mouse.move(270, 180, { steps: 2 });
      await page.waitForFunction(() => host.labels.layout.has('Loser'));
      const both = await look(page, () => {
        host.labels.declutter.setHighlighted(['Winner of the place']);
      });
      assert.deepEqual(
        both.labels.map(({ forced }) => forced),
        [true, true],
      );
      assert.equal(both.picture.points('ownLabel').length, 0);
      assert.equal(both.picture.patches('label').length, 2);

      await page.mouse.move(20, 20, { steps: 2 });
      await page.waitForFunction(() => !host.labels.layout.has('Loser'));
      assertDrawn(await look(page));
    });

    test('reads priorities by accessor, drops hidden nodes and follows a resize', async (t) => {
      const page = await openPage(t);
      const nodes = RIVALS.nodes.map((node, rank) => ({ ...node, rank }));
      const options = { ...RIVALS.options, accessors: { priority: 'rank' } };
      assert.deepEqual((await show(page, name, { nodes, options })).ids, ['Loser']);
      assert.deepEqual((await look(page, () => void host.hide('Loser'))).ids, [nodes[0].id]);
      await page.setViewportSize({ width: 700, height: 420 });
      await page.waitForFunction(() => host.labels.canvas.width === 700);
      assertUnderNodes(await look(page), 1);
    });

    test("takes the host's font and colour, and ends with the host", async (t) => {
      const page = await openPage(t);
      const { labels, picture } = await show(page, name, { nodes: PAIR, plain: true });
      assert.equal(labels[0].fontSize, { 'sigma 4': 12, 'sigma 3': 14, cytoscape: 16 }[name]);
      assert.ok(picture.points('ownLabel').length > 20);
      await look(page, () => {
        host.labels.declutter.setHighlighted(['Ada']);
        host.kill();
      });
      await assert.rejects(
        page.evaluate(() => host.labels.declutter.setNodes([])),
        /disposed/,
      );
      assert.equal(await page.locator('canvas').count(), 0);
    });
  });
}
