export namespace ROW {
    let x: number;
    let y: number;
    let width: number;
    let height: number;
    let opacity: number;
    let priority: number;
    let index: number;
    let text: number;
    let tag: number;
}
export class Records {
    /**
     * @param {import('../runtime/heap.js').Heap} heap
     * @param {number} labels a pointer to the first dcl_label
     * @param {number} count
     * @param {Naming} naming
     */
    constructor(heap: import("../runtime/heap.js").Heap, labels: number, count: number, naming: Naming);
    rows: number[];
    count: number;
    naming: Naming;
    /**
     * Fills a typed array with one number of every row, or with every kind.
     * @template {Float64Array | Uint32Array | Uint8Array} Column
     * @param {Column} column
     * @param {number} place
     */
    fill<Column extends Float64Array | Uint32Array | Uint8Array>(column: Column, place: number): Column;
    /**
     * The ids of one kind's labels that have all of `wanted` among their flags.
     * @param {number} kind
     */
    ids(kind: number, wanted?: number): (string | number)[];
    /**
     * @param {number} slot
     * @returns {import('./types.js').Label}
     */
    label(slot: number): import("./types.js").Label;
    #private;
}
/**
 * What gives a record its id and text: the state of the engine when the record was made.
 */
export type Naming = {
    /**
     * by kind
     */
    items: import("./items.js").Items[];
    typesetter: import("./typesetter.js").Typesetter;
};
