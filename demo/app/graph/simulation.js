// The page's side of the force layout, which runs in ../../worker.js.

/** @import { Graph } from './graph.js' */

/**
 * @typedef {{ type: 'start', xs: Float32Array, ys: Float32Array, sources: number[],
 *   targets: number[] }} Start
 * @typedef {Start | { type: 'hold', id: number, x: number, y: number }
 *   | { type: 'release', id: number }} Order
 * @typedef {{ xs: Float32Array, ys: Float32Array, progress: number }} Tick
 */

/** Moves a graph's nodes. It fires `change` when they move and when it starts or stops. */
export class Simulation extends EventTarget {
  /** From 0 to 1, which is rest. */
  progress = 1;
  #graph;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {{ id: number, x: number, y: number } | undefined} */
  #held;

  /** @param {Graph} graph */
  constructor(graph) {
    super();
    this.#graph = graph;
  }

  get running() {
    return this.progress < 1;
  }

  /** Lays the graph out, from where its nodes are. */
  start() {
    this.#worker?.terminate();
    const worker = new Worker('worker.js', { type: 'module' });
    worker.onmessage = (/** @type {MessageEvent<Tick>} */ { data }) => {
      if (worker !== this.#worker) return;
      [this.#graph.xs, this.#graph.ys] = [data.xs, data.ys];
      this.#changed(data.progress);
    };
    worker.onerror = ({ message = 'its worker did not load' }) => {
      this.stop();
      this.dispatchEvent(new ErrorEvent('error', { message }));
    };
    this.#worker = worker;
    const { xs, ys, data } = this.#graph;
    this.#send({ type: 'start', xs, ys, sources: data.sources, targets: data.targets });
    this.#changed(0);
  }

  /** Leaves the nodes where they are. From now on, one that is dragged moves alone. */
  stop() {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#changed(1);
  }

  /**
   * Holds a node at a point, and lets the others follow.
   * @param {number} id
   * @param {number} x
   * @param {number} y
   */
  hold(id, x, y) {
    this.#held = { id, x, y };
    this.#send({ type: 'hold', id, x, y });
    this.#changed(this.progress);
  }

  release() {
    if (this.#held) this.#send({ type: 'release', id: this.#held.id });
    this.#held = undefined;
  }

  /** @param {Order} order */
  #send(order) {
    this.#worker?.postMessage(order);
  }

  /** @param {number} progress */
  #changed(progress) {
    if (this.#held) {
      // The worker's idea of this node is a tick old.
      this.#graph.xs[this.#held.id] = this.#held.x;
      this.#graph.ys[this.#held.id] = this.#held.y;
    }
    this.progress = progress;
    this.dispatchEvent(new Event('change'));
  }
}
