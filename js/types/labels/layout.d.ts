/** @import { Id, Label } from './types.js' */
/** The labels that show: as columns, which are fastest, or as objects by iteration. */
export class Layout {
    /** @param {import('./records.js').Records} records */
    constructor(records: import("./records.js").Records);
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
    /** @returns {Generator<Label, void, undefined>} */
    [Symbol.iterator](): Generator<Label, void, undefined>;
    #private;
}
/** A layout, and what changed since the frame before. */
export class FrameLayout extends Layout {
    /**
     * @param {import('./records.js').Records} records
     * @param {import('./records.js').Records | undefined} before those of the frame before
     * @param {{ kind: number, index: number }[]} exits of items that still exist
     */
    constructor(records: import("./records.js").Records, before: import("./records.js").Records | undefined, exits: {
        kind: number;
        index: number;
    }[]);
    /** Whether this frame chose labels anew, rather than moving those that showed. */
    recomputed: boolean;
    /** If false, more frames are needed even if nothing moves. */
    settled: boolean;
    /** The nodes whose labels show now and did not in the frame before. */
    entered: (string | number)[];
    /** The nodes whose labels showed in the frame before and do not now. */
    exited: Id[];
    enteredEdges: (string | number)[];
    exitedEdges: Id[];
}
import type { Id } from './types.js';
import type { Label } from './types.js';
