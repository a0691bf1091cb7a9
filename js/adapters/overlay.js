// declutter-wasm/overlay: labels on a canvas of their own, over any renderer.

import { invalid } from '../runtime/check.js';
import { Surface } from './surface.js';

/** @import { GraphEdge, GraphNode, View } from '../labels/types.js' */

/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {import('./adapter.js').AdapterOptions<Node, Edge>} OverlayLabelsOptions
 */

/**
 * Covers an element with labels, which fade and settle without the host drawing again.
 * @template {object} [Node=GraphNode]
 * @template {object} [Edge=GraphEdge]
 * @extends {Surface<Node, Edge>}
 */
export class OverlayLabels extends Surface {
  #element;

  /**
   * @param {Element} element that the host draws on: its canvas, its SVG or its container
   * @param {OverlayLabelsOptions<Node, Edge>} [options]
   */
  constructor(element, options = {}) {
    if (!element?.after) throw invalid('element', element, 'an element');
    super(options);
    this.#element = element;
  }

  /**
   * Call it whenever the host has drawn. After `destroy` it does nothing.
   * @param {View} view in CSS pixels
   */
  draw(view) {
    this.follow(() => ({ element: this.#element, view }));
  }
}
