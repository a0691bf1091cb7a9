// A canvas that holds only labels. Where few of them change, as in a hover or a fade, it paints
// only their surroundings again.

import { lookAlike, paintLabels } from './paint.js';
import { Stamps } from './stamps.js';

/** @import { Label, Rectangle } from '../labels/types.js' */
/** @import { Styled } from './paint.js' */

/** With more changed areas than this, it is quicker to paint everything. */
const MOST_AREAS = 64;
const LEADER_ENDS = /** @type {const} */ (['x1', 'y1', 'x2', 'y2']);
const MARKER_PARTS = /** @type {const} */ (['x', 'y', 'width', 'height', 'round']);

/** @param {Label} label */
const keyOf = ({ kind, index }) => (kind === 'node' ? index : -1 - index);

/** @type {(a: Styled, b: Styled) => boolean} */
function paintAlike(a, b) {
  const [one, other] = [a.label, b.label];
  return (
    one.x === other.x &&
    one.y === other.y &&
    one.angle === other.angle &&
    one.opacity === other.opacity &&
    a.colors.leaderColor === b.colors.leaderColor &&
    (one.leader === other.leader ||
      LEADER_ENDS.every((end) => one.leader?.[end] === other.leader?.[end])) &&
    a.colors.markerColor === b.colors.markerColor &&
    MARKER_PARTS.every((part) => one.marker?.[part] === other.marker?.[part]) &&
    lookAlike(a, b)
  );
}

/**
 * The whole device pixels that a label, its leader and its marker may paint on.
 * @param {Label} label
 * @param {number} ratio
 * @returns {Rectangle}
 */
function areaOf(label, ratio) {
  const { width, height, angle, leader, marker } = label;
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  const [centreX, centreY] = [label.x + width / 2, label.y + height / 2];
  // A mark such as a stack of accents can stand far outside its line.
  const bleed = 3 * Math.ceil((2 + label.fontSize / 4) * ratio);
  const reachX = Math.max(
    (cos * width + sin * height) / 2,
    Math.abs((leader?.x1 ?? centreX) - centreX),
    marker ? Math.abs(marker.x + marker.width / 2 - centreX) + marker.width / 2 : 0,
  );
  const reachY = Math.max(
    (sin * width + cos * height) / 2,
    Math.abs((leader?.y1 ?? centreY) - centreY),
    marker ? Math.abs(marker.y + marker.height / 2 - centreY) + marker.height / 2 : 0,
  );
  return {
    x: Math.floor((centreX - reachX) * ratio) - bleed,
    y: Math.floor((centreY - reachY) * ratio) - bleed,
    width: Math.ceil(2 * reachX * ratio) + 2 * bleed,
    height: Math.ceil(2 * reachY * ratio) + 2 * bleed,
  };
}

/** @type {(a: Rectangle, b: Rectangle) => boolean} */
const meet = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/**
 * The labels of either list that have no twin in the other.
 * @param {Styled[]} labels
 * @param {Styled[]} before
 * @returns {Styled[] | undefined} undefined if they are too many to be worth listing
 */
function changesOf(labels, before) {
  // When one label has moved, nearly always all have, and then the rest need not be compared.
  const sample = labels[labels.length >> 1]?.label;
  const old = sample && before.find(({ label }) => keyOf(label) === keyOf(sample))?.label;
  if (old && (old.x !== sample.x || old.y !== sample.y)) return undefined;

  const unmatched = new Map(before.map((styled) => [keyOf(styled.label), styled]));
  const changed = labels.filter((styled) => {
    const twin = unmatched.get(keyOf(styled.label));
    return !(twin && paintAlike(twin, styled) && unmatched.delete(keyOf(styled.label)));
  });
  return changed.length + unmatched.size > MOST_AREAS
    ? undefined
    : [...changed, ...unmatched.values()];
}

/**
 * Clips a context to the surroundings of the changed labels.
 * @param {CanvasRenderingContext2D} context
 * @param {Styled[]} changed
 * @param {Styled[]} labels
 * @param {number} ratio
 * @returns {Styled[]} the labels that reach there
 */
function clipTo(context, changed, labels, ratio) {
  const areas = changed.map(({ label }) => areaOf(label, ratio));
  context.beginPath();
  for (const area of areas) context.rect(area.x, area.y, area.width, area.height);
  context.clip();
  return labels.filter(({ label }) => {
    const own = areaOf(label, ratio);
    return areas.some((area) => meet(area, own));
  });
}

export class Sheet {
  #canvas;
  #stamps = new Stamps();
  /** @type {Styled[]} */
  #shown = [];
  /** The size, pixel ratio and fonts with which those were painted. */
  #setting = '';

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#canvas = canvas;
  }

  /**
   * @param {Styled[]} labels
   * @param {{ width: number, height: number }} size in CSS pixels
   * @param {number} fontVersion a new one has all text painted anew
   * @returns {{ width: number, height: number }} the size at which each of the canvas's pixels covers
   *   one of the screen's
   */
  show(labels, size, fontVersion) {
    const ratio = devicePixelRatio;
    const width = Math.floor(size.width * ratio);
    const height = Math.floor(size.height * ratio);
    const setting = `${width} ${height} ${ratio} ${fontVersion}`;
    if (setting !== this.#setting) {
      Object.assign(this.#canvas, { width, height });
      this.#shown = [];
      this.#setting = setting;
    }
    const changed = changesOf(labels, this.#shown);
    this.#shown = labels;
    if (changed?.length !== 0) {
      const context = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext('2d'));
      context.save();
      const due = changed ? clipTo(context, changed, labels, ratio) : labels;
      context.clearRect(0, 0, width, height);
      this.#stamps.startFrame(ratio, fontVersion);
      paintLabels(context, due, ratio, this.#stamps);
      context.restore();
    }
    return { width: width / ratio, height: height / ratio };
  }

  /** Frees the memory of the painted labels. */
  destroy() {
    this.#stamps.clear();
  }
}
