// Times the engine beside other placers on one scene, in Node or in a browser.

import { Declutter } from 'declutter-wasm';
import { race } from '../timing.js';
import { overGridIndex } from './peers.js';
import { MARGIN, OFFSET, randomScene } from './scenes.js';

/** @import { Placer } from './peers.js' */
/** @import { Scene } from './scenes.js' */

/**
 * @param {Scene} scene
 * @param {import('declutter-wasm').DeclutterOptions} [options]
 * @param {Float64Array} [radius]
 * @param {typeof Declutter} [Engine] of another version
 */
export function engineFor(scene, options, radius, Engine = Declutter) {
  const { steps, width, height, priority, degree, anchors } = scene;
  const labels = new Engine({ anchors, margin: MARGIN, offset: OFFSET, ...options });
  labels.setNodes({ ...steps[0], width, height, priority, degree, radius });
  return labels;
}

/**
 * @param {Scene} scene
 * @returns {Placer}
 */
export function ours(scene, labels = engineFor(scene)) {
  return (x, y) => {
    labels.setPositions(x, y);
    return labels.place(scene.view).index;
  };
}

/**
 * A call that places the scene's next positions.
 * @param {Scene} scene
 * @param {Placer} placer
 */
export const stepping =
  ({ steps }, placer) =>
  (/** @type {number} */ call) =>
    placer(steps[call % steps.length].x, steps[call % steps.length].y);

/**
 * MapLibre's GridIndex, with the cell size that serves it best.
 * @param {any} GridIndex
 * @returns {(scene: Scene) => Placer}
 */
export function tunedGridIndex(GridIndex) {
  const trial = randomScene(5000);
  const sizes = [12, 25, 50, 100, 200];
  const contenders = sizes.map((size) => [
    size,
    stepping(trial, overGridIndex(trial, GridIndex, size)),
  ]);
  const times = race(Object.fromEntries(contenders), { rounds: 3, turnMs: 20 });
  const [best] = sizes.toSorted((a, b) => times[a] - times[b]);
  return (scene) => overGridIndex(scene, GridIndex, best);
}

/**
 * Milliseconds a call, after checking that every placer gives the engine's answer.
 * @param {Scene} scene
 * @param {Record<string, Placer>} placers
 * @param {Record<string, (call: number) => unknown>} [others] timed too, with answers of their own
 * @returns {Record<string, number>} with `ours`, and `labels` for the number placed
 */
export function compare(scene, placers, others = {}) {
  const calls = Object.entries({ ours: ours(scene), ...placers }).map(([name, placer]) => ({
    name,
    call: stepping(scene, placer),
  }));
  const expected = Array.from(calls[0].call(1));
  for (const { name, call } of calls) {
    if (String(Array.from(call(1))) !== String(expected))
      throw new Error(`${name} gives another answer`);
  }
  const contenders = Object.fromEntries(calls.map(({ name, call }) => [name, call]));
  const times = race(
    { ...contenders, ...others },
    scene.count > 2e5 ? { rounds: 3, turnMs: 200, collect: true } : { rounds: 5 },
  );
  return { ...times, labels: expected.length };
}
