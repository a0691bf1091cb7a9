/**
 * The error for a value that is not a number in the field's range.
 * @param {Field} field
 * @param {string} path
 * @param {unknown} value
 */
export function outOfRange({ range }: Field, path: string, value: unknown): RangeError;
/** @typedef {[subject: string, warning: string]} Warning each subject is warned of once */
/**
 * Reads a column. A program may have a column of its own under the name of a field that came after
 * version 0.1.0, so one that cannot be read is ignored, unless an accessor names the field.
 * @template T
 * @param {string} path of the column
 * @param {Field} field
 * @param {Accessors} accessors
 * @param {Warning[]} warnings to add to
 * @param {() => T} read
 */
export function readColumn<T>(path: string, { name, since }: Field, accessors: Accessors, warnings: Warning[], read: () => T): T | undefined;
/** @import { Field } from './schema.js' */
/** @typedef {string | ((item: any, index: number) => any)} Accessor */
/** @typedef {Record<string, Accessor | undefined>} Accessors */
/** @typedef {(error: unknown) => void} OnBadItem if it returns, that item goes without a label */
/** @type {Record<string, Field>} */
export const FIELD: Record<string, Field>;
/** By kind. */
export const FIELDS_OF: Field[][];
/** @type {(accessor: Accessor, item: any, index: number) => any} */
export const access: (accessor: Accessor, item: any, index: number) => any;
export function withRoom(count: number): number;
/** @type {(length: number) => any[]} of holes, with such room behind them */
export const roomyArray: (length: number) => any[];
export class Source {
    /**
     * @param {number} kind
     * @param {string} name of the argument
     * @param {any} input
     * @param {{ accessors: Accessors[], onBadItem: OnBadItem }} graph
     * @param {number[]} [indices] each row's index among all items, if that differs
     * @param {number[]} [positions] each row's position in the argument, likewise
     */
    constructor(kind: number, name: string, input: any, graph: {
        accessors: Accessors[];
        onBadItem: OnBadItem;
    }, indices?: number[], positions?: number[]);
    /** @type {Set<number>} the rows that have a bad value */
    skipped: Set<number>;
    kind: number;
    name: string;
    accessors: Accessors;
    onBadItem: OnBadItem;
    indices: number[] | undefined;
    positions: number[] | undefined;
    /** @type {Record<string, any>} by field; the caller's own lists, unless there are `objects` */
    columns: Record<string, any>;
    count: number;
    /** @type {any[] | undefined} a copy of the array, which the caller may go on to change */
    objects: any[] | undefined;
    /**
     * Runs a reader of one field, unless its column has turned out to be the program's own.
     * @param {Field} field
     * @param {() => void} reader
     */
    read(field: Field, reader: () => void): void;
    /**
     * A column in which no item has a value.
     * @param {string} field
     * @returns {any}
     */
    blank(field: string): any;
    /**
     * A column that may be changed and kept.
     * @param {string} field
     * @returns {any[] | undefined}
     */
    take(field: string): any[] | undefined;
    /**
     * Throws the error, or else notes that the row is to have no label. Its object is forgotten, so
     * that `sync` reads it again.
     * @param {number} row
     * @param {unknown} error
     */
    skip(row: number, error: unknown): void;
    refuse(field: string, row: number, value: unknown): Error;
    refuseObject(row: number, value: unknown): Error;
    /**
     * A warning for each column that is ignored, or each accessor that names a field which no object
     * has.
     * @returns {Warning[]}
     */
    warnings(): Warning[];
    /**
     * @param {string} field
     * @param {number} row
     */
    path(field: string, row: number): string;
    #private;
}
/**
 * each subject is warned of once
 */
export type Warning = [subject: string, warning: string];
export type Accessor = string | ((item: any, index: number) => any);
export type Accessors = Record<string, Accessor | undefined>;
/**
 * if it returns, that item goes without a label
 */
export type OnBadItem = (error: unknown) => void;
import type { Field } from './schema.js';
