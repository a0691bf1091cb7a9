export class Graph {
    /** @param {Core} core */
    constructor(core: Core);
    /** By kind. */
    items: Items[];
    /** @type {Accessors[]} by kind */
    accessors: Accessors[];
    /** @type {import('./source.js').OnBadItem} an adapter's reports the error instead */
    onBadItem: import("./source.js").OnBadItem;
    /** @param {unknown} nodes */
    setNodes(nodes: unknown): void;
    /** @param {unknown} edges */
    setEdges(edges: unknown): void;
    /**
     * @param {any} first
     * @param {any} second
     * @param {boolean} live whether to keep them, and read each only when it is needed
     */
    setPositions(first: any, second: any, live: boolean): void;
    /** The array that `sync` keeps, if nodes are known to have come or gone in it since. */
    get unsynced(): readonly any[] | undefined;
    /**
     * @param {any} nodes
     * @param {boolean} [live] as for `setPositions`
     * @returns {boolean} whether more than positions changed
     */
    sync(nodes: any, live?: boolean): boolean;
    /** @param {unknown} changed */
    updateNodes(changed: unknown): void;
    /** @param {unknown} changed */
    updateEdges(changed: unknown): void;
    /**
     * @param {number} kind
     * @param {number} force a dcl_force
     * @param {unknown} ids
     */
    force(kind: number, force: number, ids: unknown): void;
    #private;
}
import { Items } from './items.js';
import type { Accessors } from './source.js';
import type { Core } from './core.js';
