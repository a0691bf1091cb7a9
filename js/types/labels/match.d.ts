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
 * @property {Map<number, unknown>} badIds the error for each object whose id is bad, by index
 */
/**
 * Matches objects to nodes by id, and reads their positions. Most changes keep the order, so an
 * object is first compared with the node after the last match, and its id is read only if it is
 * another.
 * @param {Items} items
 * @param {readonly any[]} nodes
 * @param {number} known how many `positions.readKnown` has read
 * @param {Accessor} idAccessor
 * @param {import('./positions.js').PositionReader} positions
 * @returns {Change | undefined} none if a known object's id turns out to have changed in place, so
 *   that all must be read anew
 */
export function matchNodes(items: Items, nodes: readonly any[], known: number, idAccessor: Accessor, positions: import("./positions.js").PositionReader): Change | undefined;
/**
 * The index of each object's node, if they have the ids of all nodes in another order.
 * @param {Items} items
 * @param {readonly any[]} nodes as many as are set
 * @param {number} known how many of the first are in place
 * @param {Accessor} idAccessor
 */
export function findOrder({ ids }: Items, nodes: readonly any[], known: number, idAccessor: Accessor): Uint32Array<ArrayBuffer> | undefined;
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
    /**
     * the error for each object whose id is bad, by index
     */
    badIds: Map<number, unknown>;
};
import type { Items } from './items.js';
import type { Accessor } from './source.js';
import type { Id } from './types.js';
