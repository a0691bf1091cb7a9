/**
 * @typedef {object} Typeset
 * @property {string} text
 * @property {readonly string[]} lines
 * @property {import('./font.js').Font} font
 * @property {number | undefined} width once it has been needed
 * @property {number} height
 */
/** The options that a typesetter depends on. */
export const TEXT_OPTIONS: readonly ["font", "edgeFont", "measure", "padding", "maxWidth", "maxLines", "lineHeight", "ellipsis"];
export class Typesetter {
    /** @param {import('./options.js').Settings} settings */
    constructor(settings: import("./options.js").Settings);
    settings: import("./options.js").Settings;
    /** @type {import('./font.js').Font} */
    font: import("./font.js").Font;
    /** @type {number[]} */
    padding: number[];
    /** @type {number} */
    lineHeight: number;
    /**
     * @param {number} kind
     * @returns {import('./font.js').Font}
     */
    fontOf(kind: number): import("./font.js").Font;
    /**
     * @param {string} text
     * @param {number} kind
     * @param {number} fontSize NaN for the font's own
     * @returns {Typeset}
     */
    set(text: string, kind: number, fontSize: number): Typeset;
    /**
     * The width of the box. It is measured apart, as a label with a given size never needs it.
     * @param {Typeset} typeset
     */
    widthOf(typeset: Typeset): number;
    #private;
}
export type Typeset = {
    text: string;
    lines: readonly string[];
    font: import("./font.js").Font;
    /**
     * once it has been needed
     */
    width: number | undefined;
    height: number;
};
