/**
 * @param {number} kind
 * @param {Source} source
 * @returns {[Items, Record<string, ArrayLike<number> | undefined>]} and the columns by C's names
 */
export function readItems(kind: number, source: Source): [Items, Record<string, ArrayLike<number> | undefined>];
export const NODE_FIELDS: string[];
export const EDGE_FIELDS: string[];
/** The nodes or edges that one call gave. Only `ids`, `texts` and what measuring needs are kept. */
export class Items {
    /**
     * @param {number} kind
     * @param {Ids} ids
     */
    constructor(kind: number, ids?: Ids);
    /** @type {(string | undefined)[]} by row: each item's first text, then the alternatives */
    texts: (string | undefined)[];
    /** @type {Map<number, number>} the item of each alternative's row */
    owners: Map<number, number>;
    /** @type {ArrayLike<number> | undefined} */
    fontSizes: ArrayLike<number> | undefined;
    smallestFont: number;
    kind: number;
    ids: Ids;
    /**
     * The lines and the box of a row's text. A node without a label shows its id.
     * @param {number} row
     * @param {import('./typesetter.js').Typesetter} typesetter
     */
    typeset(row: number, typesetter: import("./typesetter.js").Typesetter): import("./typesetter.js").Typeset;
    #private;
}
import type { Source } from './source.js';
import { Ids } from './ids.js';
