// An application's frame loop, with a stopwatch around all that it asks of the engine.

import { Declutter } from 'declutter-wasm/labels';
import { VIEW } from '../labels/scenes.js';

/** @typedef {{ id: string, label: string, x: number, y: number, priority: number }} City */

/**
 * @typedef {object} Result
 * @property {number[]} frames how long each took, in ms
 * @property {number} fullMs from the last change until 95% as many labels showed as at the end
 * @property {number} finalMs from then until 95% of those very labels showed
 * @property {number} settledMs from then until they settled; Infinity if they had not in ten seconds
 * @property {number} labels at the end
 */

const FRAME_MS = 1000 / 60;
const MOST_FRAMES_TO_SETTLE = 600;

/** Lets the browser run its other tasks, as it would between frames, without waiting for one. */
function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
  });
}

export class App {
  view = VIEW;
  /** The positions, for the parts that keep them in a typed array. */
  xy = new Float32Array();
  /** @type {import('declutter-wasm').Label[]} those of the last frame */
  shown = [];
  /** The time on a 60 Hz display that a long frame holds up. */
  #now = 0;
  /** @type {number[]} */
  #frames = [];
  /** @type {{ at: number, ids: unknown[] }[]} each frame's end and labels, since the last change */
  #pictures = [];
  #changedAt = 0;
  #settledMs = 0;

  /**
   * @param {City[]} nodes
   * @param {import('declutter-wasm').DeclutterOptions} options
   */
  constructor(nodes, options) {
    this.nodes = nodes;
    this.labels = new Declutter(options);
  }

  /**
   * One frame: the change, `frame`, and iterating the labels.
   * @param {() => void} [change]
   * @returns {Promise<boolean>} whether the labels have settled
   */
  async frame(change) {
    await nextTask();
    const start = performance.now();
    change?.();
    const layout = this.labels.frame(this.view, this.#now);
    this.shown = [...layout];
    const ms = performance.now() - start;

    if (change) [this.#changedAt, this.#pictures] = [this.#now, []];
    this.#frames.push(ms);
    this.#pictures.push({ at: this.#now + ms, ids: this.shown.map(({ id }) => id) });
    this.#now += Math.max(ms, FRAME_MS);
    return layout.settled;
  }

  /**
   * A frame with a change, and those after it until the labels settle.
   * @param {() => void} change
   */
  async settle(change) {
    let settled = await this.frame(change);
    for (let frames = 0; !settled && frames < MOST_FRAMES_TO_SETTLE; frames++) {
      settled = await this.frame();
    }
    this.#settledMs = settled ? this.#now - this.#changedAt : Infinity;
  }

  /**
   * @param {() => Promise<void>} play
   * @returns {Promise<Result>}
   */
  async record(play) {
    this.#frames = [];
    await play();
    /** @type {Set<unknown>} */
    const final = new Set(this.shown.map(({ id }) => id));
    /** @param {(id: unknown) => boolean} counts */
    const until = (counts) =>
      this.#pictures.filter(({ ids }) => ids.filter(counts).length >= 0.95 * final.size)[0].at -
      this.#changedAt;
    return {
      frames: this.#frames,
      fullMs: until(() => true),
      finalMs: until((id) => final.has(id)),
      settledMs: this.#settledMs,
      labels: final.size,
    };
  }
}
