export class Core {
    heap: import("../runtime/heap.js").Heap;
    handle: number;
    view: number;
    layout: number;
    spare: number;
    dispose: () => void;
    /**
     * Calls `work` with a temporary copy of some numbers.
     * @template T
     * @param {ArrayLike<number> | undefined} values
     * @param {(pointer: number) => T} work gets 0 for undefined
     */
    withIndices<T>(values: ArrayLike<number> | undefined, work: (pointer: number) => T): any;
    /**
     * @param {import('./options.js').Settings} settings
     * @param {{ offset: number, min_text_width: number, min_text_height: number }} fromText
     */
    setOptions(settings: import("./options.js").Settings, fromText: {
        offset: number;
        min_text_width: number;
        min_text_height: number;
    }): void;
    /** @param {import('./types.js').Rectangle[]} boxes */
    setObstacles(boxes: import("./types.js").Rectangle[]): void;
    /**
     * @param {number} kind
     * @param {number} count
     * @param {Record<string, ArrayLike<number> | undefined>} columns by the names in dcl_columns
     * @param {Uint32Array | undefined} moved each old item's new index
     */
    setItems(kind: number, count: number, columns: Record<string, ArrayLike<number> | undefined>, moved: Uint32Array | undefined): void;
    /**
     * @param {number} axis
     * @param {ArrayLike<number>} values
     */
    setPositions(axis: number, values: ArrayLike<number>): void;
    /**
     * @param {number} end
     * @param {ArrayLike<number>} nodes
     */
    setEnds(end: number, nodes: ArrayLike<number>): void;
    /**
     * @param {number} force
     * @param {number[]} nodes
     */
    setForced(force: number, nodes: number[]): void;
}
