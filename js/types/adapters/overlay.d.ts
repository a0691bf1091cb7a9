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
export class OverlayLabels<Node extends object = import("../generated/types.js").NodeFields, Edge extends object = import("../generated/types.js").EdgeFields> extends Surface<Node, Edge> {
    /**
     * @param {Element} element that the host draws on: its canvas, its SVG or its container
     * @param {OverlayLabelsOptions<Node, Edge>} [options]
     */
    constructor(element: Element, options?: OverlayLabelsOptions<Node, Edge>);
    /**
     * Call it whenever the host has drawn. After `destroy` it does nothing.
     * @param {View} view in CSS pixels
     */
    draw(view: View): void;
    #private;
}
export type OverlayLabelsOptions<Node = any, Edge = any> = import("./adapter.js").AdapterOptions<Node, Edge>;
import { Surface } from './surface.js';
import type { View } from '../labels/types.js';
