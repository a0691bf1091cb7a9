// What every adapter has: an engine, a style, and a way to wake a host that draws on demand.

import { Declutter } from '../labels/declutter.js';
import * as check from '../runtime/check.js';
import { checkStyle, colorsOf, DEFAULT_COLORS } from './style.js';

/** @import { FrameLayout } from '../labels/layout.js' */
/** @import { DeclutterOptions, Label, View } from '../labels/types.js' */

/**
 * @typedef {object} Hooks
 * @property {() => void} [redraw] draws a frame of the host; called while the labels need one
 * @property {(layout: FrameLayout, ms: number) => void} [onLayout] called before the labels are
 *   drawn, with the time that the engine took
 */

/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {DeclutterOptions<Node, Edge> & import('./style.js').LabelStyle & Hooks} AdapterOptions
 */

const HOOKS = ['redraw', 'onLayout'];
const OWN_OPTIONS = [...Object.keys(DEFAULT_COLORS), ...HOOKS];

/** The methods of the engine after which the picture may differ. */
const CHANGES = /** @type {const} */ ([
  'setOptions',
  'setNodes',
  'setEdges',
  'setPositions',
  'setSelected',
  'setHighlighted',
  'remeasure',
]);

/**
 * @template {object} Node
 * @template {object} Edge
 */
export class Adapter {
  /**
   * The engine. A change made through it wakes the host.
   * @readonly
   * @type {Declutter<Node, Edge>}
   */
  declutter = new Declutter();
  /** @type {FrameLayout | undefined} the last frame's */
  layout;
  /** @type {AdapterOptions<Node, Edge>} */
  #options = {};
  #redraw;
  #request = 0;
  #redrawing = false;
  #life = new AbortController();

  /**
   * @param {AdapterOptions<Node, Edge>} options
   * @param {() => void} redraw stands in for `options.redraw`
   */
  constructor(options, redraw) {
    this.#redraw = redraw;
    this.#apply(options);
    const engine = /** @type {Record<string, any>} */ (this.declutter);
    for (const name of CHANGES) {
      const change = engine[name].bind(engine);
      engine[name] = (/** @type {unknown[]} */ ...args) => {
        change(...args);
        if (name === 'remeasure') this.fontsChanged();
        this.wake();
      };
    }
    const { fonts } = globalThis.document ?? globalThis;
    fonts?.addEventListener('loadingdone', () => this.declutter.remeasure(), {
      signal: this.signal,
    });
  }

  /**
   * Changes the options given, the engine's among them. One given as undefined returns to its
   * default.
   * @param {AdapterOptions<Node, Edge>} options
   */
  setOptions(options) {
    this.#apply(options);
    this.wake();
  }

  /** Takes the labels away, stops following the host and frees the engine. */
  destroy() {
    this.#life.abort();
    this.#cancel();
    this.declutter.dispose();
  }

  /**
   * Aborted by `destroy`.
   * @protected
   */
  get signal() {
    return this.#life.signal;
  }

  /**
   * @protected
   * @returns {Readonly<AdapterOptions<Node, Edge>>}
   */
  get options() {
    return this.#options;
  }

  /**
   * Makes sure that a frame follows. One that the host draws first takes its place.
   * @protected
   */
  wake() {
    this.#onNextFrame(() => {
      this.#redrawing = true;
      try {
        (this.#options.redraw ?? this.#redraw)();
      } finally {
        this.#redrawing = false;
      }
    });
  }

  /**
   * Lays out the frame that is being drawn, and asks for another until the labels settle.
   * @protected
   * @param {View} view
   * @param {number} [now]
   */
  advance(view, now) {
    const start = performance.now();
    const layout = this.declutter.frame(view, now ?? start);
    const ms = performance.now() - start;
    this.layout = layout;
    this.#cancel();
    if (!layout.settled && this.#redrawing) this.wake();
    // A host that drew this frame unasked may well draw the next, so it gets that frame to itself.
    else if (!layout.settled) this.#onNextFrame(() => this.wake());
    this.#options.onLayout?.(layout, ms);
    return layout;
  }

  /**
   * @protected
   * @param {Label} label
   */
  colorsOf(label, defaults = DEFAULT_COLORS) {
    return colorsOf(label, this.#options, defaults);
  }

  /**
   * Called when text that was painted earlier may look different now.
   * @protected
   */
  fontsChanged() {}

  /** @param {AdapterOptions<Node, Edge>} options */
  #apply(options) {
    const given = check.object('options', options);
    checkStyle(given);
    for (const name of HOOKS) {
      if (given[name] === undefined || typeof given[name] === 'function') continue;
      throw check.invalid(`options.${name}`, given[name], 'a function');
    }
    const forEngine = Object.entries(given).filter(([name]) => !OWN_OPTIONS.includes(name));
    if (forEngine.length > 0) this.declutter.setOptions(Object.fromEntries(forEngine));
    this.#options = { ...this.#options, ...options };
  }

  /** @param {() => void} action dropped if another is waiting */
  #onNextFrame(action) {
    if (this.#request || this.signal.aborted || !globalThis.requestAnimationFrame) return;
    this.#request = requestAnimationFrame(() => {
      this.#request = 0;
      action();
    });
  }

  #cancel() {
    if (this.#request) cancelAnimationFrame(this.#request);
    this.#request = 0;
  }
}
