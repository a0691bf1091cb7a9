/**
 * @param {Heap} heap
 * @param {number} handle
 * @param {Edit} edit
 */
export function upload(heap: Heap, handle: number, { kind, scope, count, moved, rows, items, sameText }: Edit): void;
/**
 * A buffer for one chunk of a column.
 */
export type Stage = {
    at: number;
    fill: (first: number, end: number) => void;
};
export type Edit = {
    kind: number;
    /**
     * a dcl_edit_scope
     */
    scope: number;
    /**
     * of the items afterwards
     */
    count: number;
    /**
     * each old item's new index
     */
    moved: Uint32Array | undefined;
    rows: Rows;
    /**
     * that the rows go to; all, in order, if absent
     */
    items?: Uint32Array<ArrayBufferLike> | undefined;
    /**
     * by row
     */
    sameText?: Uint8Array<ArrayBufferLike> | undefined;
};
import type { Heap } from '../runtime/heap.js';
import type { Rows } from './rows.js';
