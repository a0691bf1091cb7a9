// Edge labels on real graphs, under both placements: what they cost, and how steady they are
// beside the nodes' labels in the same frames.
//
//   node bench/suites/edges.js [cost] [motion]

import { Declutter, init } from 'declutter-wasm';
import { engineFor, ours, stepping } from '../labels/compare.js';
import { randomScene } from '../labels/scenes.js';
import { camera, FRAME_MS, FRAMES, layOut, MOTIONS } from '../picture/motions.js';
import { settle } from '../picture/moving.js';
import { loadNetwork } from '../picture/networks.js';
import { race, table } from '../timing.js';

/** @import { Drawing } from '../picture/motions.js' */
/** @typedef {'plain' | 'clear'} Placement */

/** @type {Placement[]} */
const PLACEMENTS = ['plain', 'clear'];
const RELATIONS = ['cites', 'knows', 'part of', 'depends on', 'made by'];
const [BLINK_MS, JUMP_PIXELS] = [2000, 12];
const wanted = (/** @type {string} */ part) =>
  process.argv.length < 3 || process.argv.includes(part);

await init();

/** @type {(drawing: Drawing, placement: Placement, curvature?: number) => Declutter<any, any>} */
function labelled({ nodes, edges }, placement, curvature = 0) {
  const edgeAccessors = { curvature: () => curvature };
  const labels = new Declutter({ placement, frameBudget: Infinity, edgeAccessors });
  labels.setNodes(nodes);
  labels.setEdges(edges.map((edge, i) => ({ ...edge, label: RELATIONS[i % RELATIONS.length] })));
  return labels;
}

/** @type {(name: string, edges: number, callFor: (placement: Placement) => (call: number) => unknown) => Record<string, string | number>} */
function costRow(name, edges, callFor) {
  const calls = Object.fromEntries(PLACEMENTS.map((placement) => [placement, callFor(placement)]));
  const { plain, clear } = race(calls, { rounds: 5 });
  return { graph: name, edges, 'plain, ms': plain, 'clear, ms': clear, '÷ plain': clear / plain };
}

if (wanted('cost')) {
  const real = ['flare', 'blocks', 'films'].flatMap((name) => {
    const drawing = layOut(loadNetwork(name));
    return [0, 0.25].map((curvature) =>
      costRow(curvature ? `${name}, curved` : name, drawing.edges.length, (placement) => {
        const labels = labelled(drawing, placement, curvature);
        return () => labels.place(camera());
      }),
    );
  });
  const random = [1e3, 1e4, 1e5].map((count) => {
    const scene = randomScene(count);
    const source = Uint32Array.from(scene.width.keys());
    const target = source.map((node) => (node + 1) % count);
    const [width, height] = [60, 14].map((size) => new Float64Array(count).fill(size));
    return costRow('random', count, (placement) => {
      const labels = engineFor(scene, { placement });
      labels.setEdges({ source, target, width, height });
      return stepping(scene, ours(scene, labels));
    });
  });
  table('place, with a label on every node and edge', [...real, ...random]);
}

/**
 * Adds up, for the labels of nodes and of edges, the frames shown, the blinks, the exits from an
 * opacity above 0.5, and the jumps: changes of a label's step from one frame to the next.
 * @param {Declutter<any, any>} labels
 * @param {Drawing} drawing
 * @param {(typeof MOTIONS)[string]} motion
 * @param {Record<string, number>[]} sums by kind
 */
function watch(labels, drawing, motion, sums) {
  const first = motion(drawing, 0);
  labels.setPositions(first.xs, first.ys);
  const start = settle(labels, 0, first.view).now;
  /** @type {Map<number, { x: number, y: number, dx: number, dy: number, opacity: number }>} */
  let before = new Map();
  const changedAt = new Map();
  for (let frame = 0; frame < FRAMES; frame++) {
    const [{ xs, ys, view }, now] = [motion(drawing, frame), start + (frame + 1) * FRAME_MS];
    labels.setPositions(xs, ys);
    const layout = labels.frame(view, now);
    /** @type {typeof before} */
    const after = new Map();
    layout.index.forEach((index, i) => {
      const [kind, x, y, opacity] = [layout.isEdge[i], layout.x[i], layout.y[i], layout.opacity[i]];
      const old = before.get(2 * index + kind);
      const [dx, dy] = old ? [x - old.x, y - old.y] : [NaN, NaN];
      after.set(2 * index + kind, { x, y, dx, dy, opacity });
      sums[kind].shown++;
      if (!old || Math.min(opacity, old.opacity) <= 0.5) return;
      if (Math.hypot(dx - old.dx, dy - old.dy) > JUMP_PIXELS) sums[kind].jumps++;
    });
    for (const key of frame ? new Set([...before.keys(), ...after.keys()]) : []) {
      const { x, y, opacity } = before.get(key) ?? after.get(key) ?? { x: 0, y: 0, opacity: 0 };
      if (before.has(key) === after.has(key)) continue;
      const isInside = x > 80 && x < view.width - 160 && y > 40 && y < view.height - 60;
      if (isInside && now - (changedAt.get(key) ?? -Infinity) < BLINK_MS) sums[key % 2].blinks++;
      if (isInside && before.has(key) && opacity > 0.5) sums[key % 2].pops++;
      changedAt.set(key, now);
    }
    before = after;
  }
}

if (wanted('motion')) {
  const drawings = ['miserables', 'blocks'].map((name) => layOut(loadNetwork(name)));
  const rows = ['drag', 'zoom-out', 'pan', 'rotation'].flatMap((name) => {
    const sums = [0, 1].map(() => ({ shown: 0, blinks: 0, pops: 0, jumps: 0 }));
    for (const drawing of drawings) watch(labelled(drawing, 'clear'), drawing, MOTIONS[name], sums);
    return sums.map(({ shown, blinks, pops, jumps }, kind) => {
      const minutes = shown / 3600;
      return {
        motion: name,
        'labels of': kind ? 'edges' : 'nodes',
        shown: shown / FRAMES,
        blinks: blinks / minutes,
        pops: pops / minutes,
        jumps: jumps / minutes,
      };
    });
  });
  table("frame under 'clear', for each minute that a label shows", rows);
}
