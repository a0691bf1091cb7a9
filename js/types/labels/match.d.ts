/** @import { Items } from './items.js' */
/** @import { Accessor } from './source.js' */
/** @import { Id } from './types.js' */
/**
 * @typedef {object} Change
 * @property {number} count of the nodes afterwards
 * @property {import('./ids.js').Runs} runs
 * @property {number[]} dropped the old indices that are in no run
 * @property {Map<Id, number>} added the index of each new id
 * @property {number[]} unread the indices of the objects that are not known
 * @property {number[]} before the old index of each of those, or DCL_NONE
 */
/**
 * How many objects from `first` on are the very ones that are set from index `old` on. This is the
 * only loop over all nodes that a small change needs, and as it runs on every frame it is compiled.
 * @param {Items} items
 * @param {readonly unknown[]} nodes
 */
export function countKnown({ ids, objects }: Items, nodes: readonly unknown[], first?: number, old?: number): number;
/**
 * Matches objects to nodes by id. Most changes keep the order, so an object is first compared with
 * the node after the last match, and its id is read only if it is another.
 * @param {Items} items
 * @param {readonly any[]} nodes
 * @param {Accessor} idAccessor
 * @returns {Change}
 */
export function matchNodes(items: Items, nodes: readonly any[], idAccessor: Accessor): Change;
/**
 * The index of each object's node, if they have the ids of all nodes in another order.
 * @param {Items} items
 * @param {readonly any[]} nodes as many as are set
 * @param {Accessor} idAccessor
 */
export function findOrder(items: Items, nodes: readonly any[], idAccessor: Accessor): Uint32Array<ArrayBuffer> | undefined;
export type Change = {
    /**
     * of the nodes afterwards
     */
    count: number;
    runs: import("./ids.js").Runs;
    /**
     * the old indices that are in no run
     */
    dropped: number[];
    /**
     * the index of each new id
     */
    added: Map<Id, number>;
    /**
     * the indices of the objects that are not known
     */
    unread: number[];
    /**
     * the old index of each of those, or DCL_NONE
     */
    before: number[];
};
import type { Items } from './items.js';
import type { Accessor } from './source.js';
import type { Id } from './types.js';
