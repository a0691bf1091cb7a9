// What every adapter promises, checked in screenshots of the real hosts.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { seeded } from '../../support/random.js';
import {
  assertDrawn,
  assertNear,
  assertUnderNodes,
  GRAPH_HOSTS,
  HEIGHT,
  HOSTS,
  load,
  look,
  openPage,
  settle,
  show,
  WIDTH,
} from './driver.js';
import { Picture } from './picture.js';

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
      assertUnderNodes(await look(page, () => host.update('Ada', { x: 190, y: 190 })), 2);
      const changed = await look(page, async () => {
        await host.update('Ada', { label: 'Lovelace' });
        await host.remove('Grace');
        await host.add({ id: 'Edsger', label: 'Edsger', x: 260, y: 140, radius: 10 });
      });
      assert.deepEqual(changed.labels.map(({ text }) => text).sort(), ['Edsger', 'Lovelace']);
      assertDrawn(changed);
      assertUnderNodes(changed, 2);
      const emptied = await look(page, async () => {
        for (const id of ['Ada', 'Edsger']) await host.remove(id);
      });
      assertUnderNodes(emptied, 0);
    });

    test('wakes for a selection, and draws a leader to the label that had to move', async (t) => {
      const page = await openPage(t);
      assert.deepEqual((await show(page, name, RIVALS)).ids, ['Winner of the place']);
      const selected = await look(page, () => host.select('Loser'));
      assert.deepEqual(selected.ids, ['Loser']);
      assertDrawn(selected);

      const { labels, picture } = await look(page, () => {
        const obstacles = [{ x: 100, y: 130, width: 300, height: 110 }];
        host.labels.setOptions({ obstacles, leaderColor: 'oklch(0.7 0.32 328)' });
      });
      const { x1, y1, x2, y2 } = labels.find(({ id }) => id === 'Loser').leader;
      const isMidway = ({ x, y }) => Math.hypot(x - (x1 + x2) / 2, y - (y1 + y2) / 2) < 2;
      assert.ok(picture.points('leader').some(isMidway));
    });

    test('draws wrapped lines, a turned edge label, and each text in its own direction', async (t) => {
      const { labels, picture } = await show(await openPage(t), name, {
        nodes: [
          { id: 'a', label: 'HHHH HHHH', x: 60, y: 60 },
          { id: 'b', label: '', x: 200, y: 100 },
          { id: 'c', label: '', x: 400, y: 300 },
          { id: 'rtl', label: 'ווווו██', x: 60, y: 200 },
          { id: 'ltr', label: 'iiiii██', x: 60, y: 280 },
        ],
        edges: [{ source: 'b', target: 'c', label: 'Turned' }],
        options: { maxWidth: 60, maxLines: 2 },
      });
      assert.equal(labels.length, 4);
      const text = picture.points('text');
      const rows = new Set(text.filter(({ x, y }) => x < 150 && y < 150).map(({ y }) => y));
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

      // The blocks end each text, and have most of its ink.
      for (const { id, y: top, height } of labels.filter(({ id }) => /rtl|ltr/.test(id))) {
        const own = text.filter(({ x, y }) => x < 150 && y > top && y < top + height);
        const onLeft = own.filter(({ x }) => x < 60).length;
        assert.equal(onLeft > own.length / 2 ? 'rtl' : 'ltr', id);
      }
    });

    test('rings the node of a label in doubt, and no other', async (t) => {
      const page = await openPage(t);
      const nodes = [
        { id: 'Doubtful', x: 150, y: 100, radius: 8 },
        { id: 'near', label: '', x: 150, y: 146, radius: 3 },
        { id: 'Alone', x: 350, y: 250 },
      ];
      const options = { anchors: ['bottom'], markerColor: 'magenta' };
      const { picture } = await show(page, name, { nodes, options });
      const ring = picture.bounds(picture.points('leader'));
      assertNear(ring.centreX, 150, 1, "the ring's x");
      assertNear(ring.centreY, 100, 1, "the ring's y");
      assertNear(ring.width, 20, 2, 'its width');
      const without = await look(page, () => host.labels.setOptions({ markerColor: null }));
      assert.equal(without.picture.points('leader').length, 0);
    });

    test('rings a node that is too large for a stamp', async (t) => {
      const nodes = [
        { id: 'Doubtful', x: 150, y: 100, radius: 40 },
        { id: 'near', label: '', x: 150, y: 178, radius: 3 },
      ];
      const options = { anchors: ['bottom'], markerColor: 'magenta' };
      const { picture } = await show(await openPage(t), name, { nodes, options });
      const ring = picture.bounds(picture.points('leader'));
      assertNear(ring.centreX, 150, 1, "the ring's x");
      assertNear(ring.width, 84, 2, 'its width');
    });

    test("turns a node's label, and aligns lines towards the node", async (t) => {
      const page = await openPage(t);
      const nodes = [
        { id: 'lines', label: 'HHHHHHHH HH', x: 60, y: 60 },
        { id: 'turned', label: 'HHHHHHHH', x: 350, y: 100 },
      ];
      await load(page, name, { nodes, options: { anchors: ['right'], maxWidth: 90, maxLines: 2 } });
      const { labels, picture } = await look(page, () => {
        const angle = (_node, index) => (index === 1 ? Math.PI / 2 : undefined);
        host.labels.setOptions({ accessors: { ...host.labels.declutter.given.accessors, angle } });
        return host.update('turned', { label: 'HHHHHHHH' });
      });
      const text = picture.points('text');
      const { x, y, height } = labels.find(({ id }) => id === 'lines');
      const second = picture.bounds(text.filter((at) => at.x < 250 && at.y > y + height / 2));
      assertNear(second.x, x + 7, 1.5, 'the start of the short line');
      const turned = picture.bounds(text.filter((at) => at.x > 250));
      assertNear(turned.centreX, 350, 3, 'the middle of the turned text');
      assert.ok(turned.y > 110 && turned.height > 70, JSON.stringify(turned));
    });

    test('fades a new label in, and wakes for every change made through the engine', async (t) => {
      const page = await openPage(t);
      const edges = [{ id: 'e', source: 'Ada', target: 'Grace', label: 'Too long for its edge' }];
      await show(page, name, { nodes: PAIR, edges });
      for (const method of ['setSelectedEdges', 'setHighlightedEdges']) {
        const force = (ids) =>
          settle(page, ([m, ids]) => host.labels.declutter[m](ids), [method, ids]);
        assert.ok((await force(['e'])).labels.some(({ id, forced }) => id === 'e' && forced));
        assert.ok(!(await force([])).labels.some(({ forced }) => forced));
      }
      await page.evaluate(() => {
        // The clock stops halfway through the fade.
        const isHalfway = ({ id, opacity }) => id === 'New' && opacity >= 0.4;
        clock.step = () => ([...host.labels.layout].some(isHalfway) ? 0 : 25);
        return host.add({ id: 'New', label: 'New', x: 80, y: 60, radius: 6 });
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
      assert.ok(both.picture.points('ownLabel').length < 10, 'no more than the shadow of a hover');
      for (const { x, y } of both.labels) {
        assert.deepEqual(both.picture.at(Math.round(x) + 2, Math.round(y) + 10), [0, 0, 255]);
      }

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
