/**
 * Draws labels as the last step of the host's own drawing.
 * @template {object} [Node=GraphNode]
 * @template {object} [Edge=GraphEdge]
 * @extends {Adapter<Node, Edge>}
 */
export class CanvasLabels<Node extends object = import("../generated/types.js").NodeFields, Edge extends object = import("../generated/types.js").EdgeFields> extends Adapter<Node, Edge> {
    /** @param {CanvasLabelsOptions<Node, Edge>} [options] */
    constructor(options?: CanvasLabelsOptions<Node, Edge>);
    /**
     * Lays out and draws one frame, and leaves the context as it was. After `destroy` it does nothing.
     * @param {Context} context
     * @param {View} [view] in CSS pixels; by default that of the context's transform
     * @param {number} [now] in milliseconds; `performance.now()` by default
     */
    draw(context: Context, view?: View, now?: number): void;
    #private;
}
export type CanvasLabelsOptions<Node = any, Edge = any> = import("./adapter.js").AdapterOptions<Node, Edge>;
import { Adapter } from './adapter.js';
import type { Context } from './paint.js';
import type { View } from '../labels/types.js';
