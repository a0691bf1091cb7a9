// The page that bench/suites/page.js drives: labels through a simulation, a pan and a zoom, at the
// display's pace. The motion goes by the clock, so a slow side takes the same path in fewer frames.

import { init } from 'declutter-wasm/labels';
import { seeded } from '../../tests/support/random.js';
import { largestCities } from './cities.js';
import { HOSTS } from './hosts.js';

/** @typedef {import('./cities.js').City} City */
/** @typedef {{ width: number, height: number, x: number, y: number, scale: number }} View */

const PART_MS = 1500;

// WebGL may be running in software, and would take the machine's cores from the main thread.
for (const { prototype } of [WebGLRenderingContext, WebGL2RenderingContext]) {
  prototype.drawElements = () => {};
}

/**
 * Every node swings on a line of its own, at up to 30 px a second.
 * @param {City[]} nodes
 * @returns {(ms: number) => void}
 */
function simulationOf(nodes) {
  const random = seeded(1);
  const reach = Float64Array.from({ length: 2 * nodes.length }, () => 10 * (2 * random() - 1));
  let before = 0;
  return (ms) => {
    const phase = Math.sin((Math.PI * ms) / PART_MS);
    for (let i = 0; i < nodes.length; i++) {
      nodes[i].x += reach[2 * i] * (phase - before);
      nodes[i].y += reach[2 * i + 1] * (phase - before);
    }
    before = phase;
  };
}

/**
 * The whole map during the simulation, then a pan of 150 px, then a zoom of 4× into Europe.
 * @param {number} ms
 * @returns {View}
 */
function viewAt(ms) {
  const [pan, zoom] = [1, 2].map((part) => Math.min(Math.max(ms / PART_MS - part, 0), 1));
  const scale = 4 ** zoom;
  const [x, y] = [-120 * pan + 675 * (1 - scale), 90 * pan + 210 * (1 - scale)];
  return { width: innerWidth, height: innerHeight, x, y, scale };
}

/**
 * Runs animation frames for the whole motion, and adds up their times. A frame's script is all its
 * callbacks, an adapter's own among them. It has been rendered when the next task or frame starts.
 * @param {(ms: number) => void} prepare the application's own work, which is not timed
 * @param {(ms: number) => void} work
 * @returns {Promise<{ frames: number, script: number, rendered: number }>}
 */
function timeFrames(prepare, work) {
  const sums = { frames: 0, script: 0, rendered: 0 };
  const { port1, port2 } = new MessageChannel();
  let [first, start, isLast] = [NaN, NaN, false];
  function noteRendered() {
    sums.rendered += performance.now() - start || 0;
    start = NaN;
  }
  /** @param {number} now */
  function open(now) {
    noteRendered();
    first ||= now;
    isLast = now - first >= 3 * PART_MS;
    if (!isLast) requestAnimationFrame(open);
    prepare(now - first);
    start = performance.now();
    work(now - first);
  }
  function close() {
    sums.script += performance.now() - start;
    port2.postMessage(++sums.frames);
    if (!isLast) requestAnimationFrame(close);
  }
  requestAnimationFrame(open);
  requestAnimationFrame(close);
  return new Promise((resolve) => {
    port1.onmessage = ({ data: frames }) => {
      if (frames < sums.frames) return;
      noteRendered();
      if (isLast) resolve(sums);
    };
  });
}

/**
 * Sets up a host, and gives the function that starts one side's labels and plays the motion.
 * @param {keyof typeof HOSTS} host
 * @param {'ours' | 'peer'} side
 * @param {number} count
 */
async function load(host, side, count) {
  const nodes = await largestCities(count);
  const [sides, simulate] = [await HOSTS[host](nodes), simulationOf(nodes)];
  return async () => {
    const start = performance.now();
    if (side === 'ours') await init();
    const initMs = performance.now() - start;
    /** @type {import('./hosts.js').Draw | undefined} */
    let draw;
    let labels = 0;
    const { frames, script, rendered } = await timeFrames(
      (ms) => ms < PART_MS && simulate(ms),
      (ms) => {
        draw ??= sides[side]();
        labels += draw(viewAt(ms), ms, ms < PART_MS);
      },
    );
    return {
      script: (initMs + script) / frames,
      rendered: (initMs + rendered) / frames,
      labels: labels / frames,
      frames,
    };
  };
}

/** @typedef {Awaited<ReturnType<Awaited<ReturnType<typeof load>>>>} Means */

Object.assign(globalThis, { load });
