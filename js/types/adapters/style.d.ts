/** @param {LabelStyle} style */
export function checkStyle(style: LabelStyle): void;
/**
 * Each colour comes from the program, or else from the host, or else is chosen to suit the others.
 * @param {LabelStyle} style the program's
 * @param {string} page the colour behind the labels
 * @param {Reporter} reporter
 * @returns {(label: Label, look?: Look) => Colors}
 */
export function palette(style: LabelStyle, page: string, reporter: Reporter): (label: Label, look?: Look) => Colors;
/** @import { Label } from '../labels/types.js' */
/** @import { Reporter } from './report.js' */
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
 * @property {Paint} [markerColor] of the ring around the node of a label in doubt; by default the
 *   text's
 */
/** @typedef {Record<keyof LabelStyle, string | null>} Colors */
/**
 * How a host would draw a label. Its `backdrop` is a box that suits only the host's own text colour.
 * @typedef {Partial<Colors> & { backdrop?: string, opacity?: number, align?: Label['align'] }} Look
 */
/** @type {readonly (keyof LabelStyle)[]} */
export const STYLE_OPTIONS: readonly (keyof LabelStyle)[];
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
    /**
     * of the ring around the node of a label in doubt; by default the
     * text's
     */
    markerColor?: Paint | undefined;
};
export type Colors = Record<keyof LabelStyle, string | null>;
/**
 * How a host would draw a label. Its `backdrop` is a box that suits only the host's own text colour.
 */
export type Look = Partial<Colors> & {
    backdrop?: string;
    opacity?: number;
    align?: Label["align"];
};
import type { Reporter } from './report.js';
import type { Label } from '../labels/types.js';
