/**
 * @param {Source} source
 * @param {(row: number) => Id} idAt
 * @returns {Rows}
 */
export function readRows(source: Source, idAt: (row: number) => Id): Rows;
/** @import { Field } from './schema.js' */
/** @import { Source } from './source.js' */
/** @import { Id } from './types.js' */
/** @typedef {Float64Array} Numbers or any other typed array of numbers */
/**
 * What JavaScript keeps of each item's text.
 * @typedef {object} Wording
 * @property {(string | string[] | undefined)[]} [label]
 * @property {(number | undefined)[]} [fontSize] NaN is absent too
 * @property {(string | undefined)[]} [font]
 * @property {(number | undefined)[]} [maxWidth] likewise
 */
/**
 * @typedef {object} Rows
 * @property {number} count
 * @property {Record<string, Numbers>} numbers by member of dcl_columns
 * @property {Record<string, ArrayBufferView>} packed likewise, already in the form that C takes
 * @property {number[]} points that the paths refer to
 * @property {Record<string, number>[]} texts as dcl_text, for the labels that are lists
 * @property {Wording} wording
 * @property {number} smallestFont of the items' own sizes
 */
export const MAX_TEXT_LENGTH: 10000;
/**
 * One that throws leaves `rows` as they were, since its column may then be ignored.
 */
export type FieldReader = (source: Source, field: Field, rows: Rows) => void;
/**
 * or any other typed array of numbers
 */
export type Numbers = Float64Array;
/**
 * What JavaScript keeps of each item's text.
 */
export type Wording = {
    label?: (string | string[] | undefined)[] | undefined;
    /**
     * NaN is absent too
     */
    fontSize?: (number | undefined)[] | undefined;
    font?: (string | undefined)[] | undefined;
    /**
     * likewise
     */
    maxWidth?: (number | undefined)[] | undefined;
};
export type Rows = {
    count: number;
    /**
     * by member of dcl_columns
     */
    numbers: Record<string, Numbers>;
    /**
     * likewise, already in the form that C takes
     */
    packed: Record<string, ArrayBufferView>;
    /**
     * that the paths refer to
     */
    points: number[];
    /**
     * as dcl_text, for the labels that are lists
     */
    texts: Record<string, number>[];
    wording: Wording;
    /**
     * of the items' own sizes
     */
    smallestFont: number;
};
import type { Source } from './source.js';
import type { Id } from './types.js';
import type { Field } from './schema.js';
