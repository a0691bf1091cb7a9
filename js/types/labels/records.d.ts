export namespace ROW {
    let x: number;
    let y: number;
    let width: number;
    let height: number;
    let opacity: number;
    let priority: number;
    let index: number;
    let bytes: number;
}
export class Records {
    /**
     * @param {Core} core
     * @param {number} labels a pointer to the first dcl_label
     * @param {number} count
     * @param {Items[]} items by kind
     * @param {Typesetter} typesetter
     */
    constructor(core: Core, labels: number, count: number, items: Items[], typesetter: Typesetter);
    count: number;
    rows: number[];
    /** @param {number} position */
    kindAt(position: number): number;
    /**
     * One number of every row, copied when first asked for. A byte array takes the kind from `bytes`.
     * @template {Float64Array | Uint32Array | Uint8Array} Column
     * @param {new (length: number) => Column} Type
     * @param {number} place
     * @returns {Column}
     */
    column<Column extends Float64Array | Uint32Array | Uint8Array>(Type: new (length: number) => Column, place: number): Column;
    /** @param {number} kind */
    ids(kind: number): Id[];
    /** @param {number} kind */
    idSet(kind: number): Set<Id>;
    /**
     * @param {number} position
     * @returns {any}
     */
    label(position: number): any;
    #private;
}
import type { Id } from './types.js';
import type { Core } from './core.js';
import type { Items } from './items.js';
import type { Typesetter } from './typesetter.js';
