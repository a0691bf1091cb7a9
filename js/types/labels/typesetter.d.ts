/**
 * @typedef {object} Typeset
 * @property {string} text
 * @property {readonly string[]} lines
 * @property {'ltr' | 'rtl'} direction
 * @property {Font} font
 * @property {number | undefined} width once it has been needed
 * @property {number} height
 */
export class Typesetter {
    /** @param {import('./options.js').Settings} settings */
    constructor(settings: import("./options.js").Settings);
    settings: import("./options.js").Settings;
    /** @type {Font} */
    font: Font;
    /** @type {number[]} */
    padding: number[];
    /** @type {number} */
    lineHeight: number;
    /** @type {(kind: number) => Font} */
    fontOf: (kind: number) => Font;
    /**
     * @param {import('./items.js').LabelSource} source
     * @param {number} form a dcl_form
     * @param {number} room for a box in that form
     */
    set({ words: text, kind, fontSize, font: css, maxWidth: ownWidth }: import("./items.js").LabelSource, form: number, room: number): Typeset;
    /**
     * The width of the box. It is measured apart, as a label with a given size never needs it.
     * @param {Typeset} typeset
     */
    widthOf(typeset: Typeset): number;
    /**
     * The width and height that no box with a font this large is below.
     * @param {number} fontSize
     */
    smallestBox(fontSize: number): number[];
    #private;
}
export type Typeset = {
    text: string;
    lines: readonly string[];
    direction: "ltr" | "rtl";
    font: Font;
    /**
     * once it has been needed
     */
    width: number | undefined;
    height: number;
};
import type { Font } from './font.js';
