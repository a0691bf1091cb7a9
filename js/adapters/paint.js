// Paints labels on a 2D canvas. Every adapter's text is drawn here, in the font that was measured.

/** @import { Label, Marker, Rectangle } from '../labels/types.js' */
/** @import { Stamp, Stamps } from './stamps.js' */
/** @import { Colors } from './style.js' */
/** @typedef {CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D} Context */
/** @typedef {{ label: Label, colors: Colors }} Styled */

export const CORNER_RADIUS = 3;
export const HALO_WIDTH = 3;
const RING_WIDTH = 1.25;
/** From a node's rim to the middle of its ring. A node counts as at least so many pixels wide. */
const [RING_GAP, LEAST_NODE] = [1.5, 3];

/**
 * The nearest coordinate that falls between two device pixels.
 * @param {number} value in CSS pixels
 * @param {number} ratio device pixels to a CSS pixel
 */
export const snap = (value, ratio) => Math.round(value * ratio) / ratio;

/** @type {(a: Styled, b: Styled) => boolean} whether `paintBox` paints the same for both */
export const lookAlike = ({ label: a, colors: own }, { label: b, colors }) =>
  a.text === b.text &&
  a.width === b.width &&
  a.height === b.height &&
  a.font === b.font &&
  a.direction === b.direction &&
  a.align === b.align &&
  a.inset === b.inset &&
  a.lineHeight === b.lineHeight &&
  own.color === colors.color &&
  own.background === colors.background &&
  own.halo === colors.halo;

/** @type {(styled: Styled) => string} of all that `lookAlike` compares */
export const keyOfLook = ({ label: a, colors }) =>
  `${a.width} ${a.height} ${a.lineHeight} ${a.direction} ${a.align} ${a.inset};${a.font};${colors.color};${colors.background};${colors.halo};${a.text}`;

/**
 * From the left of a label's box to the point that its lines align with.
 * @param {Label} label
 */
export const textX = ({ align, inset = 0, width }) =>
  align === 'left' ? inset : align === 'right' ? width - inset : width / 2;

/**
 * The line of a marker's ring, which stands a little off the node.
 * @param {Marker} marker
 * @returns {Rectangle & { radius: number }} with the radius of its corners
 */
export function ringOf({ x, y, width, height, round }) {
  const gap = RING_GAP + Math.max(LEAST_NODE - Math.min(width, height), 0) / 2;
  const radius = round ? width / 2 + gap : gap;
  return { x: x - gap, y: y - gap, width: width + 2 * gap, height: height + 2 * gap, radius };
}

/**
 * @param {Context} context
 * @param {Label} label
 * @returns {number} from the top of the box to the middle of the first line
 */
function startText(
  context,
  { lines, font, direction = 'ltr', align = 'center', lineHeight, height },
) {
  context.font = font;
  context.direction = direction;
  context.textAlign = align;
  context.textBaseline = 'middle';
  return (height - (lines.length - 1) * lineHeight) / 2;
}

/**
 * The bounds of what `paintBox` paints at (0, 0). Glyphs may reach far outside the box.
 * @param {Context} context to measure with
 * @param {Label} label
 * @param {Colors} colors
 * @returns {Rectangle}
 */
export function inkOf(context, label, { background, halo }) {
  const { lines, lineHeight, width, height } = label;
  const first = startText(context, label);
  // Glyphs are measured at their size in CSS pixels, and may round otherwise at the screen's.
  const edge = 0.5 + (halo ? HALO_WIDTH / 2 : 0);
  const x = textX(label);
  let [left, right, top, bottom] = background ? [0, width, 0, height] : [x, x, first, first];
  for (const [i, line] of lines.entries()) {
    const ink = context.measureText(line);
    left = Math.min(left, x - ink.actualBoundingBoxLeft - edge);
    right = Math.max(right, x + ink.actualBoundingBoxRight + edge);
    top = Math.min(top, first + i * lineHeight - ink.actualBoundingBoxAscent - edge);
    bottom = Math.max(bottom, first + i * lineHeight + ink.actualBoundingBoxDescent + edge);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/**
 * Paints a label's box and text with the box's top-left corner at (x, y).
 * @param {Context} context
 * @param {Label} label
 * @param {Colors} colors
 * @param {number} x
 * @param {number} y
 */
export function paintBox(context, label, colors, x, y) {
  const { lines, lineHeight, width, height } = label;
  if (colors.background) {
    context.fillStyle = colors.background;
    context.beginPath();
    context.roundRect(x, y, width, height, CORNER_RADIUS);
    context.fill();
  }
  const top = y + startText(context, label);
  /** @param {'fillText' | 'strokeText'} method */
  const write = (method) => {
    for (let i = 0; i < lines.length; i++) {
      context[method](lines[i], x + textX(label), top + i * lineHeight);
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
 * @param {Context} context
 * @param {Styled[]} painted
 * @param {number} ratio
 */
function paintLeaders(context, painted, ratio) {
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
}

/**
 * The two strokes of a ring, in the order of painting. One with no colour is not painted.
 * @param {Colors} colors
 */
export const strokesOfRing = ({ halo, markerColor }) => [
  { color: halo, lineWidth: HALO_WIDTH },
  { color: markerColor, lineWidth: RING_WIDTH },
];

/**
 * Paints one ring over its halo.
 * @param {Context} context
 * @param {ReturnType<typeof ringOf>} ring
 * @param {Colors} colors
 */
export function paintRing(context, { x, y, width, height, radius }, colors) {
  context.setLineDash([]);
  context.beginPath();
  context.roundRect(x, y, width, height, radius);
  for (const { color, lineWidth } of strokesOfRing(colors)) {
    if (!color) continue;
    context.lineWidth = lineWidth;
    context.strokeStyle = color;
    context.stroke();
  }
}

/**
 * The centre of a marker along one axis, in halves of a device pixel.
 * @type {(start: number, size: number, ratio: number) => number}
 */
export const halvesTo = (start, size, ratio) => Math.round((2 * start + size) * ratio);

/**
 * @param {Context} context in device pixels
 * @param {Stamp} stamp
 * @param {number} x
 * @param {number} y
 */
function copy(context, { page, x: fromX, y: fromY, width, height, left, top }, x, y) {
  context.drawImage(page.canvas, fromX, fromY, width, height, x + left, y + top, width, height);
}

/**
 * @param {Context} context in device pixels, as it is left
 * @param {Styled[]} painted
 * @param {(Stamp | undefined)[]} stamps of their rings
 * @param {number} ratio
 */
function paintMarkers(context, painted, stamps, ratio) {
  let opacity = NaN;
  for (let i = 0; i < painted.length; i++) {
    const { label, colors } = painted[i];
    const { marker } = label;
    if (!marker || !colors.markerColor) continue;
    const stamp = stamps[i];
    if (label.opacity !== opacity) context.globalAlpha = opacity = label.opacity;
    if (stamp) {
      const x = halvesTo(marker.x, marker.width, ratio) >> 1;
      copy(context, stamp, x, halvesTo(marker.y, marker.height, ratio) >> 1);
    } else {
      context.setTransform(ratio, 0, 0, ratio, 0, 0);
      paintRing(context, ringOf(marker), colors);
      context.setTransform(1, 0, 0, 1, 0, 0);
    }
  }
}

/**
 * Paints a label where it stands, and leaves the context in device pixels.
 * @param {Context} context
 * @param {Styled} styled
 * @param {number} ratio
 */
function paintInPlace(context, { label, colors }, ratio) {
  const { x, y, width, height, angle } = label;
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  if (angle) {
    context.translate(x + width / 2, y + height / 2);
    context.rotate(angle);
    paintBox(context, label, colors, -width / 2, -height / 2);
  } else {
    paintBox(context, label, colors, snap(x, ratio), snap(y, ratio));
  }
  context.setTransform(1, 0, 0, 1, 0, 0);
}

/**
 * Paints labels over their leaders and markers, whatever the context's transform, and leaves its
 * state alone.
 * @param {Context} context
 * @param {Styled[]} painted
 * @param {number} ratio device pixels to a CSS pixel
 * @param {Stamps} [stamps] to copy level labels from; a turned copy would be blurred
 */
export function paintLabels(context, painted, ratio, stamps) {
  // A page that changes after it was copied from is duplicated, so all new stamps are painted first.
  const found = painted.map((styled) =>
    styled.label.angle ? undefined : stamps?.ifWorthwhile(styled),
  );
  const rings = painted.map((styled) => stamps?.ofMarker(styled));
  context.save();
  if (painted.some(({ label }) => label.leader)) paintLeaders(context, painted, ratio);
  context.setTransform(1, 0, 0, 1, 0, 0);
  paintMarkers(context, painted, rings, ratio);
  let opacity = NaN;
  for (let i = 0; i < painted.length; i++) {
    const { label } = painted[i];
    const stamp = found[i];
    if (label.opacity !== opacity) context.globalAlpha = opacity = label.opacity;
    if (stamp) copy(context, stamp, Math.round(label.x * ratio), Math.round(label.y * ratio));
    else paintInPlace(context, painted[i], ratio);
  }
  context.restore();
}
