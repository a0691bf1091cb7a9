// What every adapter has: an engine, a style, and a way to wake a host that draws on demand.

import * as check from '../runtime/check.js';
import { colorBehind, watchTheme } from './color.js';
import { AdapterEngine } from './engine.js';
import { Reporter } from './report.js';
import { checkStyle, palette, STYLE_OPTIONS } from './style.js';
import { Watchdog } from './watchdog.js';

/** @import { Declutter } from '../labels/declutter.js' */
/** @import { FrameLayout } from '../labels/layout.js' */
/** @import { DeclutterOptions, Label, View } from '../labels/types.js' */
/** @import { Colors, LabelStyle, Look } from './style.js' */

/**
 * @typedef {object} Hooks
 * @property {() => void} [redraw] draws a frame of the host; called while the labels need one
 * @property {(layout: FrameLayout, ms: number) => void} [onLayout] called before the labels are
 *   drawn, with the time that the engine took
 * @property {Element | null} [parent] holds the canvas of an adapter that has its own, such as a
 *   Leaflet pane; by default the canvas is the next sibling of the host's element
 */

/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {DeclutterOptions<Node, Edge> & LabelStyle & Hooks} AdapterOptions
 */

const HOOKS = ['redraw', 'onLayout'];
const OWN_OPTIONS = [...STYLE_OPTIONS, ...HOOKS, 'parent'];

/** How long the colour of the page may lag while the labels move. */
const GROUND_MS = 100;

/** Text in a box needs more room around it than text with a halo. */
const BOX_PADDING = /** @type {const} */ ([6, 3]);

/**
 * @template {object} Node
 * @template {object} Edge
 */
export class Adapter {
  /** @protected */
  reporter = new Reporter();
  /**
   * @protected
   * @type {AdapterEngine<Node, Edge>}
   */
  engine = new AdapterEngine(this.reporter, () => {
    if (!this.#isBuilt) return;
    this.#watchdog.start();
    this.changed();
  });
  /**
   * The engine. A change made through it wakes the host.
   * @readonly
   * @type {Declutter<Node, Edge>}
   */
  declutter = this.engine;
  /** @type {FrameLayout<Node, Edge> | undefined} the last frame's */
  layout;
  /** @type {LabelStyle & Hooks} the engine keeps the other options */
  #options = {};
  /** @type {{ element: unknown, page: string, at: number } | undefined} what the page's CSS last said */
  #ground;
  #redraw;
  #watchdog = new Watchdog(this.engine, this.reporter);
  #request = 0;
  #redrawing = false;
  #isBuilt = false;
  #life = new AbortController();

  /**
   * @param {AdapterOptions<Node, Edge>} options
   * @param {() => void} redraw stands in for `options.redraw`
   */
  constructor(options, redraw) {
    this.#redraw = redraw;
    this.engine.setDefaults({ placement: 'clear', align: 'auto', wholeWhenForced: true });
    this.#apply(options);
    this.#isBuilt = true;
    const { fonts } = globalThis.document ?? globalThis;
    fonts?.addEventListener('loadingdone', () => this.engine.remeasure(), { signal: this.signal });
    watchTheme(this.signal, () => {
      if (this.#ground && colorBehind(this.#ground.element) !== this.#ground.page) this.wake();
    });
  }

  /**
   * Changes the options given, the engine's among them. One given as undefined returns to its
   * default. After `destroy` it does nothing.
   * @param {AdapterOptions<Node, Edge>} options
   */
  setOptions(options) {
    if (this.signal.aborted) return;
    this.#apply(options);
    this.changed();
  }

  /** Takes the labels away, stops following the host and frees the engine. */
  destroy() {
    this.#life.abort();
    this.#watchdog.stop();
    this.#cancel();
    this.engine.dispose();
  }

  /**
   * Aborted by `destroy`.
   * @protected
   */
  get signal() {
    return this.#life.signal;
  }

  /**
   * The options that are not the engine's. Each `setOptions` makes a new object.
   * @protected
   * @returns {Readonly<LabelStyle & Hooks>}
   */
  get options() {
    return this.#options;
  }

  /**
   * Called after any change made through the engine.
   * @protected
   */
  changed() {
    this.wake();
  }

  /**
   * Makes sure that a frame follows. One that the host draws first takes its place.
   * @protected
   */
  wake() {
    this.#onNextFrame(() => {
      this.#redrawing = true;
      this.reporter.attempt(this.#options.redraw ?? this.#redraw);
      this.#redrawing = false;
    });
  }

  /**
   * Lays out the frame that is being drawn, and asks for another until the labels settle.
   * @protected
   * @param {View} view
   * @param {number} [now]
   * @returns {Iterable<Label>} none, if the engine fails
   */
  advance(view, now) {
    const start = performance.now();
    const layout = this.reporter.attempt(() => this.engine.frame(view, now ?? start));
    const ms = performance.now() - start;
    this.#cancel();
    if (!layout) return [];
    this.layout = layout;
    this.#watchdog.noteFrame(view, layout.count);
    if (!layout.settled && this.#redrawing) this.wake();
    // A host that drew this frame unasked may well draw the next, so it gets that frame to itself.
    else if (!layout.settled) this.#onNextFrame(() => this.wake());
    this.reporter.attempt(() => this.#options.onLayout?.(layout, ms));
    return layout;
  }

  /**
   * The colour that the page shows through an element. A change of theme that alters it wakes the host.
   * Call it after `advance`: while more frames are sure to follow, it reads the page's CSS only now
   * and then.
   * @protected
   * @param {unknown} element
   */
  pageBehind(element) {
    const [known, now] = [this.#ground, performance.now()];
    const isRecent = known && known.element === element && now - known.at < GROUND_MS;
    if (isRecent && this.#request) return known.page;
    this.#ground = { element, page: colorBehind(element), at: now };
    return this.#ground.page;
  }

  /**
   * @protected
   * @param {string} page the colour behind the labels
   * @returns {(label: Label, look?: Look) => Colors}
   */
  palette(page) {
    return palette(this.#options, page, this.reporter);
  }

  /** @param {AdapterOptions<Node, Edge>} options */
  #apply(options) {
    const given = check.object('options', options);
    checkStyle(given);
    for (const name of HOOKS) {
      if (given[name] === undefined || typeof given[name] === 'function') continue;
      throw check.invalid(`options.${name}`, given[name], 'a function');
    }
    if ((given.parent ?? undefined) !== undefined && given.parent.nodeType !== 1) {
      throw check.invalid('options.parent', given.parent, 'an element');
    }
    /** @param {boolean} isOwn */
    const part = (isOwn) =>
      Object.fromEntries(
        Object.entries(given).filter(([name]) => OWN_OPTIONS.includes(name) === isOwn),
      );
    const [own, rest] = [part(true), part(false)];
    // The engine takes a call with no options as a request to read the host's graph again.
    if (Object.keys(rest).length > 0 || Object.keys(own).length === 0) this.engine.setOptions(rest);
    this.#options = { ...this.#options, ...own };
    this.engine.setDefaults({ padding: this.#options.background ? BOX_PADDING : undefined });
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
