import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { init } from 'declutter-wasm';
import { currentHeap } from '../../../js/runtime/init.js';
import { engine, idsOf, scatter, VIEW } from '../../support/labels.js';

await init();
setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

test('200 live instances each keep their own answer', () => {
  const engines = Array.from({ length: 200 }, (_, seed) => engine(scatter(30, seed)));
  const first = engines.map((labels) => idsOf(labels.frame(VIEW, 0)));
  assert.deepEqual(
    engines.map((labels) => idsOf(labels.place(VIEW))),
    first,
  );
  assert.equal(new Set(first.map(String)).size, 200);
});

test('an instance dropped without dispose is freed', async () => {
  const heap = currentHeap();
  let freed = 0;
  const { dcl_labels_destroy } = heap.c;
  heap.c = { ...heap.c, dcl_labels_destroy: (handle) => ++freed && dcl_labels_destroy(handle) };
  for (let i = 0; i < 20; i++) engine(scatter(30)).place(VIEW);
  for (let tries = 0; freed < 19 && tries < 200; tries++) {
    collectGarbage();
    await setTimeout(5);
  }
  assert.ok(freed >= 19);
});

test('five million nodes are placed', () => {
  const x = new Float32Array(5e6).map((_, i) => (i * 0.618) % 800);
  const y = new Float32Array(5e6).map((_, i) => (i * 0.01371) % 600);
  const size = new Uint8Array(5e6).fill(20);
  const labels = engine({ x, y, width: size, height: size });
  assert.ok(labels.place(VIEW).count > 400);
  labels.dispose();
});

test('running out of memory is a clear error that leaves the nodes in place', () => {
  const heap = currentHeap();
  const labels = engine(scatter(100));
  const before = [...labels.place(VIEW)];
  const blocks = [];
  for (let bytes = 2 ** 30; bytes >= 16; bytes /= 2) {
    for (let block = heap.c.malloc(bytes); block; block = heap.c.malloc(bytes)) blocks.push(block);
  }
  assert.throws(() => labels.setNodes(scatter(5000)), /out of memory/);
  assert.throws(() => labels.frame(VIEW, 0), /out of memory/);
  assert.deepEqual([...labels.place(VIEW)], before);
  for (const block of blocks) heap.c.free(block);
  assert.equal(labels.frame(VIEW, 0).count, before.length);
});
