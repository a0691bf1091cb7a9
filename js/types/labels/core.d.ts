export class Core {
    /** @type {import('./live.js').Live | undefined} while the caller keeps the positions */
    live: import("./live.js").Live | undefined;
    /** Whether C is in the middle of a call, in which it may ask about texts. */
    isAnswering: boolean;
    heap: import("../runtime/heap.js").Heap;
    handle: number;
    view: number;
    layout: number;
    spare: number;
    dispose: () => void;
    /**
     * @param {import('./options.js').Settings} settings
     * @param {Record<string, number | boolean>} derived members of dcl_options that the host works out
     */
    setOptions(settings: import("./options.js").Settings, derived: Record<string, number | boolean>): void;
    /** @param {import('./types.js').Rectangle[]} boxes */
    setObstacles(boxes: import("./types.js").Rectangle[]): void;
    /** @param {ArrayLike<number>[]} axes x and y, and perhaps z, of every node */
    setPositions(axes: ArrayLike<number>[]): void;
    /**
     * Says that the nodes have moved, and from where to read them from now on.
     * @param {import('./live.js').Live | undefined} live undefined for the stored columns
     * @param {boolean} [hasZ] whether they need a column for that
     */
    keepPositions(live: import("./live.js").Live | undefined, hasZ?: boolean): void;
    /**
     * Some nodes' coordinates, unless the nodes have none on that axis.
     * @param {string} axis
     * @param {number[]} nodes
     */
    storedPositions(axis: string, nodes: number[]): Float64Array<ArrayBuffer> | undefined;
    /**
     * Looks up the node at one end of each edge that has none there, or of every edge.
     * @param {string} end `source` or `target`
     * @param {(edge: number) => number} nodeAt
     * @param {boolean} all
     */
    bindEnds(end: string, nodeAt: (edge: number) => number, all: boolean): void;
    /**
     * @param {number} force
     * @param {number[]} items
     */
    setForced(force: number, items: number[]): void;
    /**
     * Makes a call in which C may ask about texts and positions. An error in an answer is held until C has
     * returned, since throwing through it would leave its work half done.
     * @param {(kind: number, item: number, place: number) => import('./items.js').LabelSource} find
     * @param {() => number} call
     * @returns {number} its status
     */
    answering(find: (kind: number, item: number, place: number) => import("./items.js").LabelSource, call: () => number): number;
    #private;
}
