// Paints labels on a 2D canvas. Every adapter's text is drawn here, in the font that was measured.

/** @import { Label } from '../labels/types.js' */
/** @import { Colors } from './style.js' */
/** @typedef {CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D} Context */
/** @typedef {{ label: Label, colors: Colors }} Styled */

export const CORNER_RADIUS = 3;
export const HALO_WIDTH = 3;

/**
 * The nearest coordinate that falls between two device pixels.
 * @param {number} value in CSS pixels
 * @param {number} ratio device pixels to a CSS pixel
 */
export const snap = (value, ratio) => Math.round(value * ratio) / ratio;

/**
 * The room around a label's box, in device pixels, for a halo and for glyphs that reach outside.
 * @param {Label} label
 * @param {number} ratio
 */
export const bleedOf = (label, ratio) => Math.ceil((2 + label.fontSize / 4) * ratio);

/** @type {(a: Styled, b: Styled) => boolean} whether `paintBox` paints the same for both */
export const lookAlike = ({ label: a, colors: own }, { label: b, colors }) =>
  a.text === b.text &&
  a.width === b.width &&
  a.height === b.height &&
  a.font === b.font &&
  a.direction === b.direction &&
  a.lineHeight === b.lineHeight &&
  own.color === colors.color &&
  own.background === colors.background &&
  own.halo === colors.halo;

/**
 * Paints a label's box and text with the box's top-left corner at (x, y).
 * @param {Context} context
 * @param {Label} label
 * @param {Colors} colors
 * @param {number} x
 * @param {number} y
 */
export function paintBox(context, label, colors, x, y) {
  const { lines, font, direction = 'ltr', lineHeight, width, height } = label;
  if (colors.background) {
    context.fillStyle = colors.background;
    context.beginPath();
    context.roundRect(x, y, width, height, CORNER_RADIUS);
    context.fill();
  }
  context.font = font;
  context.direction = direction;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  const top = y + (height - (lines.length - 1) * lineHeight) / 2;
  /** @param {'fillText' | 'strokeText'} method */
  const write = (method) => {
    for (const [i, line] of lines.entries()) {
      context[method](line, x + width / 2, top + i * lineHeight);
    }
  };
  if (colors.halo) {
    context.strokeStyle = colors.halo;
    context.lineWidth = HALO_WIDTH;
    context.lineJoin = 'round';
    write('strokeText');
  }
  if (colors.color) {
    context.fillStyle = colors.color;
    write('fillText');
  }
}

/**
 * Paints labels over their leaders, whatever the context's transform, and leaves its state alone.
 * @param {Context} context
 * @param {Styled[]} painted
 * @param {number} ratio device pixels to a CSS pixel
 */
export function paintLabels(context, painted, ratio) {
  context.save();
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  context.setLineDash([]);
  context.lineWidth = 1;
  for (const { label, colors } of painted) {
    if (!label.leader || !colors.leaderColor) continue;
    context.globalAlpha = label.opacity;
    context.strokeStyle = colors.leaderColor;
    context.beginPath();
    context.moveTo(label.leader.x1, label.leader.y1);
    context.lineTo(label.leader.x2, label.leader.y2);
    context.stroke();
  }
  for (const { label, colors } of painted) {
    const { x, y, width, height, angle } = label;
    context.globalAlpha = label.opacity;
    if (angle) {
      context.translate(x + width / 2, y + height / 2);
      context.rotate(angle);
      paintBox(context, label, colors, -width / 2, -height / 2);
      context.setTransform(ratio, 0, 0, ratio, 0, 0);
    } else {
      paintBox(context, label, colors, snap(x, ratio), snap(y, ratio));
    }
  }
  context.restore();
}
