/** One text of one item, as it was when a layout was made. Later changes leave it alone. */
export class LabelSource {
    /**
     * @param {Items} items
     * @param {number} index
     * @param {number} place in the item's list of texts
     * @param {Typesetter} typesetter
     */
    constructor({ kind, ids, wording, objects }: Items, index: number, place: number, typesetter: Typesetter);
    kind: number;
    id: import("./types.js").Id;
    object: object | undefined;
    place: number;
    words: string;
    fontSize: number;
    font: string | undefined;
    maxWidth: number;
    typesetter: Typesetter;
    /**
     * Its lines and its box.
     * @param {number} [form] a dcl_form
     * @param {number} [room] for that
     */
    typeset(form?: number, room?: number): Typeset;
    #private;
}
export class Items {
    /**
     * @param {number} kind
     * @param {Ids} [ids]
     * @param {Pick<Rows, 'wording' | 'smallestFont'>} [rows]
     * @param {(object | undefined)[]} [objects]
     */
    constructor(kind: number, ids?: Ids, rows?: Pick<Rows, "wording" | "smallestFont">, objects?: (object | undefined)[]);
    kind: number;
    ids: Ids;
    /** By slot, as are the columns of `wording`. */
    objects: (object | undefined)[] | undefined;
    /** @type {Wording} */
    wording: Wording;
    /** At most the smallest of the items' own font sizes. */
    smallestFont: number;
    /** Bare items are known by their indices alone, and are replaced rather than changed. */
    get isBare(): boolean;
    get hasWording(): boolean;
    /**
     * @param {number} index
     * @param {number} place
     * @param {Typesetter} typesetter
     */
    sourceAt(index: number, place: number, typesetter: Typesetter): LabelSource;
    /** @param {number} index */
    objectAt(index: number): object | undefined;
    /**
     * For an object that has no id to go by.
     * @param {unknown} object
     */
    indexOfObject(object: unknown): number;
    /**
     * Whether an item's text is what one row of another wording gives, so that its size still holds.
     * @param {number} index
     * @param {Wording} wording
     * @param {number} row
     */
    hasSameText(index: number, wording: Wording, row: number): boolean;
    /** @param {import('./match.js').Change} change */
    renumber(change: import("./match.js").Change): void;
    /**
     * @param {ArrayLike<number>} indices of the item that each row goes to
     * @param {Rows} rows
     * @param {object[]} objects by row
     */
    update(indices: ArrayLike<number>, rows: Rows, objects: object[]): void;
    #private;
}
import type { Typesetter } from './typesetter.js';
import type { Typeset } from './typesetter.js';
import { Ids } from './ids.js';
import type { Wording } from './rows.js';
import type { Rows } from './rows.js';
