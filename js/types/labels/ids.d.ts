/**
 * A checked copy of an array or a set of ids.
 * @param {unknown} given
 */
export function readIds(given: unknown): Id[];
export function addRun(runs: Runs, from: number, to: number, count: number): void;
export function isId(value: unknown): value is Id;
export function spareId(): string;
export function isSpareId(id: Id): boolean;
export const AN_ID: "a string or a finite number";
/** @type {(path: (index: number) => string, index: number, first: number, id: Id) => Error} */
export const duplicate: (path: (index: number) => string, index: number, first: number, id: Id) => Error;
/**
 * Removing one item changes the index of every later one. So each item also has a slot, which it
 * keeps for life and under which all that is known of it is stored, and a change only moves runs
 * of slots. Until then, the slot is the index.
 */
export class Ids {
    /**
     * @param {number} count
     * @param {any[]} [values] to keep; one that is absent defaults to its index
     * @param {import('./source.js').Source} [source] of the values, which is told of a bad one
     */
    constructor(count: number, values?: any[], source?: import("./source.js").Source);
    count: number;
    /** Whether an item may have no id of its own, so that its id changes with its index. */
    anyIsDefault: boolean;
    get areIndices(): boolean;
    /** By index; it may be longer than `count`. */
    get slots(): Uint32Array<ArrayBufferLike>;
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
     * @param {number} [hash] if a table knows it
     * @returns {number} DCL_NONE if there is no such id
     */
    indexOf(id: unknown, hash?: number): number;
    /**
     * Where these ids stand among `others`.
     * @param {Ids} others
     */
    runsIn(others: Ids): Runs;
    /**
     * Moves, drops and adds ids.
     * @param {import('./match.js').Change} change
     */
    renumber({ count, runs, dropped, added }: import("./match.js").Change): void;
    #private;
}
/**
 * Where the items that stay went, in runs that keep their order.
 */
export type Runs = {
    from: number;
    to: number;
    count: number;
}[];
import type { Id } from './types.js';
