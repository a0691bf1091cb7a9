// Blinks and labels shown over ten seconds at 60 Hz: `frame` beside `place` every 200 ms.

import { Declutter, init } from 'declutter-wasm';
import { airports, filmSimulation, films, worldCities } from '../labels/graphs.js';
import { OFFSET, VIEW } from '../labels/scenes.js';
import { table } from '../timing.js';

/** @import { Node } from '../labels/graphs.js' */

const [FRAMES, FRAME_MS] = [600, 1000 / 60];

/** @type {(scale: number, x?: number, y?: number) => typeof VIEW} */
const camera = (scale, x = 0, y = 0) => ({
  ...VIEW,
  scale,
  x: (VIEW.width / 2) * (1 - scale) + x,
  y: (VIEW.height / 2) * (1 - scale) + y,
});

/** @param {number} seconds in to three times the size and out again, while circling */
const smooth = (seconds) =>
  camera(
    3 ** (0.5 - Math.cos((seconds * Math.PI) / 5) / 2),
    250 * Math.sin(seconds * 0.8),
    120 * Math.sin(seconds * 0.5),
  );

/** @param {number} seconds a step of 10% four times a second: twelve in, a pause, twelve out */
const wheel = (seconds) => {
  const steps = Math.floor(seconds * 4);
  return camera(1.1 ** Math.max(Math.min(steps, 12, 32 - steps), 0));
};

/** Counts a blink when a label whose node is in view changes twice within a second. */
class Tally {
  /** @type {Set<number>} */
  shown = new Set();
  /** @type {Map<number, number>} */
  changedAt = new Map();
  blinks = 0;
  labels = 0;

  /**
   * @param {Iterable<number>} indices
   * @param {(index: number) => boolean} inView
   * @param {number} now
   */
  add(indices, inView, now) {
    const next = new Set(indices);
    for (const index of new Set([...this.shown, ...next])) {
      if (!inView(index)) continue;
      if (next.has(index)) this.labels++;
      if (now === 0 || this.shown.has(index) === next.has(index)) continue;
      if (now - (this.changedAt.get(index) ?? -Infinity) < 1000) this.blinks++;
      this.changedAt.set(index, now);
    }
    this.shown = next;
  }
}

/**
 * @param {string} name
 * @param {Node[]} nodes
 * @param {(seconds: number) => typeof VIEW} viewAt
 * @param {() => unknown} [tick] moves the nodes
 */
function watch(name, nodes, viewAt, tick) {
  const labels = new Declutter({ offset: OFFSET });
  labels.setNodes(nodes);
  const [placed, framed] = [new Tally(), new Tally()];
  let [index, ms] = [new Uint32Array(), 0];
  for (let frame = 0; frame < FRAMES; frame++) {
    const [now, view] = [frame * FRAME_MS, viewAt(frame / 60)];
    if (tick?.()) labels.setPositions(nodes);
    /** @param {number} i */
    const inView = (i) => {
      const [x, y] = [nodes[i].x * view.scale + view.x, nodes[i].y * view.scale + view.y];
      return x >= 0 && x <= view.width && y >= 0 && y <= view.height;
    };
    if (frame % 12 === 0) index = labels.place(view).index;
    placed.add(index, inView, now);
    const start = performance.now();
    const layout = labels.frame(view, now);
    ms += performance.now() - start;
    framed.add(layout.index, inView, now);
  }
  return {
    scene: name,
    'blinks, place': placed.blinks,
    'blinks, frame': framed.blinks,
    'times fewer': framed.blinks ? placed.blinks / framed.blinks : 'all',
    'labels, place': Math.round(placed.labels / FRAMES),
    'labels, frame (%)': (100 * framed.labels) / placed.labels,
    'ms a frame': ms / FRAMES,
  };
}

await init();
const graphs = Object.entries({ films: films(), airports: airports(), cities: worldCities() });
const { nodes, simulation } = filmSimulation();
table('Steadiness', [
  ...graphs.map(([name, graph]) => watch(`${name}, smooth pan and zoom`, graph, smooth)),
  ...graphs.map(([name, graph]) => watch(`${name}, wheel steps`, graph, wheel)),
  watch(
    'films, cooling simulation',
    nodes,
    () => VIEW,
    () => simulation.alpha() > simulation.alphaMin() && simulation.tick(),
  ),
]);
