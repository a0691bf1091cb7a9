/** @param {LabelStyle} style */
export function checkStyle(style: LabelStyle): void;
/** @import { Label } from '../labels/types.js' */
/**
 * A CSS colour, null for none, or a function that gives either for each label.
 * @typedef {string | null | ((label: Label) => string | null)} Paint
 */
/**
 * @typedef {object} LabelStyle
 * @property {Paint} [color] of the text
 * @property {Paint} [background] of the box
 * @property {Paint} [halo] of an outline around the text
 * @property {Paint} [leaderColor] of a leader line
 */
/** @typedef {Record<keyof LabelStyle, string | null>} Colors */
/** @type {Colors} legible on a light page and on a dark one */
export const DEFAULT_COLORS: Colors;
export function colorsOf(label: Label, style: LabelStyle, defaults: Colors): Colors;
/**
 * A CSS colour, null for none, or a function that gives either for each label.
 */
export type Paint = string | null | ((label: Label) => string | null);
export type LabelStyle = {
    /**
     * of the text
     */
    color?: Paint | undefined;
    /**
     * of the box
     */
    background?: Paint | undefined;
    /**
     * of an outline around the text
     */
    halo?: Paint | undefined;
    /**
     * of a leader line
     */
    leaderColor?: Paint | undefined;
};
export type Colors = Record<keyof LabelStyle, string | null>;
import type { Label } from '../labels/types.js';
