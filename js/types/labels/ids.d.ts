/**
 * A checked copy of an array or a set of ids.
 * @param {any} given
 */
export function readIds(given: any): Id[];
export function isId(value: unknown): value is Id;
export const AN_ID: "a string or a finite number";
/** @type {(path: (index: number) => string, index: number, first: number, id: Id) => Error} */
export const duplicate: (path: (index: number) => string, index: number, first: number, id: Id) => Error;
/**
 * Removing one item changes the index of every later one, and renumbering a Map is slow. So each
 * item also has a slot, which it keeps for life and under which all that is known of it is stored.
 * Until items are renumbered, the slot is the index.
 */
export class Ids {
    /**
     * @param {number} count
     * @param {ArrayLike<any>} [values] one that is absent defaults to its index
     * @param {(index: number) => string} [path] names a value in an error
     */
    constructor(count: number, values?: ArrayLike<any>, path?: (index: number) => string);
    count: number;
    get areIndices(): boolean;
    /**
     * Whether these can stand for new ids with these values, which spares building them.
     * @param {number} count
     * @param {ArrayLike<unknown> | undefined} values
     */
    areSameAs(count: number, values: ArrayLike<unknown> | undefined): boolean;
    /** @param {number} index */
    slotAt(index: number): number;
    /** @param {number} index */
    at(index: number): Id;
    /**
     * @param {unknown} id
     * @returns {number} DCL_NONE if there is no such id
     */
    indexOf(id: unknown): number;
    /**
     * Where each of these ids stands among `others`, or undefined if each keeps its index.
     * @param {Ids} others
     */
    indicesIn(others: Ids): Uint32Array<ArrayBuffer> | undefined;
    /**
     * Moves, drops and adds ids.
     * @param {number} count afterwards
     * @param {Uint32Array | undefined} moved each old index's new one, or DCL_NONE
     * @param {Map<Id, number>} added the index of each new id
     * @param {(slot: number) => void} release is told of each slot that falls free
     */
    renumber(count: number, moved: Uint32Array | undefined, added: Map<Id, number>, release: (slot: number) => void): void;
    #private;
}
import type { Id } from './types.js';
