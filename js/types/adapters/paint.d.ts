/**
 * Paints a label's box and text with the box's top-left corner at (x, y).
 * @param {Context} context
 * @param {Label} label
 * @param {Colors} colors
 * @param {number} x
 * @param {number} y
 */
export function paintBox(context: Context, { lines, font, lineHeight, width, height }: Label, colors: Colors, x: number, y: number): void;
/**
 * Paints labels over their leaders, whatever the context's transform, and leaves its state alone.
 * @param {Context} context
 * @param {Iterable<Label>} labels
 * @param {(label: Label) => Colors} colorsOf
 * @param {number} ratio device pixels to a CSS pixel
 */
export function paintLabels(context: Context, labels: Iterable<Label>, colorsOf: (label: Label) => Colors, ratio: number): void;
export function snap(value: number, ratio: number): number;
export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
import type { Label } from '../labels/types.js';
import type { Colors } from './style.js';
