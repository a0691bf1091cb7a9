// Says why an adapter that has nodes has yet to draw a label.

/** @import { View } from '../labels/types.js' */
/** @import { AdapterEngine } from './engine.js' */
/** @import { Reporter } from './report.js' */

/** An empty picture is normal while a page loads or a layout starts, so a check waits this long. */
const PATIENCE_MS = 1000;
/** A host may take longer than that to draw for the first time. */
const CHECKS_WITHOUT_FRAME = 5;

/** @type {Record<string, string>} by the reason of `explain` */
const CAUSES = {
  'no-position': 'the nodes have no finite x and y; see the accessors option',
  'no-text': "the nodes' labels are empty",
  'out-of-zoom': "the view's scale is outside the nodes' minZoom and maxZoom; see zoomScale",
  'out-of-view': "the nodes are outside the view; check that the view is in the nodes' units",
  capped: 'maxLabels allows none',
  blocked: 'obstacles, nodes or the edges of the view leave no room',
};

export class Watchdog {
  /** @type {View | undefined} of the last frame */
  #view;
  #isOver = false;
  /** @type {any} */
  #timer;
  #checks = 0;
  #engine;
  #reporter;

  /**
   * @param {AdapterEngine<any, any>} engine
   * @param {Reporter} reporter
   */
  constructor(engine, reporter) {
    this.#engine = engine;
    this.#reporter = reporter;
  }

  /** Call it when the engine has changed. */
  start() {
    if (this.#isOver || this.#timer || !globalThis.requestAnimationFrame) return;
    // A tab in the background draws nothing, and gets no animation frame either.
    this.#timer = setTimeout(() => requestAnimationFrame(() => this.#check()), PATIENCE_MS);
  }

  /**
   * @param {View} view
   * @param {number} count of its labels
   */
  noteFrame(view, count) {
    this.#view = view;
    if (count > 0) this.stop();
    else this.start();
  }

  stop() {
    this.#isOver = true;
    clearTimeout(this.#timer);
  }

  #check() {
    this.#timer = undefined;
    const ids = this.#isOver ? [] : this.#engine.sampleIds();
    if (ids.length === 0) return;
    const cause = this.#cause(ids);
    if (!cause) return this.start();
    this.#reporter.warn(`there are nodes but no labels, as ${cause}`);
    this.stop();
  }

  /** @param {import('../labels/types.js').Id[]} ids */
  #cause(ids) {
    if (!this.#view) {
      if (++this.#checks < CHECKS_WITHOUT_FRAME) return undefined;
      return 'no frame has been drawn; check that the host shows and renders with this camera, or call draw';
    }
    const { width, height } = this.#view;
    if (!(width >= 1 && height >= 1)) return `the view is ${width} by ${height} pixels`;
    try {
      const reasons = ids.map((id) => this.#engine.explain(id).reason);
      if (reasons.some((reason) => !CAUSES[reason])) return undefined;
      const countOf = (/** @type {string} */ own) =>
        reasons.filter((reason) => reason === own).length;
      return CAUSES[reasons.reduce((most, own) => (countOf(own) > countOf(most) ? own : most))];
    } catch {
      // The nodes have changed since the last frame.
      this.#view = undefined;
      return undefined;
    }
  }
}
