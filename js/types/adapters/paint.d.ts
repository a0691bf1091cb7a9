/**
 * The line of a marker's ring, which stands a little off the node.
 * @param {Marker} marker
 * @returns {Rectangle & { radius: number }} with the radius of its corners
 */
export function ringOf({ x, y, width, height, round }: Marker): Rectangle & {
    radius: number;
};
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
 * Paints one ring over its halo.
 * @param {Context} context
 * @param {ReturnType<typeof ringOf>} ring
 * @param {Colors} colors
 */
export function paintRing(context: Context, { x, y, width, height, radius }: ReturnType<typeof ringOf>, colors: Colors): void;
/**
 * Paints labels over their leaders and markers, whatever the context's transform, and leaves its
 * state alone.
 * @param {Context} context
 * @param {Styled[]} painted
 * @param {number} ratio device pixels to a CSS pixel
 * @param {Stamps} [stamps] to copy level labels from; a turned copy would be blurred
 */
export function paintLabels(context: Context, painted: Styled[], ratio: number, stamps?: Stamps): void;
/** @import { Label, Marker, Rectangle } from '../labels/types.js' */
/** @import { Stamp, Stamps } from './stamps.js' */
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
export function textX({ align, inset, width }: Label): number;
export function strokesOfRing({ halo, markerColor }: Colors): {
    color: string | null;
    lineWidth: number;
}[];
/**
 * The centre of a marker along one axis, in halves of a device pixel.
 * @type {(start: number, size: number, ratio: number) => number}
 */
export const halvesTo: (start: number, size: number, ratio: number) => number;
export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
export type Styled = {
    label: Label;
    colors: Colors;
};
import type { Marker } from '../labels/types.js';
import type { Rectangle } from '../labels/types.js';
import type { Label } from '../labels/types.js';
import type { Colors } from './style.js';
import type { Stamps } from './stamps.js';
