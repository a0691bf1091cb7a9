/**
 * Chooses and places the labels of one graph. The type parameters are the node and edge objects
 * that the `accessors` options read.
 * @template {object} [Node=GraphNode]
 * @template {object} [Edge=GraphEdge]
 */
export class Declutter<Node extends object = import("../generated/types.js").NodeFields, Edge extends object = import("../generated/types.js").EdgeFields> {
    /** @param {DeclutterOptions<Node, Edge>} [options] */
    constructor(options?: DeclutterOptions<Node, Edge>);
    /**
     * Changes the options given. One given as undefined returns to its default.
     * @param {DeclutterOptions<Node, Edge>} options
     */
    setOptions(options: DeclutterOptions<Node, Edge>): void;
    /**
     * Replaces the nodes. Each id that stays keeps its state.
     * @param {readonly Node[] | Columns<GraphNode>} nodes
     */
    setNodes(nodes: readonly Node[] | Columns<GraphNode>): void;
    /**
     * Replaces the edges, whose labels compete with the nodes' by priority. An edge with an end that
     * is not among the nodes has no label until it is.
     * @param {readonly Edge[] | Columns<GraphEdge>} edges
     */
    setEdges(edges: readonly Edge[] | Columns<GraphEdge>): void;
    /**
     * Moves the nodes, given in the order of `setNodes`: as objects, as `{ x, y }` columns, or as
     * two arrays.
     * @param {readonly Node[] | ReadonlyArray<Pick<GraphNode, 'x' | 'y'>>
     *   | Pick<Columns<GraphNode>, 'x' | 'y'> | ArrayLike<number>} nodesOrXs
     * @param {ArrayLike<number>} [ys]
     */
    setPositions(nodesOrXs: readonly Node[] | ReadonlyArray<Pick<GraphNode, "x" | "y">> | Pick<Columns<GraphNode>, "x" | "y"> | ArrayLike<number>, ys?: ArrayLike<number>): void;
    /**
     * Forces these nodes' labels to show, before all others.
     * @param {Iterable<Id>} ids
     */
    setSelected(ids: Iterable<Id>): void;
    /**
     * Forces these nodes' labels to show, after the selected ones.
     * @param {Iterable<Id>} ids
     */
    setHighlighted(ids: Iterable<Id>): void;
    /**
     * One exact answer, which depends only on the nodes, the options and the view.
     * @param {View} view
     * @returns {Layout}
     */
    place(view: View): Layout;
    /**
     * The labels to draw now. Call it on every animation frame.
     * @param {View} view
     * @param {number} [now] in milliseconds; `performance.now()` by default
     * @returns {FrameLayout}
     */
    frame(view: View, now?: number): FrameLayout;
    /**
     * Why a node's label shows or is hidden in the last layout.
     * @param {Id} id
     * @returns {Explanation}
     */
    explain(id: Id): Explanation;
    /**
     * Why an edge's label shows or is hidden in the last layout.
     * @param {Id} id
     * @returns {Explanation}
     */
    explainEdge(id: Id): Explanation;
    /**
     * The label under a screen point in the last layout.
     * @param {number} x
     * @param {number} y
     * @returns {Label | null}
     */
    labelAt(x: number, y: number): Label | null;
    /**
     * The size of the spatial hash's cells in the last layout, for drawing them while debugging.
     * They start at the view's top-left corner.
     * @returns {{ width: number, height: number }}
     */
    hashCell(): {
        width: number;
        height: number;
    };
    /** Measures all text anew. This happens by itself when a web font finishes loading. */
    remeasure(): void;
    /** Frees the memory now rather than at garbage collection. Layouts stay readable. */
    dispose(): void;
    #private;
}
import type { DeclutterOptions } from './types.js';
import type { GraphNode } from './types.js';
import type { Columns } from './types.js';
import type { GraphEdge } from './types.js';
import type { Id } from './types.js';
import type { View } from './types.js';
import { Layout } from './layout.js';
import { FrameLayout } from './layout.js';
import type { Explanation } from './types.js';
import type { Label } from './types.js';
