// What is particular to three.js.

import assert from 'node:assert/strict';
import { test } from 'node:test';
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
  { id: 'Near', x: -60, y: 60, z: 100, radius: 8 },
  { id: 'Far', x: 60, y: -60, z: -100, radius: 8 },
];

test('three: labels show after the last render, and follow a turned group', async (t) => {
  const page = await openPage(t);
  await load(page, 'three', { nodes, bare: true });
  const seen = await look(
    page,
    (nodes) => {
      host.group.rotation.set(0.2, 0.3, 1.2);
      host.group.scale.setScalar(1.3);
      host.draw();
      host.labels = host.create(host.options);
      host.labels.declutter.setNodes(nodes);
    },
    nodes,
  );
  assertDrawn(seen);
  assertUnderNodes(seen, 2);
  const hidden = await look(page, () => {
    host.group.visible = false;
    host.draw();
  });
  assertUnderNodes(hidden, 0);
});

test('three: labels keep to the viewport', async (t) => {
  const page = await openPage(t, 2);
  await load(page, 'three', { nodes });
  const seen = await look(page, () => {
    host.renderer.setViewport(innerWidth / 2, 20, innerWidth / 2, innerHeight / 2);
    host.draw();
  });
  assertUnderNodes(seen, 2);
  assert.ok(seen.picture.points('label').every(({ x, y }) => x > WIDTH / 2 && y > HEIGHT / 2 - 20));
});

test('three: only the render that reaches the screen counts', async (t) => {
  const page = await openPage(t);
  const before = await show(page, 'three', { nodes, plain: true, page: 'black' });
  const inkOf = () => page.evaluate(() => host.labels.canvas.toDataURL());
  const ink = await inkOf();
  for (const render of ['pick', 'outline']) {
    const { labels } = await settle(page, (name) => host[name](), render);
    assert.deepEqual(labels, before.labels, render);
    assert.ok((await inkOf()) === ink, `the labels look the same after ${render}`);
  }
  const moved = await settle(page, () => host.outline(host.camera.translateX(30)));
  assert.ok(moved.labels[0].x < before.labels[0].x - 20);
});

test('three: zoom ranges see the pixels in a unit, under either kind of camera', async (t) => {
  const page = await openPage(t);
  const ranged = [nodes[0], { ...nodes[1], minZoom: 1.5 }];
  for (const orthographic of [false, true]) {
    const before = await load(page, 'three', { nodes: ranged, orthographic });
    assert.deepEqual(before.ids, ['Near']);
    const after = await settle(page, () => {
      window.scales = [];
      host.labels.setOptions({ maxLabels: (scale) => scales.push(scale) && 9 });
      host.camera.zoom = 1.6;
      host.camera.updateProjectionMatrix();
      host.draw();
    });
    assert.deepEqual(after.ids, ['Far', 'Near']);
    const unit = orthographic ? 1 : HEIGHT / 2 / Math.tan(Math.PI / 9) / 500;
    assertNear(await page.evaluate(() => scales.at(-1)), 1.6 * unit, 1e-6, 'the scale');
  }
});

test('react-force-graph-3d: its ref gives the graph', async (t) => {
  const page = await openPage(t);
  await page.evaluate(() => start('react-force-graph-3d', { nodes: [{ id: 'a' }, { id: 'b' }] }));
  await page.waitForFunction(() => host.labels.layout?.count === 2);
});
