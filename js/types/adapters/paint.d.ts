/**
 * The bounds of what `paintBox` paints at (0, 0). Glyphs may reach far outside the box.
 * @param {Context} context to measure with
 * @param {Label} label
 * @param {Colors} colors
 * @returns {Rectangle}
 */
export function inkOf(context: Context, label: Label, { background, halo }: Colors): Rectangle;
/**
 * Paints a label's box and text with the box's top-left corner at (x, y).
 * @param {Context} context
 * @param {Label} label
 * @param {Colors} colors
 * @param {number} x
 * @param {number} y
 */
export function paintBox(context: Context, label: Label, colors: Colors, x: number, y: number): void;
/**
 * Paints labels over their leaders, whatever the context's transform, and leaves its state alone.
 * @param {Context} context
 * @param {Styled[]} painted
 * @param {number} ratio device pixels to a CSS pixel
 * @param {Stamps} [stamps] to copy level labels from; a turned copy would be blurred
 */
export function paintLabels(context: Context, painted: Styled[], ratio: number, stamps?: Stamps): void;
/** @import { Label, Rectangle } from '../labels/types.js' */
/** @import { Stamps } from './stamps.js' */
/** @import { Colors } from './style.js' */
/** @typedef {CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D} Context */
/** @typedef {{ label: Label, colors: Colors }} Styled */
export const CORNER_RADIUS: 3;
export const HALO_WIDTH: 3;
export function snap(value: number, ratio: number): number;
/** @type {(a: Styled, b: Styled) => boolean} whether `paintBox` paints the same for both */
export const lookAlike: (a: Styled, b: Styled) => boolean;
/** @type {(styled: Styled) => string} of all that `lookAlike` compares */
export const keyOfLook: (styled: Styled) => string;
export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
export type Styled = {
    label: Label;
    colors: Colors;
};
import type { Label } from '../labels/types.js';
import type { Colors } from './style.js';
import type { Rectangle } from '../labels/types.js';
import type { Stamps } from './stamps.js';
