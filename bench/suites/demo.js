// The time that labels take in each frame of the demo, at 10,000 nodes in Chromium.
//
// WebGL may be running in software, where the frame rate says nothing. So frames are stepped on a
// 60 Hz clock of our own, the graph's meshes are hidden and WebGL discards its pixels: what is left
// is the main thread's work on labels.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildPages } from '../../scripts/pages.js';
import { ISOLATED, serve } from '../../scripts/serve.js';
import { launchChromium } from '../../tests/support/browser.js';
import { table } from '../timing.js';

/** @import { Demo } from '../../demo/app/demo.js' */
/** @typedef {{ engine: number, drawing: number, recomputed: boolean, count: number }} Frame */

const FRAME_MS = 1000 / 60;

/**
 * Runs in the page. It records the worker's layout, replays it a tick a frame, then pans and zooms.
 * @param {number} frameMs
 * @returns {Promise<Record<string, Frame[]>>}
 */
async function measure(frameMs) {
  /** @type {Demo} */
  const demo = /** @type {any} */ (globalThis).demo;
  const { scene } = demo;
  const draw = scene.draw.bind(scene);
  scene.draw = () => {};
  await demo.openSample('cities10k');
  /** @type {{ xs: Float32Array, ys: Float32Array }[]} */
  const ticks = [];
  await new Promise((resolve) => {
    demo.simulation.addEventListener('change', () => {
      ticks.push({ xs: scene.graph.xs, ys: scene.graph.ys });
      if (!demo.simulation.running) resolve(undefined);
    });
  });

  const { app, labels, camera } = scene;
  const { gl } = /** @type {import('pixi.js').WebGLRenderer} */ (app.renderer);
  gl.enable(gl.RASTERIZER_DISCARD);
  scene.setSplit(0);
  scene.world.visible = false;
  let [now, frameTime, renderTime] = [performance.now(), 0, 0];
  const [frame, render] = [labels.declutter.frame.bind(labels.declutter), app.render.bind(app)];
  labels.declutter.frame = (view) => frame(view, now);
  app.render = () => {
    const [start, before] = [performance.now(), scene.work.ms];
    render();
    [renderTime, frameTime] = [performance.now() - start, scene.work.ms - before];
  };

  /** @type {(count: number, move: (i: number) => void) => Frame[]} */
  const run = (count, move) => {
    const frames = [];
    for (let i = 0; i < count; i++, now += frameMs) {
      move(i);
      draw();
      const { ms: engine, recomputed } = scene.work;
      const drawing = renderTime - frameTime;
      frames.push({ engine, drawing, recomputed, count: labels.layout?.count ?? 0 });
      // Waits for the GPU process, so that it does not compete with the next frame.
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    }
    return frames;
  };
  /** @param {number} i */
  const tick = (i) => {
    Object.assign(scene.graph, ticks[i]);
    scene.nodesMoved();
  };
  return {
    'simulation, no text measured yet': run(ticks.length, tick),
    'simulation again': run(ticks.length, tick),
    'zoom, 4× in and back': run(240, (i) => camera.zoomBy(4 ** ((i < 120 ? 1 : -1) / 120))),
    'pan, 240 px a second': run(240, (i) =>
      camera.panBy(4 * Math.cos(i / 38), 4 * Math.sin(i / 38)),
    ),
  };
}

/** @param {[string, Frame[]]} entry */
function summarize([motion, frames]) {
  /** @type {(field: 'engine' | 'drawing' | 'count', among?: Frame[]) => number} */
  const mean = (field, among = frames) =>
    among.reduce((sum, frame) => sum + frame[field], 0) / among.length;
  const recomputes = frames.filter(({ recomputed }) => recomputed);
  return {
    motion,
    labels: Math.round(mean('count')),
    'a recompute, ms': mean('engine', recomputes),
    'engine, ms': mean('engine'),
    'drawing, ms': mean('drawing'),
    'engine, % of frame': (100 * mean('engine')) / FRAME_MS,
    'both, % of frame': (100 * (mean('engine') + mean('drawing'))) / FRAME_MS,
  };
}

const folder = mkdtempSync(join(tmpdir(), 'declutter-bench-'));
await buildPages(['.'], folder);
const [server, browser] = await Promise.all([
  serve(folder, { headers: ISOLATED }),
  launchChromium(),
]);
try {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  await page.goto(`${server.url}#miserables`);
  await page.waitForFunction('globalThis.demo');
  const motions = await page.evaluate(measure, FRAME_MS);
  table(
    `The demo at 10,000 nodes in Chromium ${browser.version()}, 1920 × 1080: means a 60 Hz frame`,
    Object.entries(motions).map(summarize),
  );
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}
