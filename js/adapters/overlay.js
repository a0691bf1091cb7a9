// Labels on a canvas of their own, over a host that keeps the graph and draws it. They fade and
// settle there without the host drawing again.

import { Adapter } from './adapter.js';
import { Mirror } from './mirror.js';
import { paintLabels } from './paint.js';
import { DEFAULT_COLORS } from './style.js';

/** @import { Label, View } from '../labels/types.js' */
/** @import { AdapterOptions } from './adapter.js' */
/** @typedef {Partial<import('./style.js').Colors> & { opacity?: number }} Look */

/**
 * @template {object} Node
 * @template {object} Edge
 * @extends {Adapter<Node, Edge>}
 */
export class Overlay extends Adapter {
  /**
   * Holds the labels, and lets pointer events through.
   * @readonly
   */
  canvas = document.createElement('canvas');
  /** @protected */
  mirror = new Mirror(this.declutter);
  /** @type {Partial<Record<'font' | 'edgeFont', string>>} the host's, where they are in use */
  #fonts = {};

  /**
   * @param {HTMLElement} parent whose children are the host's canvases
   * @param {AdapterOptions<Node, Edge>} options
   * @param {() => void} redraw
   */
  constructor(parent, options, redraw) {
    super(options, redraw);
    this.canvas.className = 'declutter-labels';
    Object.assign(this.canvas.style, { position: 'absolute', pointerEvents: 'none' });
    parent.append(this.canvas);
    this.#watchPixelRatio();
  }

  /** @param {AdapterOptions<Node, Edge>} options */
  setOptions(options) {
    super.setOptions(options);
    if ('font' in options || 'edgeFont' in options) this.#fonts = {};
  }

  destroy() {
    super.destroy();
    this.canvas.remove();
  }

  /**
   * Uses the host's font unless the options give one.
   * @protected
   * @param {'font' | 'edgeFont'} name
   * @param {string | undefined} font
   */
  inheritFont(name, font) {
    const own = this.options[name] || this.options.font;
    const inherited = own ? undefined : font;
    if (name in this.#fonts && this.#fonts[name] === inherited) return;
    if (!this.options[name]) this.declutter.setOptions({ [name]: inherited });
    this.#fonts[name] = inherited;
  }

  /**
   * @protected
   * @param {View} view
   * @param {(label: Label) => Look} lookOf how the host would have drawn a label
   */
  paint(view, lookOf) {
    const layout = this.advance(view);
    const ratio = devicePixelRatio;
    const context = this.#clear(
      Math.floor(view.width * ratio),
      Math.floor(view.height * ratio),
      ratio,
    );
    /** @param {Label} label */
    const colorsOf = (label) => {
      const { opacity = 1, color, background = null, halo = null } = lookOf(label);
      label.opacity *= opacity;
      const defaults = { ...DEFAULT_COLORS, background, halo };
      return this.colorsOf(label, color ? { ...defaults, color } : defaults);
    };
    paintLabels(context, layout, colorsOf, ratio);
  }

  /**
   * Empties the canvas, and sizes it so that each of its pixels covers one of the screen's.
   * @param {number} width in device pixels
   * @param {number} height
   * @param {number} ratio
   */
  #clear(width, height, ratio) {
    const { canvas } = this;
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    if (canvas.width === width && canvas.height === height) context.clearRect(0, 0, width, height);
    else Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${width / ratio}px`, height: `${height / ratio}px` });
    return context;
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
