/**
 * The labels that show: as columns, which are fastest, or as objects by iteration.
 * @template [Node=any]
 * @template [Edge=any]
 */
export class Layout<Node = any, Edge = any> {
    /** @param {Records} records */
    constructor(records: Records);
    count: number;
    /** Into the nodes, or into the edges where `isEdge` is 1. */
    get index(): Uint32Array<ArrayBuffer>;
    get isEdge(): Uint8Array<ArrayBuffer>;
    /** Of the top-left corner, in screen pixels. */
    get x(): Float64Array<ArrayBuffer>;
    get y(): Float64Array<ArrayBuffer>;
    get width(): Float64Array<ArrayBuffer>;
    get height(): Float64Array<ArrayBuffer>;
    get opacity(): Float64Array<ArrayBuffer>;
    /**
     * Whether a node's label shows.
     * @param {Id} id
     */
    has(id: Id): boolean;
    /**
     * Whether an edge's label shows.
     * @param {Id} id
     */
    hasEdge(id: Id): boolean;
    /** @returns {Generator<LabelOf<Node, Edge>, void, undefined>} */
    [Symbol.iterator](): Generator<LabelOf<Node, Edge>, void, undefined>;
}
/**
 * A layout, and what changed since the frame before.
 * @template [Node=any]
 * @template [Edge=any]
 * @extends {Layout<Node, Edge>}
 */
export class FrameLayout<Node = any, Edge = any> extends Layout<Node, Edge> {
    /**
     * @param {Records} records
     * @param {Records | undefined} before those of the last frame that was returned
     */
    constructor(records: Records, before: Records | undefined);
    /** Whether this frame chose labels anew, rather than moving those that showed. */
    recomputed: boolean;
    /** If false, more frames are needed even if nothing moves. */
    settled: boolean;
    /** @type {IdList<Node>} the nodes whose labels show now and did not in the frame before. */
    entered: IdList<Node>;
    /** @type {IdList<Node>} the nodes whose labels showed in the frame before and do not now. */
    exited: IdList<Node>;
    /** @type {IdList<Edge>} */
    enteredEdges: IdList<Edge>;
    /** @type {IdList<Edge>} */
    exitedEdges: IdList<Edge>;
}
import type { Id } from './types.js';
import type { LabelOf } from './types.js';
import type { Records } from './records.js';
import type { IdList } from './types.js';
