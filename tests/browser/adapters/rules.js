// The three rules that every adapter is held to, and its default look.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { assertNear, GRAPH_HOSTS, HOSTS, load, look, openPage, settle, show } from './driver.js';

const PAIR = [
  { id: 'Ada', x: 200, y: 150 },
  { id: 'Grace', x: 300, y: 220 },
];

/** Runs in the page. */
async function useHost() {
  await host.add({ id: 'Edsger', label: 'Edsger', x: 150, y: 230, radius: 10 });
  await host.update('Ada', { x: 190, y: 130 });
  await host.remove('Grace');
  host.zoomTo(1.5, 200, 180);
}

const stateOf = (page) => page.evaluate(() => JSON.stringify(host.state?.()));
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

for (const name of HOSTS) {
  describe(name, () => {
    test('the host behaves as without the adapter, and is as it was afterwards', async (t) => {
      const page = await openPage(t);
      await load(page, name, { nodes: PAIR, bare: true });
      const bare = await look(page, useHost);
      const state = await stateOf(page);

      await load(page, name, { nodes: PAIR });
      const labelled = await look(page, useHost);
      assert.deepEqual(labelled.ids, ['Ada', 'Edsger']);
      assert.deepEqual(labelled.picture.patches('node'), bare.picture.patches('node'));
      assert.equal(await stateOf(page), state);

      const layouts = await page.evaluate(() => {
        host.labels.declutter.setHighlighted(['Ada']);
        host.labels.destroy();
        host.labels.destroy();
        return counts.layouts;
      });
      const { picture } = await look(page, () => void host.zoomTo(1.4, 200, 180));
      assert.equal(await page.evaluate(() => counts.layouts), layouts);
      assert.equal(await stateOf(page), state);
      assert.equal(picture.points('label').length, 0);
      const [ink, bareInk] = [picture, bare.picture].map((each) => each.patches('ownLabel').length);
      assert.equal(ink > 0, bareInk > 0);
    });

    // Version 3 has no labels inside nodes, and no curves of its own.
    if (name !== 'sigma 3') {
      test('a label inside a node or on a curve stays there', async (t) => {
        const { labels, picture } = await show(await openPage(t), name, {
          nodes: [
            { id: 'In', x: 240, y: 290, radius: 30, side: 'center' },
            { id: 'a', label: '', x: 60, y: 180 },
            { id: 'b', label: '', x: 420, y: 180 },
          ],
          edges: [{ source: 'a', target: 'b', label: 'Bent', curvature: 0.5 }],
          options: { background: null, edgeAnchors: ['center'] },
        });
        const [inside, bent] = ['In', 'Bent'].map((own) => labels.find(({ text }) => text === own));
        assertNear(distance(centreOf(inside), { x: 240, y: 290 }), 0, 1, "from the node's centre");
        const text = picture.points('text').filter(({ y }) => y < 240);
        const ink = picture.bounds(text);
        const curve = picture.bounds(picture.points('edge'));
        assert.ok(curve.y < 110, 'the host bent the edge upwards');
        assertNear(centreOf(bent).y, curve.y, 4, "the label's middle");
        assertNear(ink.centreY, curve.y, 5, "the text's middle");
        assertNear(ink.centreX, 240, 3, "the text's middle");
      });
    }

    test('an error is reported once, and stops neither the host nor the other labels', async (t) => {
      const page = await openPage(t);
      await show(page, name, { nodes: PAIR });
      await settle(page, () => {
        const fail = (what) => {
          throw new Error(`${what} failed`);
        };
        const context = new OffscreenCanvas(1, 1).getContext('2d');
        host.labels.setOptions({
          accessors: { priority: 'rank' },
          color: ({ id }) => (id === 'Ada' ? fail('color') : 'red'),
          measure: (text, font) =>
            text === 'Grace' ? fail('measure') : Object.assign(context, { font }).measureText(text),
          onLayout: (layout) => fail(host.options.onLayout(layout) ?? 'onLayout'),
        });
      });
      const { ids, picture } = await look(page, async () => {
        await host.add({ id: 'Bad', label: 'Bad', x: 100, y: 250, radius: 6, rank: 'high' });
        await host.add({ id: 'Good', label: 'Good', x: 350, y: 80, radius: 6, rank: 1 });
        host.zoomTo(1.2, 240, 180);
      });
      assert.equal(picture.patches('node').length, 4);
      assert.deepEqual(
        ids.filter((id) => id !== 'Bad'),
        ['Ada', 'Good', 'Grace'],
      );
      assert.equal(picture.patches('label').filter(({ width }) => width > 20).length, ids.length);
      const reports = page.reports.splice(0).filter((report) => !/has the field/.test(report));
      const causes = reports.map((report) => /\w+ failed|"high"/.exec(report)?.[0] ?? report);
      assert.deepEqual(causes.sort(), [
        '"high"',
        'color failed',
        'measure failed',
        'onLayout failed',
      ]);
    });
  });
}

for (const name of ['canvas', 'svg', 'pixi', '3d-force-graph', 'sigma 3', 'cytoscape']) {
  test(`${name}: the default look suits a light page and a dark one, and hides no node`, async (t) => {
    const page = await openPage(t);
    for (const [color, ground] of [
      ['white', 255],
      ['black', 0],
    ]) {
      const { labels, picture } = await show(page, name, { nodes: PAIR, plain: true, page: color });
      const { x, y, width, height } = labels[0];
      const reds = [];
      for (let row = Math.ceil(y); row < y + height; row++) {
        for (let at = Math.ceil(x); at < x + width; at++) reds.push(picture.at(at, row)[0]);
      }
      const share = (test) => reds.filter(test).length / reds.length;
      assert.ok(share((red) => Math.abs(red - ground) > 140) > 0.04, `text shows on ${color}`);
      assert.ok(share((red) => Math.abs(red - ground) < 10) > 0.5, `no box shows on ${color}`);
    }
  });
}

test('a text colour gets a halo that it reads on, and a box gets a text that reads on it', async (t) => {
  const page = await openPage(t);
  const colorsOf = async (options) => {
    await load(page, 'svg', { nodes: PAIR, plain: true, options });
    return page.evaluate(() => {
      const text = document.querySelector('[data-id=Ada] text');
      return ['fill', 'stroke'].map((name) => text.getAttribute(name));
    });
  };
  assert.deepEqual(await colorsOf({ color: 'navy' }), ['navy', 'rgb(255, 255, 255)']);
  assert.deepEqual(await colorsOf({ color: 'white' }), ['white', '#121212']);
  assert.deepEqual(await colorsOf({ color: 'white', background: null }), ['white', 'none']);
  assert.deepEqual(await colorsOf({ background: '#000c' }), ['#e6edf3', 'none']);
  assert.deepEqual(await colorsOf({ background: 'gold' }), ['#1f2328', 'none']);
});

for (const name of GRAPH_HOSTS) {
  test(`${name}: a private method that has gone is an error, and the host keeps its labels`, async (t) => {
    const page = await openPage(t);
    await load(page, name, { nodes: PAIR, bare: true });
    const attach = () => {
      const [owner, method] = host.cy
        ? [host.cy.renderer(), 'drawText']
        : host.sigma.labelRenderer
          ? [host.sigma.labelRenderer, 'computeDisplayedEdgeLabels']
          : [host.sigma, 'renderEdgeLabels'];
      owner[method] = undefined;
      try {
        host.attach();
      } finally {
        delete owner[method];
      }
    };
    await assert.rejects(
      page.evaluate(attach),
      /this version of (sigma|cytoscape) has no \S+, which/,
    );
    const { picture } = await look(page, () => void host.zoomTo(1.2, 240, 180));
    assert.ok(picture.points('ownLabel').length > 20);
    assert.equal(await page.locator('.declutter-labels').count(), 0);
  });
}
