// Labels on a canvas of their own, over the host's. They fade and settle there without the host
// drawing again.

import { Adapter } from './adapter.js';
import { Cover } from './cover.js';
import { Sheet } from './sheet.js';

/** @import { Label, Rectangle, View } from '../labels/types.js' */
/** @import { AdapterOptions } from './adapter.js' */
/** @import { Look } from './style.js' */

/**
 * What the host drew last.
 * @typedef {object} HostFrame
 * @property {Element} element to cover
 * @property {Rectangle} [share] of it that the view fills, in fractions, if CSS may stretch the view
 * @property {View} view
 * @property {string} [page] the colour behind the labels, if CSS does not tell
 * @property {(label: Label) => Look} [lookOf] how the host would have drawn a label
 */

/** The share of a host that fills its element. */
export const WHOLE = { x: 0, y: 0, width: 1, height: 1 };

/**
 * @template {object} Node
 * @template {object} Edge
 * @extends {Adapter<Node, Edge>}
 */
export class Surface extends Adapter {
  /**
   * Holds the labels, and lets pointer events through.
   * @readonly
   */
  canvas = document.createElement('canvas');
  /** @type {HostFrame | undefined} */
  #frame;
  #sheet = new Sheet(this.canvas);
  #cover = new Cover(this.canvas);

  /** @param {AdapterOptions<Node, Edge>} options */
  constructor(options) {
    super(options, () => this.redraw());
    this.canvas.className = 'declutter-labels';
    this.canvas.addEventListener('contextrestored', () => this.engine.remeasure(), {
      signal: this.signal,
    });
    this.#watchPixelRatio();
  }

  destroy() {
    super.destroy();
    this.#sheet.destroy();
    this.#cover.remove();
  }

  /**
   * Paints the labels of a frame that the host has drawn.
   * @protected
   * @param {() => HostFrame | undefined} read looks at the host; undefined takes the labels away
   */
  follow(read) {
    if (this.signal.aborted) return;
    this.#frame = this.reporter.attempt(read);
    this.#paintFrame();
  }

  /**
   * Paints the labels of the host's last frame again.
   * @protected
   */
  redraw() {
    this.#paintFrame();
  }

  /**
   * Called before each layout, to read a host that tells of no changes.
   * @protected
   * @returns {boolean} whether there is more to read on another frame
   */
  refresh() {
    return false;
  }

  #paintFrame() {
    const frame = this.#frame;
    if (frame) this.reporter.attempt(() => this.#paint(frame));
    else this.#cover.remove();
  }

  /** @param {HostFrame} frame */
  #paint({ element, share, view, page, lookOf }) {
    const hasMore = this.refresh();
    const labels = this.advance(view);
    const colorsOf = this.palette(page ?? this.pageBehind(element));
    const styled = [];
    for (const label of labels) {
      // A look that cannot be read costs only its label.
      const look = lookOf && (this.reporter.attempt(() => lookOf(label)) ?? { opacity: 0 });
      if (look) label.opacity *= look.opacity ?? 1;
      if (look?.align) label.align = look.align;
      styled.push({ label, colors: colorsOf(label, look) });
    }
    if (hasMore) this.wake();
    if (this.signal.aborted) return;
    const size = this.#sheet.show(styled, view, this.engine.remeasures);
    this.#cover.place(element, this.options.parent ?? undefined, size, share);
  }

  /** A window that moves to another screen may keep its size, and then the host does not draw. */
  #watchPixelRatio() {
    const changed = () => {
      this.#watchPixelRatio();
      this.wake();
    };
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener('change', changed, { once: true, signal: this.signal });
  }
}
