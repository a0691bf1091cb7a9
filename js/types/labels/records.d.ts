/**
 * What gives a record its id and text: the state of the engine when the record was made.
 * @typedef {object} Naming
 * @property {import('./items.js').Items[]} items by kind
 * @property {import('./typesetter.js').Typesetter} typesetter
 */
export class Records {
    /**
     * @param {import('../runtime/heap.js').Heap} heap
     * @param {number} pointer to the first dcl_label
     * @param {number} count
     * @param {Naming} naming
     */
    constructor(heap: import("../runtime/heap.js").Heap, pointer: number, count: number, naming: Naming);
    count: number;
    naming: Naming;
    u8: Uint8Array<ArrayBuffer>;
    u32: Uint32Array<ArrayBuffer>;
    f64: Float64Array<ArrayBuffer>;
    /**
     * @param {number} slot
     * @param {number[]} field a double of dcl_label
     */
    number(slot: number, field: number[]): number;
    /** @param {number} slot */
    index(slot: number): number;
    /** @param {number} slot */
    kind(slot: number): number;
    /**
     * The ids of one kind's labels that have all of `flags`.
     * @param {number} kind
     */
    ids(kind: number, flags?: number): (string | number)[];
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
