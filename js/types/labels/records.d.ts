/**
 * What gives a record its id and text: the state of the engine when the record was made.
 * @typedef {object} Naming
 * @property {import('./items.js').Items[]} items by kind
 * @property {import('./typesetter.js').Typesetter} typesetter
 */
export class Records {
    /**
     * @param {import('../runtime/heap.js').Heap} heap
     * @param {number} labels a pointer to the first dcl_label
     * @param {number} count
     * @param {Naming} naming
     */
    constructor(heap: import("../runtime/heap.js").Heap, labels: number, count: number, naming: Naming);
    buffer: ArrayBuffer;
    view: DataView<ArrayBuffer>;
    count: number;
    naming: Naming;
    /** @param {number} column */
    numbers(column: number): Float64Array<ArrayBuffer>;
    /** @param {number} column */
    words(column: number): Uint32Array<ArrayBuffer>;
    /** @param {number} column */
    bytes(column: number): Uint8Array<ArrayBuffer>;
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
