/**
 * A checked copy of an array or a set of ids.
 * @param {any} given
 */
export function readIds(given: any): Id[];
export function isId(value: unknown): value is Id;
export class Ids {
    /**
     * @param {number} count
     * @param {ArrayLike<any>} [values] one that is absent defaults to its index
     * @param {(index: number) => string} [path] names a value in an error
     */
    constructor(count: number, values?: ArrayLike<any>, path?: (index: number) => string);
    count: number;
    /**
     * @param {number} index
     * @returns {Id}
     */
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
    #private;
}
import type { Id } from './types.js';
