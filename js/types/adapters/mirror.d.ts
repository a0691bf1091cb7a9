/** @import { Id } from '../labels/types.js' */
/** @import { AdapterEngine } from './engine.js' */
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
 * @property {Record<string, (item: Item) => unknown>} [uncached] fields that are read when needed
 */
/** @typedef {{ fields?: Fields }} Entry */
/** An edge with this for an end names no node, so it has no label and is in no label's way. */
export const NOWHERE: "\0nowhere";
/**
 * The host's nodes, or its edges.
 * @template {object} Item
 */
export class Mirror<Item extends object> {
    /**
     * @param {number} kind
     * @param {Reader<Item>} reader
     * @param {AdapterEngine<any, any>} engine
     * @param {Reporter} reporter
     */
    constructor(kind: number, reader: Reader<Item>, engine: AdapterEngine<any, any>, reporter: Reporter);
    /** @type {Item[]} */
    items: Item[];
    /**
     * As they were last read. A new item is read now.
     * @param {Item} item
     * @returns {Fields}
     */
    fieldsOf(item: Item, index?: number): Fields;
    /**
     * @param {readonly Item[]} items all that the host has
     * @param {Iterable<Item>} [touched] if given, no other that is known has changed
     */
    set(items: readonly Item[], touched?: Iterable<Item>): void;
    /** @param {Iterable<Item>} items some that may have changed; those not in the graph are passed over */
    update(items: Iterable<Item>): void;
    /** @param {number[]} indices of some items that may have changed */
    updateAt(indices: number[]): void;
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
    /**
     * fields that are read when needed
     */
    uncached?: Record<string, (item: Item) => unknown> | undefined;
};
export type Entry = {
    fields?: Fields;
};
import type { AdapterEngine } from './engine.js';
import type { Reporter } from './report.js';
