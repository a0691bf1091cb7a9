// The page that bench/suites/fill.js drives. It runs in real time, with nodes that drift.

import { Declutter, init } from 'declutter-wasm/labels';
import { seeded } from '../../tests/support/random.js';
import { largestCities } from '../page/cities.js';

/** @import { City } from '../page/cities.js' */
/** @typedef {{ nodes: City[], view: import('declutter-wasm').View }} Scene */

const FIT = { width: 1280, height: 800 };
const PIXELS_PER_MS = 3 / 1000;

/** @type {Record<string, (nodes: City[]) => Scene | undefined>} what shows before each event */
const BEFORE = {
  load: () => undefined,
  jump: (nodes) => ({ nodes, view: { ...FIT, scale: 8, x: -4760, y: -1280 } }),
  filter: (nodes) => ({ nodes: nodes.filter(({ x }) => x < 640), view: FIT }),
};

/**
 * Waits for the host's next frame: the display's, and no sooner than its rate allows.
 * @param {number} last the time of the frame before
 * @param {number} rate
 */
async function nextFrame(last, rate) {
  for (;;) {
    const now = await new Promise(requestAnimationFrame);
    if (now - last > 1000 / rate - 8) return now;
  }
}

/**
 * The share of `place`'s labels that show on the first frame after an event, and on the last frame
 * that is done by each of the times.
 * @param {{ count: number, rate: number, event: string, times: number[] }} trial
 * @param {import('declutter-wasm').DeclutterOptions} options
 */
async function measureFill({ count, rate, event, times }, options) {
  const nodes = await largestCities(count);
  await init();
  const labels = new Declutter(options);
  const random = seeded(1);
  const ways = nodes.map(() => 2 * Math.PI * random());
  const [dx, dy] = [Math.cos, Math.sin].map((part) => ways.map((way) => PIXELS_PER_MS * part(way)));
  let opacities = new Map();
  let now = await nextFrame(0, rate);

  /** @type {(scene: Scene, ms: number) => Promise<{ at: number, labels: number }[]>} */
  async function play(scene, ms) {
    const frames = [];
    for (const start = performance.now(); performance.now() - start < ms; ) {
      labels.sync(scene.nodes);
      const layout = labels.frame(scene.view, now);
      const at = performance.now() - start;
      // A label that is fading out fills nothing.
      const staying = [...layout].filter(({ id, opacity }) => opacity >= (opacities.get(id) ?? 0));
      opacities = new Map(Array.from(layout, ({ id, opacity }) => [id, opacity]));
      frames.push({ at, labels: staying.length });
      const last = now;
      now = await nextFrame(now, rate);
      for (let i = 0; i < nodes.length; i++) {
        nodes[i].x += dx[i] * (now - last);
        nodes[i].y += dy[i] * (now - last);
      }
    }
    return frames;
  }

  const before = BEFORE[event](nodes);
  if (before) await play(before, 500);
  const frames = await play({ nodes, view: FIT }, Math.max(...times));
  labels.sync(nodes);
  const possible = labels.place(FIT).count;
  const chosen = [frames[0], ...times.map((ms) => frames.findLast(({ at }) => at <= ms))];
  return chosen.map((frame) => (frame?.labels ?? 0) / possible);
}

Object.assign(globalThis, { measureFill });
