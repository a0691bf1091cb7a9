// declutter-wasm/canvas: labels for a graph drawn on a 2D canvas.

import { invalid } from '../runtime/check.js';
import { Adapter } from './adapter.js';
import { paintLabels } from './paint.js';
import { Stamps } from './stamps.js';

/** @import { GraphEdge, GraphNode, View } from '../labels/types.js' */
/** @import { Context } from './paint.js' */

/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {import('./adapter.js').AdapterOptions<Node, Edge>} CanvasLabelsOptions
 */

/**
 * The canvas's pixels to a CSS pixel. A canvas has a whole number of them, so a ratio that is the
 * screen's but for that rounding is taken to be the screen's.
 * @param {Context['canvas']} canvas
 * @param {number} width in CSS pixels; 0 for a canvas that is not on the page
 */
function ratioOf(canvas, width) {
  const screen = globalThis.devicePixelRatio ?? 1;
  if (!(width > 0 && canvas.width > 0)) return 1;
  return Math.abs(canvas.width - width * screen) <= screen ? screen : canvas.width / width;
}

/**
 * The view that the context's transform stands for.
 * @param {Context} context
 * @param {number} ratio
 * @returns {View}
 */
function viewOf(context, ratio) {
  const { a, b, c, d, e, f } = context.getTransform();
  const { width, height } = context.canvas;
  const matrix = [a, b, c, d, e, f].map((value) => value / ratio);
  return { width: width / ratio, height: height / ratio, matrix };
}

/**
 * Whether a copy of painted text is as good there as the text itself. It is not on an opaque canvas,
 * where text may use the screen's subpixels, nor in a stand-in for a context that records an SVG or a PDF.
 * @param {Context} context
 */
function takesCopies(context) {
  const kinds = [globalThis.CanvasRenderingContext2D, globalThis.OffscreenCanvasRenderingContext2D];
  const isNative = kinds.some((kind) => kind && context instanceof kind);
  return isNative && Object(context).getContextAttributes?.().alpha !== false;
}

/**
 * Draws labels as the last step of the host's own drawing.
 * @template {object} [Node=GraphNode]
 * @template {object} [Edge=GraphEdge]
 * @extends {Adapter<Node, Edge>}
 */
export class CanvasLabels extends Adapter {
  #stamps = new Stamps();

  /** @param {CanvasLabelsOptions<Node, Edge>} [options] */
  constructor(options = {}) {
    super(options, () => {});
    this.signal.addEventListener('abort', () => this.#stamps.clear());
  }

  /**
   * Lays out and draws one frame, and leaves the context as it was. After `destroy` it does nothing.
   * @param {Context} context
   * @param {View} [view] in CSS pixels; by default that of the context's transform
   * @param {number} [now] in milliseconds; `performance.now()` by default
   */
  draw(context, view, now) {
    if (!context?.fillText) throw invalid('context', context, 'a 2D canvas context');
    if (this.signal.aborted) return;
    this.reporter.attempt(() => {
      const { canvas } = context;
      const width = view?.width ?? ('clientWidth' in canvas ? canvas.clientWidth : 0);
      const ratio = ratioOf(canvas, width);
      const labels = this.advance(view ?? viewOf(context, ratio), now);
      const colorsOf = this.palette(this.pageBehind(canvas));
      const styled = Array.from(labels, (label) => ({ label, colors: colorsOf(label) }));
      this.#stamps.startFrame(ratio, this.engine.remeasures);
      paintLabels(context, styled, ratio, takesCopies(context) ? this.#stamps : undefined);
    });
  }
}
