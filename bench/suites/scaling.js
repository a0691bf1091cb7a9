// How the label engine's time grows from 100,000 nodes to a million, on its worst shapes.

import { Declutter, init } from 'declutter-wasm';
import { selectLabelsWithDeclutteringFast } from 'declutter-wasm/compat';
import { engineFor } from '../labels/compare.js';
import { randomScene as newScene, VIEW } from '../labels/scenes.js';
import { race, table } from '../timing.js';

/** @import { Scene } from '../labels/scenes.js' */
/** @typedef {(count: number) => (call: number) => unknown} Job */

/** @type {Record<number, Scene>} */
const scenes = {};

/**
 * One scene of each size serves every job, with positions of the job's own.
 * @param {number} count
 */
function randomScene(count) {
  scenes[count] ??= newScene(count);
  const { x, y } = scenes[count].steps[0];
  return { ...scenes[count], steps: [{ x: x.slice(), y: y.slice() }] };
}

/**
 * @param {(count: number) => Scene} sceneFor
 * @param {import('declutter-wasm').DeclutterOptions} [options]
 * @param {(labels: Declutter, count: number) => void} [prepare]
 * @returns {Job}
 */
const placing = (sceneFor, options, prepare) => (count) => {
  const scene = sceneFor(count);
  const labels = engineFor(scene, { anchors: undefined, ...options });
  prepare?.(labels, count);
  return () => labels.place(scene.view);
};

/** @type {(x?: number, y?: number) => (count: number) => Scene} */
const fixedAt = (x, y) => (count) => {
  const scene = randomScene(count);
  if (x) scene.steps[0].x.fill(x);
  if (y) scene.steps[0].y.fill(y);
  return scene;
};

/** @type {(change: (scene: Scene) => Partial<Scene>) => (count: number) => Scene} */
const changed = (change) => (count) => {
  const scene = randomScene(count);
  return { ...scene, ...change(scene) };
};

/** @param {number} count */
const objects = (count) => {
  const { x, y } = randomScene(count).steps[0];
  return Array.from(x, (_, i) => ({
    id: `n${i}`,
    label: `node ${i}`,
    x: x[i],
    y: y[i],
    neighbors: i % 9,
  }));
};

/** @type {(labels: Declutter, count: number) => void} */
const forceSome = (labels, count) =>
  labels.setHighlighted(Array.from({ length: count / 100 }, (_, i) => i));

/**
 * Frames of a camera that goes to and fro, with 1% of the nodes selected in a cluster of 210 × 200.
 * @param {(frame: number) => Partial<typeof VIEW>} camera
 * @returns {Job}
 */
const movingCrowd = (camera) => (count) => {
  const scene = randomScene(count);
  const [{ x, y }, forced] = [scene.steps[0], count / 100];
  for (let i = 0; i < forced; i++) [x[i], y[i]] = [850 + x[i] / 9, 440 + y[i] / 5.4];
  const labels = engineFor(scene, { anchors: undefined, placement: 'clear' });
  labels.setSelected(Array.from({ length: forced }, (_, i) => i));
  return (call) =>
    labels.frame({ ...VIEW, ...camera(60 - Math.abs((call % 120) - 60)) }, 16.7 * call);
};

/** @type {import('declutter-wasm').DeclutterOptions} */
const ALL_MEANS = { avoidNodes: true, quality: 'best', nudge: 10, leaders: true };

const EIGHT_K = { ...VIEW, width: 7680, height: 4320, scale: 4 };

/** @type {Record<string, Job>} */
const JOBS = {
  'place: random': placing(randomScene),
  'place: one point': placing(fixedAt(900, 500)),
  'place: one point, no priorities': placing((count) => ({
    ...fixedAt(900, 500)(count),
    priority: undefined,
  })),
  'place: one row': placing(fixedAt(undefined, 500)),
  'place: one column': placing(fixedAt(900)),
  'place: one huge box among tiny ones': placing(
    changed(({ width }) => ({
      width: width.map((_, i) => (i ? 6 : 900)),
      height: width.map((_, i) => (i ? 4 : 500)),
      priority: width.map((_, i) => -i),
    })),
  ),
  'place: sorted priorities': placing(
    changed(({ width }) => ({ priority: width.map((_, i) => i) })),
  ),
  'place: reversed priorities': placing(
    changed(({ width }) => ({ priority: width.map((_, i) => -i) })),
  ),
  'place: 8K view': placing(changed(() => ({ view: EIGHT_K }))),
  'place: 1% forced': placing(randomScene, {}, forceSome),
  'place: 1% forced at one point': placing(fixedAt(900, 500), {}, forceSome),
  'place: 1% forced, 8K view': placing(
    changed(() => ({ view: EIGHT_K })),
    {},
    forceSome,
  ),
  'place: best, nudge and leaders': placing(randomScene, {
    quality: 'best',
    nudge: 10,
    leaders: true,
  }),
  'place: avoidNodes': placing(randomScene, { avoidNodes: true }),
  'place: avoidNodes, one point': placing(fixedAt(900, 500), { avoidNodes: true }),
  'place: avoidNodes, best, nudge and leaders, one point': placing(fixedAt(900, 500), ALL_MEANS),
  'place: the same under clear': placing(fixedAt(900, 500), { ...ALL_MEANS, placement: 'clear' }),
  'place: clear': placing(randomScene, { placement: 'clear' }),
  'place: clear, one point': placing(fixedAt(900, 500), { placement: 'clear' }),
  'place: clear, equal priorities': placing(
    changed(({ width }) => ({ priority: width.map(() => 1) })),
    { placement: 'clear' },
  ),
  'place: as many edge labels': placing(randomScene, {}, (labels, count) => {
    const source = Uint32Array.from({ length: count }, (_, i) => i);
    labels.setEdges({
      source,
      target: source.toReversed(),
      width: new Float32Array(count).fill(60),
      height: new Float32Array(count).fill(14),
    });
  }),
  'frame between recomputes': (count) => {
    const labels = engineFor(randomScene(count), { anchors: undefined, interval: 1e9 });
    return (call) => labels.frame({ ...VIEW, x: call % 2 }, 16 * call);
  },
  'frame of a pan, 1% selected': movingCrowd((frame) => ({ x: frame })),
  'frame of a zoom, 1% selected': movingCrowd((frame) => ({ scale: 1 - frame / 200 })),
  'setNodes with objects and text': (count) => {
    const [labels, nodes] = [new Declutter(), objects(count)];
    return () => labels.setNodes(nodes);
  },
  'setPositions with objects': (count) => {
    const [labels, nodes] = [new Declutter(), objects(count)];
    labels.setNodes(nodes);
    return () => labels.setPositions(nodes);
  },
  'compat selection': (count) => {
    const nodes = objects(count);
    return () => selectLabelsWithDeclutteringFast(nodes, 4, 1, 100, 1920, 1080, 0, 0);
  },
};

await init();
const wanted = Object.entries(JOBS).filter(([job]) => job.includes(process.argv[2] ?? ''));
table(
  'The label engine at ten times the size, four anchors (ms)',
  wanted.map(([job, prepare]) => {
    globalThis.gc?.();
    const { small, large } = race({ small: prepare(1e5), large: prepare(1e6) }, { rounds: 3 });
    return { job, '100,000': small, '1,000,000': large, growth: large / small };
  }),
);
