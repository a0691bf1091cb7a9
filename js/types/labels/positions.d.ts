/**
 * How many coordinates each node has in one typed array of them all.
 * @param {unknown} values
 * @param {number} count
 */
export function strideOf(values: unknown, count: number): 2 | 3;
/**
 * A list with one entry for each node.
 * @param {string} name
 * @param {unknown} values
 * @param {number} count
 */
export function withLength(name: string, values: unknown, count: number): ArrayLike<any>;
export class PositionReader {
    /** @param {{ onBadItem: import('./source.js').OnBadItem }} graph */
    constructor(graph: {
        onBadItem: import("./source.js").OnBadItem;
    });
    /**
     * @param {any} first columns, one typed array of all coordinates, or x
     * @param {any} second y, if `first` is x
     * @param {number} count
     * @param {Accessors} accessors
     * @param {Warning[]} warnings to add to
     * @returns {ArrayLike<number>[]} x and y, and z if it is given
     */
    readColumns(first: any, second: any, count: number, accessors: Accessors, warnings: Warning[]): ArrayLike<number>[];
    /**
     * Starts to read objects.
     * @param {number} count
     * @param {Accessors} accessors
     * @returns {Float64Array[]} the axes that `read` and `readKnown` fill
     */
    start(count: number, accessors: Accessors): Float64Array[];
    /**
     * @param {any} node
     * @param {number} i its place in the array given
     * @param {number} to its index
     */
    read(node: any, i: number, to: number): void;
    /**
     * Reads objects from `first` on, while they are the very ones that are set from index `old` on.
     * This is the only loop over all nodes that a small change needs, and since it runs on every
     * frame, it has been compiled by then.
     * @param {import('./items.js').Items} items
     * @param {readonly any[]} nodes
     * @returns {number} how many they are
     */
    readKnown({ ids, objects }: import("./items.js").Items, nodes: readonly any[], first?: number, old?: number, most?: number): number;
    /** @type {(values: unknown) => boolean} whether they are a copy that was made here */
    owns: (values: unknown) => boolean;
    #private;
}
import type { Accessors } from './source.js';
import type { Warning } from './source.js';
