/** @import { FrameLayout, Layout } from './layout.js' */
/** @import { Columns, DeclutterOptions, EdgeColumns, Explanation, FlatView, GraphEdge, GraphNode, Id, LabelOf, LiveOptions, NodeColumns, View } from './types.js' */
/**
 * For the adapters; the package does not export it.
 * @type {(declutter: Declutter<any, any>) => import('./graph.js').Graph}
 */
export let graphOf: (declutter: Declutter<any, any>) => import("./graph.js").Graph;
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
     * @param {readonly Node[] | NodeColumns | Columns<GraphNode>} nodes
     */
    setNodes(nodes: readonly Node[] | NodeColumns | Columns<GraphNode>): void;
    /**
     * Follows an array as it now is: moves the nodes, adds new ones and drops those gone, by id. Call
     * it on every frame. Of an object that it knows, it reads only the position.
     * @param {readonly Node[]} nodes
     * @param {LiveOptions} [options]
     */
    sync(nodes: readonly Node[], options?: LiveOptions): void;
    /**
     * Reads these nodes again, by id, at a cost by their number.
     * @param {Iterable<Node>} changed
     */
    updateNodes(changed: Iterable<Node>): void;
    /**
     * Replaces the edges, whose labels compete with the nodes' by priority. An edge with an end that
     * is not among the nodes has no label until it is.
     * @param {readonly Edge[] | EdgeColumns | Columns<GraphEdge>} edges
     */
    setEdges(edges: readonly Edge[] | EdgeColumns | Columns<GraphEdge>): void;
    /**
     * Reads these edges again, by id.
     * @param {Iterable<Edge>} changed
     */
    updateEdges(changed: Iterable<Edge>): void;
    /**
     * Moves the nodes. Objects that have the nodes' ids may come in any order. Anything else goes in
     * the order of the nodes: objects, `{ x, y }` columns, two arrays, or one typed array of x, y
     * pairs or of x, y, z.
     * @param {readonly Node[] | ReadonlyArray<Pick<GraphNode, 'x' | 'y'>>
     *   | Pick<NodeColumns, 'x' | 'y' | 'z'> | Pick<NodeColumns, 'x' | 'y'>
     *   | ArrayLike<number>} nodesOrXs
     * @param {ArrayLike<number> | LiveOptions} [ys] or the options, if there is one argument before
     * @param {LiveOptions} [options]
     */
    setPositions(nodesOrXs: readonly Node[] | ReadonlyArray<Pick<GraphNode, "x" | "y">> | Pick<NodeColumns, "x" | "y" | "z"> | Pick<NodeColumns, "x" | "y"> | ArrayLike<number>, ys?: ArrayLike<number> | LiveOptions, options?: LiveOptions): void;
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
     * Forces these edges' labels to show.
     * @param {Iterable<Id>} ids
     */
    setSelectedEdges(ids: Iterable<Id>): void;
    /**
     * Forces these edges' labels to show, after the selected ones.
     * @param {Iterable<Id>} ids
     */
    setHighlightedEdges(ids: Iterable<Id>): void;
    /**
     * One exact answer, which depends only on the nodes, the options and the view.
     * @param {View | FlatView} view
     * @returns {Layout<Node, Edge>}
     */
    place(view: View | FlatView): Layout<Node, Edge>;
    /**
     * The labels to draw now. Call it on every animation frame.
     * @param {View | FlatView} view
     * @param {number} [now] in milliseconds; `performance.now()` by default
     * @returns {FrameLayout<Node, Edge>}
     */
    frame(view: View | FlatView, now?: number): FrameLayout<Node, Edge>;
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
     * @returns {LabelOf<Node, Edge> | null}
     */
    labelAt(x: number, y: number): LabelOf<Node, Edge> | null;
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
import type { NodeColumns } from './types.js';
import type { GraphNode } from './types.js';
import type { Columns } from './types.js';
import type { LiveOptions } from './types.js';
import type { EdgeColumns } from './types.js';
import type { GraphEdge } from './types.js';
import type { Id } from './types.js';
import type { View } from './types.js';
import type { FlatView } from './types.js';
import type { Layout } from './layout.js';
import type { FrameLayout } from './layout.js';
import type { Explanation } from './types.js';
import type { LabelOf } from './types.js';
