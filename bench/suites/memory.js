// Wasm memory for each node, and whether memory stays flat under long use. Name `soak` or
// `million` to run only that.

import { setTimeout } from 'node:timers/promises';
import { Declutter, init } from 'declutter-wasm';
import { currentHeap } from '../../js/runtime/init.js';
import { seeded } from '../../tests/support/random.js';
import { choose } from '../choose.js';
import { VIEW } from '../labels/scenes.js';
import { table } from '../timing.js';

const { parts } = choose({ parts: ['soak', 'million'] });
await init();

/** In megabytes, once garbage is collected and finalizers have run. */
async function usage() {
  for (let i = 0; i < 2; i++) {
    globalThis.gc?.();
    await setTimeout(20);
  }
  const { heapUsed, external } = process.memoryUsage();
  return { 'JavaScript heap': heapUsed / 1e6, 'wasm and buffers': external / 1e6 };
}

/** @param {Record<string, number>} used */
const total = (used) => used['JavaScript heap'] + used['wasm and buffers'];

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
  table(
    `${title} (MB)`,
    rows.map((row) => ({ ...row, ratio: total(row) / total(rows[0]) })),
  );
}

const random = seeded(1);
let serial = 0;
const newNode = (/** @type {{ width: number, height: number }} */ { width, height }) => ({
  id: `node ${serial++}`,
  label: 'abcdefghijklmnopq'.slice(0, 4 + random() * 14),
  x: random() * width,
  y: random() * height,
  score: random(),
});

/** @typedef {ReturnType<typeof newNode>} Node */

async function soakAll() {
  const small = { width: 800, height: 600 };
  const nodes = Array.from({ length: 300 }, () => newNode(small));
  const churn = () => {
    nodes.splice(Math.floor(random() * 270), 30);
    nodes.push(...Array.from({ length: 30 }, () => newNode(small)));
    return nodes;
  };
  // Every text is new, and some are lists, whose rows C reuses.
  const renamed = () =>
    nodes
      .filter(() => random() < 0.1)
      .map(({ id }) => ({ id, label: random() < 0.3 ? [`long ${serial++}`, 'x'] : `${serial++}` }));

  /** @type {Record<string, (labels: Declutter<any>, isTenth: boolean) => unknown>} */
  const changes = {
    'setNodes replaces': (labels, isTenth) => isTenth && labels.setNodes(churn()),
    'sync replaces': (labels, isTenth) => labels.sync(isTenth ? churn() : nodes),
    'updateNodes renames': (labels, isTenth) => isTenth && labels.updateNodes(renamed()),
  };
  for (const [name, change] of Object.entries(changes)) {
    const labels = new Declutter({ placement: 'clear', accessors: { priority: 'score' } });
    labels.setNodes(nodes);
    await soak(`50,000 frames, where ${name} 30 of 300 nodes on every tenth`, 5e4, (frame) => {
      change(labels, frame % 10 === 1);
      return labels.frame({ ...small, scale: 1 + 0.2 * Math.sin(frame / 50) }, frame * 16);
    });
    labels.dispose();
  }

  await soak('10,000 instances dropped without dispose', 1e4, async (instance) => {
    const dropped = new Declutter();
    dropped.setNodes(nodes);
    dropped.frame(VIEW, 0);
    if (instance % 50 === 0) await setTimeout(0);
  });
}

/** @type {Record<string, import('declutter-wasm').DeclutterOptions<Node>['accessors']>} */
const SCENES = {
  priorities: { priority: 'score' },
  'degrees and radii': { degree: ({ score }) => 20 * score, radius: 'score' },
};

/**
 * The size of a fresh heap, which never shrinks, after each step of one engine's life.
 * @param {Node[]} nodes
 * @param {Node[]} others some with the same ids, in another order
 * @param {import('declutter-wasm').DeclutterOptions<Node>} options
 */
async function bytesOfEachNode(nodes, others, options) {
  // A heap past 64 MB is replaced.
  currentHeap().c.malloc(65 << 20);
  const heap = currentHeap();
  const labels = new Declutter(options);
  let now = 0;
  /** @param {Node[]} shown */
  function play(shown) {
    for (let frame = 0; frame < 4; frame++) {
      shown[frame].x++;
      labels.sync(shown);
      now += 250;
      labels.frame({ ...VIEW, scale: 1 + frame / 10 }, now);
    }
    return heap.u8.length / nodes.length;
  }
  labels.setNodes(nodes);
  labels.place(VIEW);
  const row = { place: heap.u8.length / nodes.length, frames: play(nodes), sync: 0, replaced: 0 };
  row.sync = play([...nodes.slice(1), newNode(VIEW), newNode(VIEW)]);
  labels.setNodes(others);
  row.replaced = play(others);
  // A retired heap takes more than one round of finalizers to go.
  await usage();
  const alive = total(await usage());
  labels.dispose();
  const freed = alive - total(await usage());
  return { ...row, 'and in JavaScript': (1e6 * freed) / nodes.length };
}

async function measureMillion() {
  const nodes = Array.from({ length: 1e6 }, () => newNode(VIEW));
  const others = nodes.map((node, i) => (i % 2 ? newNode(VIEW) : node)).reverse();
  const rows = [];
  for (const placement of /** @type {const} */ (['plain', 'clear'])) {
    for (const [scene, accessors] of Object.entries(SCENES)) {
      const bytes = await bytesOfEachNode(nodes, others, { placement, accessors });
      rows.push({ placement, scene, ...bytes });
    }
  }
  table('Wasm memory at a million nodes with ids and text, after each step (bytes a node)', rows);
}

if (parts.includes('soak')) await soakAll();
if (parts.includes('million')) await measureMillion();
