/**
 * The columns that the user's accessors give.
 * @template Item
 * @param {Record<string, string | ((item: Item, index: number) => unknown) | undefined>
 *   | undefined} accessors
 * @param {() => Item[]} items
 * @param {(item: Item, name: string) => unknown} read a field by its name
 * @returns {Table}
 */
export function accessedColumns<Item>(accessors: Record<string, string | ((item: Item, index: number) => unknown) | undefined> | undefined, items: () => Item[], read: (item: Item, name: string) => unknown): Table;
export class Mirror {
    /** @param {Declutter<any, any>} declutter */
    constructor(declutter: Declutter<any, any>);
    setSelected: (ids: Id[]) => void;
    setHighlighted: (ids: Id[]) => void;
    /**
     * New nodes make the engine recompute at once, so a mere move is sent as one.
     * @param {Table} nodes
     */
    setNodes(nodes: Table): void;
    /** @param {Table} columns that replace those of the same names */
    changeNodes(columns: Table): void;
    /** @param {Table} edges */
    setEdges(edges: Table): void;
    #private;
}
/**
 * columns by field
 */
export type Table = Record<string, ArrayLike<any>>;
import type { Id } from '../labels/types.js';
import type { Declutter } from '../labels/declutter.js';
