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
     */
    setPositions(first: any, second: any): void;
    /**
     * @param {any} nodes
     * @returns {boolean} whether more than positions changed
     */
    sync(nodes: any): boolean;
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
