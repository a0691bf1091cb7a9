/**
 * @param {Heap} heap
 * @param {ArrayLike<number>[]} axes
 * @param {number} stride 1, unless each axis is the same array of interleaved coordinates
 * @returns {Live}
 */
export function liveColumns(heap: Heap, axes: ArrayLike<number>[], stride: number): Live;
/**
 * @param {Heap} heap
 * @param {Graph} graph
 * @param {PositionReader} positions
 * @param {readonly any[]} nodes
 * @param {readonly any[]} [byIndex] the same objects, unless the array is followed as `sync` does
 * @returns {Live}
 */
export function liveObjects(heap: Heap, graph: Graph, positions: PositionReader, nodes: readonly any[], byIndex?: readonly any[]): Live;
/** @import { Heap } from '../runtime/heap.js' */
/** @import { Graph } from './graph.js' */
/** @import { PositionReader } from './positions.js' */
/**
 * @typedef {object} Live
 * @property {(first: number, end: number, x: number, y: number, z: number) => void} read writes the
 *   positions of the nodes from `first` up to `end` to C's columns; `z` is 0 if there is none
 * @property {readonly any[]} [nodes] the array of objects, if that is what is kept
 * @property {boolean} [syncs] nodes may come and go in it
 * @property {boolean} [hasOthers] it was seen to hold other objects than the engine knows
 * @property {boolean} [hasSkipped] a node that an adapter skipped as bad may be mended by now
 */
/** @type {(options: any) => boolean} */
export const isLive: (options: any) => boolean;
export type Live = {
    /**
     * writes the
     * positions of the nodes from `first` up to `end` to C's columns; `z` is 0 if there is none
     */
    read: (first: number, end: number, x: number, y: number, z: number) => void;
    /**
     * the array of objects, if that is what is kept
     */
    nodes?: readonly any[] | undefined;
    /**
     * nodes may come and go in it
     */
    syncs?: boolean | undefined;
    /**
     * it was seen to hold other objects than the engine knows
     */
    hasOthers?: boolean | undefined;
    /**
     * a node that an adapter skipped as bad may be mended by now
     */
    hasSkipped?: boolean | undefined;
};
import type { Heap } from '../runtime/heap.js';
import type { Graph } from './graph.js';
import type { PositionReader } from './positions.js';
