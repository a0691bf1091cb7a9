// Labels on a canvas of their own, over the host's. They fade and settle there without the host
// drawing again.

import { Adapter } from './adapter.js';
import { Sheet } from './sheet.js';

/** @import { Label, View } from '../labels/types.js' */
/** @import { AdapterOptions } from './adapter.js' */
/** @import { Look } from './style.js' */

/**
 * What the host drew last.
 * @typedef {object} HostFrame
 * @property {HTMLElement} element to cover
 * @property {View} view
 * @property {string} [page] the colour behind the labels, if CSS does not tell
 * @property {(label: Label) => Look} [lookOf] how the host would have drawn a label
 */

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

  /** @param {AdapterOptions<Node, Edge>} options */
  constructor(options) {
    super(options, () => this.#paintFrame());
    this.canvas.className = 'declutter-labels';
    Object.assign(this.canvas.style, { position: 'absolute', pointerEvents: 'none' });
    this.canvas.addEventListener('contextrestored', () => this.engine.remeasure(), {
      signal: this.signal,
    });
    this.#watchPixelRatio();
  }

  destroy() {
    super.destroy();
    this.canvas.remove();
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

  #paintFrame() {
    const frame = this.#frame;
    if (frame) this.reporter.attempt(() => this.#paint(frame));
    else this.canvas.remove();
  }

  /** @param {HostFrame} frame */
  #paint({ element, view, page = this.pageBehind(element), lookOf }) {
    this.#cover(element);
    const colorsOf = this.palette(page);
    const styled = Array.from(this.advance(view), (label) => {
      const look = lookOf?.(label);
      label.opacity *= look?.opacity ?? 1;
      return { label, colors: colorsOf(label, look) };
    });
    this.#sheet.show(styled, view, this.engine.remeasures);
  }

  /**
   * With no `left` or `top`, the canvas moves with its neighbours in the page's flow. It is shifted
   * from there onto the element, so that the page needs no positioned parent.
   * @param {HTMLElement} element
   */
  #cover(element) {
    const { canvas } = this;
    if (canvas.parentNode !== element.parentNode) element.after(canvas);
    const x = element.offsetLeft + element.clientLeft - canvas.offsetLeft;
    const y = element.offsetTop + element.clientTop - canvas.offsetTop;
    canvas.style.translate = `${x}px ${y}px`;
    canvas.style.zIndex = getComputedStyle(element).zIndex;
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
