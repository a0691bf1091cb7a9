/** @import { Id } from '../labels/types.js' */
/** @import { Reporter } from './report.js' */
/**
 * The engine's fields of one item, and what the host says of its label.
 * @typedef {Record<string, any> & {
 *   force?: 'selected' | 'highlighted',
 *   muted?: boolean,
 * }} Fields a muted item has no label of ours, whatever the accessors say
 */
/**
 * How a host reads one kind of item.
 * @template Item
 * @typedef {object} Reader
 * @property {(item: Item) => unknown} id
 * @property {(item: Item) => Fields} fields a new object, always with the same keys
 * @property {(item: Item) => any} data the object whose fields an accessor may name
 * @property {(item: Item) => any} [argument] of an accessor function; the item itself by default
 */
/**
 * @template Item
 * @typedef {{ item: Item, id: Id, index: number, fields: Fields }} Row
 */
/**
 * @template Item
 * @typedef {object} Changes
 * @property {boolean} regrouped items came, went or changed their order
 * @property {boolean} moved
 * @property {boolean} reforced the selected or the highlighted ones differ
 * @property {Item[]} edited new ones, and those that differ in more than position
 */
/** @typedef {Record<string, any> | undefined} Accessors the program's */
/** An edge with this for an end names no node, so it has no label and is in no label's way. */
export const NOWHERE: "\0nowhere";
/** @template {object} Item */
export class Rows<Item extends object> {
    /**
     * @param {'node' | 'edge'} kind
     * @param {Reader<Item>} reader
     * @param {Reporter} reporter
     */
    constructor(kind: "node" | "edge", reader: Reader<Item>, reporter: Reporter);
    /** @type {Item[]} */
    items: Item[];
    /** @type {Set<Id>} */
    selected: Set<Id>;
    /** @type {Set<Id>} */
    highlighted: Set<Id>;
    /** @type {Record<string, (item: Item, index: number) => any>} through which the engine reads */
    accessors: Record<string, (item: Item, index: number) => any>;
    /** @type {Row<Item>[]} */
    list: Row<Item>[];
    /** @param {Item} item */
    idOf(item: Item): Id | undefined;
    /**
     * @param {readonly Item[]} items
     * @param {Accessors} accessors
     * @param {Set<Item>} [touched] if given, only these and the new ones are read
     */
    readAll(items: readonly Item[], accessors: Accessors, touched?: Set<Item>): {
        regrouped: boolean;
        reforced: boolean;
        moved: boolean;
        /**
         * new ones, and those that differ in more than position
         */
        edited: Item[];
    };
    /**
     * @param {Iterable<Item>} items those that are not among the rows are passed over
     * @param {Accessors} accessors
     */
    readSome(items: Iterable<Item>, accessors: Accessors): Changes<Item>;
    #private;
}
/**
 * a muted item has no label of ours, whatever the accessors say
 */
export type Fields = Record<string, any> & {
    force?: "selected" | "highlighted";
    muted?: boolean;
};
/**
 * How a host reads one kind of item.
 */
export type Reader<Item> = {
    id: (item: Item) => unknown;
    /**
     * a new object, always with the same keys
     */
    fields: (item: Item) => Fields;
    /**
     * the object whose fields an accessor may name
     */
    data: (item: Item) => any;
    /**
     * of an accessor function; the item itself by default
     */
    argument?: ((item: Item) => any) | undefined;
};
export type Row<Item> = {
    item: Item;
    id: Id;
    index: number;
    fields: Fields;
};
export type Changes<Item> = {
    /**
     * items came, went or changed their order
     */
    regrouped: boolean;
    moved: boolean;
    /**
     * the selected or the highlighted ones differ
     */
    reforced: boolean;
    /**
     * new ones, and those that differ in more than position
     */
    edited: Item[];
};
/**
 * the program's
 */
export type Accessors = Record<string, any> | undefined;
import type { Id } from '../labels/types.js';
import type { Reporter } from './report.js';
