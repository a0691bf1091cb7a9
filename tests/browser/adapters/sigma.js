// What is particular to sigma.js.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { seeded } from '../../support/random.js';
import {
  assertDrawn,
  assertNear,
  assertUnderNodes,
  HEIGHT,
  load,
  look,
  openPage,
  settle,
  show,
  WIDTH,
} from './driver.js';

const nodes = [
  { id: 'Ada', x: 200, y: 150 },
  { id: 'Grace', x: 290, y: 200 },
];
const random = seeded(13);
const crowd = (length) =>
  Array.from({ length }, (_, i) => ({
    id: `n${i}`,
    x: 20 + random() * (WIDTH - 40),
    y: 20 + random() * (HEIGHT - 40),
    radius: 2,
  }));

async function hover(page, { id, x, y }) {
  await page.mouse.move(x, y, { steps: 2 });
  await page.waitForFunction(
    (id) => [...host.labels.layout].some((l) => l.id === id && l.forced),
    id,
  );
}

for (const name of ['sigma 3', 'sigma 4']) {
  describe(name, () => {
    test('follows a turned camera, sizes in graph units, and a new graph', async (t) => {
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

    test('follows renderLabels, shares the host with another adapter, and refuses a dead one', async (t) => {
      const page = await openPage(t);
      const first = await show(page, name, { nodes, settings: { renderLabels: false } });
      assert.deepEqual(first.ids, ['Ada', 'Grace'], 'turned off to make way for the adapter');
      const off = await look(page, () => void host.sigma.setSetting('renderLabels', false));
      assert.deepEqual(off.ids, []);
      assertDrawn(off);
      const on = await look(page, () => {
        const second = host.attach(host.options);
        host.labels.destroy();
        host.labels = second;
        host.sigma.setSettings({ renderLabels: true });
      });
      assert.deepEqual(on.ids, ['Ada', 'Grace']);
      assertDrawn(on);
      await page.evaluate(() => host.kill());
      await assert.rejects(
        page.evaluate(() => host.attach()),
        /this Sigma was killed/,
      );
    });

    test('shows every forced edge label in a crowd', async (t) => {
      const edges = Array.from({ length: 10 }, (_, i) => ({
        source: `n${2 * i}`,
        target: `n${2 * i + 1}`,
        label: `edge ${i}`,
        forceLabel: true,
      }));
      const { labels } = await load(await openPage(t), name, { nodes: crowd(300), edges });
      assert.equal(labels.filter(({ kind, forced }) => kind === 'edge' && forced).length, 10);
    });

    test('brings the picture back after a hover that blanked the other labels', async (t) => {
      const page = await openPage(t);
      const scene = {
        nodes: crowd(1500),
        plain: true,
        blanks: true,
      };
      const placesOf = ({ labels }) => labels.map(({ id, anchor }) => `${id} ${anchor}`);
      const before = placesOf(await load(page, name, scene));
      const focus = (key) => {
        window.focused = key;
        host.labels.declutter.setHighlighted(key ? [key] : []);
        host.sigma.refresh({ skipIndexation: true });
      };
      assert.deepEqual((await settle(page, focus, 'n700')).ids, ['n700']);
      const after = new Set(placesOf(await settle(page, focus, '')));
      const back = before.filter((place) => after.has(place)).length;
      assert.ok(before.length > 40 && back >= 0.95 * before.length, `${back} of ${before.length}`);
    });

    test('reads only the nodes that a hover or a change of state touches', async (t) => {
      const page = await openPage(t);
      await load(page, name, {
        nodes: [...nodes, ...crowd(200)].filter((node, i) => i < 2 || node.y > 250),
      });
      await settle(page, () => {
        window.read = new Set();
        host.labels.setOptions({ accessors: { priority: ({ id }) => read.add(id) && 1 } });
      });
      await page.evaluate(() => read.clear());
      await hover(page, nodes[0]);
      await settle(page, () => void host.zoomTo(1.01, 240, 180));
      assert.deepEqual(await page.evaluate(() => [...read]), ['Ada']);
    });
  });
}

test('sigma 3: a hover that the program draws gets its label, which shows once', async (t) => {
  const page = await openPage(t);
  await show(page, 'sigma 3', { nodes });
  await settle(page, () => {
    host.sigma.setSetting('defaultDrawNodeHover', (context, { label, x, y }) => {
      window.written = label;
      context.font = 'bold 20px sans-serif';
      context.fillText(label, x + 10, y);
    });
  });
  await hover(page, nodes[0]);
  const { picture } = await look(page);
  assert.equal(await page.evaluate(() => written), 'Ada');
  assert.ok(picture.points('ownLabel').length > 20);
  assert.equal(picture.patches('label').length, 1);
  const silent = await look(
    page,
    () => void host.sigma.setSetting('defaultDrawNodeHover', () => {}),
  );
  assert.equal(silent.picture.patches('label').length, 2);
});

test("sigma 4: a hovered label has sigma's backdrop, and each label its own font", async (t) => {
  const page = await openPage(t);
  const scene = {
    nodes: [nodes[0], { ...nodes[1], font: 'bold monospace' }],
    plain: true,
    page: 'black',
  };
  await show(page, 'sigma 4', scene);
  await hover(page, nodes[0]);
  const { labels, picture } = await look(page);
  const [ada, grace] = nodes.map((node) => labels.find(({ id }) => id === node.id));
  assert.match(grace.font, /^bold 12px monospace$/);
  const corner = picture.at(Math.round(ada.x + 2), Math.floor(ada.y + ada.height - 2));
  assert.ok(Math.min(...corner) > 200, `the box is ${corner}`);
});

test('sigma 4: labels stand off a rectangle, sit on a loop, and are left to it on steps', async (t) => {
  const seen = await show(await openPage(t), 'sigma 4', {
    nodes: [
      { id: 'Wide', x: 100, y: 60, radius: 60, shape: 'rectangle', aspectRatio: 4, side: 'below' },
      { id: 'a', label: '', x: 300, y: 150, radius: 20 },
      { id: 'b', label: '', x: 60, y: 240 },
      { id: 'c', label: '', x: 400, y: 320 },
    ],
    edges: [
      { source: 'a', target: 'a', label: 'Self' },
      { source: 'b', target: 'c', label: 'Stepped', path: 'step', forceLabel: true },
    ],
  });
  const { labels, picture } = seen;
  assert.deepEqual(labels.map(({ text }) => text).sort(), ['Self', 'Wide']);
  const [loop, wide] = ['Self', 'Wide'].map((own) => labels.find(({ text }) => text === own));
  const box = picture.patches('node').find(({ x }) => x < 50);
  assertNear(wide.y, box.y + box.height + 8, 1.5, "the top of the rectangle's label");
  const [x, y] = [loop.x + loop.width / 2, loop.y + loop.height / 2];
  assertNear(Math.hypot(x - 300, y - 150), 45, 10, "from the loop's node");
  assert.ok(picture.points('edge').some((at) => Math.hypot(at.x - x, at.y - y) < 25));
  assert.ok(picture.points('ownLabel').some((at) => at.y > 230));
});

test("sigma 3: follows a change of the labels' colour alone", async (t) => {
  const page = await openPage(t);
  const settings = { labelColor: { attribute: 'ink', color: 'black' } };
  const before = await show(page, 'sigma 3', { nodes, settings, plain: true });
  assert.equal(before.picture.points('text').length, 0);
  const one = await look(page, () => host.update('Ada', { ink: 'red' }));
  assert.ok(one.picture.bounds(one.picture.points('text')).width < 30);
  const all = await look(page, () => void host.sigma.setSetting('labelColor', { color: 'red' }));
  assert.equal(all.picture.points('ownLabel').length, 0);
});
