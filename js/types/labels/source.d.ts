/**
 * How to read a field of an object, if it is read at all.
 * @param {string} name
 * @param {Accessors} [accessors]
 * @returns {Reader | undefined}
 */
export function readerOf(name: string, accessors?: Accessors): Reader | undefined;
/** @import { Field } from './schema.js' */
/** @typedef {(item: any, index: number) => any} Reader */
/** @typedef {Record<string, string | Reader | undefined>} Accessors */
/** @type {Record<string, Field>} */
export const FIELD: Record<string, Field>;
/** By kind. */
export const FIELDS_OF: Field[][];
export class Source {
    /**
     * @param {number} kind
     * @param {string} name of the argument
     * @param {any} input
     * @param {Accessors} [accessors]
     */
    constructor(kind: number, name: string, input: any, accessors?: Accessors);
    /** @type {ArrayLike<number> | undefined} each row's index among all items, if that differs */
    indices: ArrayLike<number> | undefined;
    /** @type {ArrayLike<number> | undefined} each row's position in the argument, likewise */
    positions: ArrayLike<number> | undefined;
    kind: number;
    name: string;
    input: any;
    accessors: Accessors;
    /** @type {object[] | undefined} a copy of the array, which the caller may go on to change */
    objects: object[] | undefined;
    count: number;
    /**
     * A list and the function that gets the field from each of its rows, unless the field is not read.
     * @param {string} field
     * @returns {[ArrayLike<any>, Reader] | undefined}
     */
    open(field: string): [ArrayLike<any>, Reader] | undefined;
    /**
     * A field's values, unchecked, or undefined if no item has one.
     * @param {string} field
     * @returns {ArrayLike<any> | undefined}
     */
    column(field: string): ArrayLike<any> | undefined;
    /**
     * A warning for each accessor that names a field which no object has.
     * @returns {[subject: string, warning: string][]}
     */
    warnings(): [subject: string, warning: string][];
    /**
     * @param {string} field
     * @param {number} row
     */
    path(field: string, row: number): string;
    #private;
}
export type Reader = (item: any, index: number) => any;
export type Accessors = Record<string, string | Reader | undefined>;
import type { Field } from './schema.js';
