// Wasm memory for each node, and whether memory stays flat under long use.

import { setTimeout } from 'node:timers/promises';
import { Declutter, init } from 'declutter-wasm';
import { currentHeap } from '../../js/runtime/init.js';
import { seeded } from '../../tests/support/random.js';
import { engineFor } from '../labels/compare.js';
import { randomScene, scoredByDegree, VIEW } from '../labels/scenes.js';
import { table } from '../timing.js';

await init();
const first = currentHeap();

/** In megabytes, once garbage is collected and finalizers have run. */
async function usage() {
  for (let i = 0; i < 2; i++) {
    globalThis.gc?.();
    await setTimeout(20);
  }
  const { heapUsed, external } = process.memoryUsage();
  return { 'JavaScript heap': heapUsed / 1e6, 'wasm and buffers': external / 1e6 };
}

/**
 * Memory after each fifth of a job, with its ratio to the first fifth.
 * @param {string} title
 * @param {number} steps
 * @param {(step: number) => unknown} work
 */
async function soak(title, steps, work) {
  /** @type {Record<string, number>[]} */
  const rows = [];
  for (let step = 1; step <= steps; step++) {
    await work(step);
    if (step % (steps / 5) === 0) rows.push({ after: step, ...(await usage()) });
  }
  /** @param {(typeof rows)[0]} row */
  const total = (row) => row['JavaScript heap'] + row['wasm and buffers'];
  table(
    `${title} (MB)`,
    rows.map((row) => ({ ...row, ratio: total(row) / total(rows[0]) })),
  );
}

const random = seeded(1);
let serial = 0;
const newNode = () => ({
  id: `node ${serial++}`,
  x: random() * 800,
  y: random() * 600,
  priority: random(),
});
const nodes = Array.from({ length: 300 }, newNode);

const labels = new Declutter();
await soak('100,000 frames, with 30 of 300 nodes replaced every tenth', 1e5, (frame) => {
  if (frame % 10 === 1) {
    nodes.splice(0, 30);
    nodes.push(...Array.from({ length: 30 }, newNode));
    labels.setNodes(nodes);
  }
  return labels.frame(
    { width: 800, height: 600, scale: 1 + 0.2 * Math.sin(frame / 50) },
    frame * 16,
  );
});

await soak('10,000 instances dropped without dispose', 1e4, async (instance) => {
  const dropped = new Declutter();
  dropped.setNodes(nodes);
  dropped.frame(VIEW, 0);
  if (instance % 50 === 0) await setTimeout(0);
});

// A heap past 64 MB is replaced, so after this each scene below starts in an empty one.
first.c.free(first.c.malloc(65 << 20));
const plain = randomScene(1e6);
const radius = plain.width.map((width) => width / 40);
table(
  'Wasm memory at a million nodes (bytes a node)',
  Object.entries({ priorities: plain, 'degree and centre': scoredByDegree(plain) }).flatMap(
    ([name, scene]) =>
      [undefined, radius].map((radii) => {
        const heap = currentHeap();
        const engine = engineFor(scene, {}, radii);
        engine.place(VIEW);
        const placed = heap.u8.length / scene.count;
        engine.frame(VIEW, 0);
        const row = {
          scene: radii ? `${name}, with radii` : name,
          'after place': placed,
          'after frame': heap.u8.length / scene.count,
        };
        heap.c.malloc(65 << 20);
        return row;
      }),
  ),
);
