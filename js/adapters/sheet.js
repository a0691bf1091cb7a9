// A canvas that holds only labels. Where few of them change, as in a hover or a fade, it paints
// only their surroundings again.

import { bleedOf, lookAlike, paintLabels } from './paint.js';

/** @import { Label, Rectangle } from '../labels/types.js' */
/** @import { Styled } from './paint.js' */

/** With more changed areas than this, it is quicker to paint everything. */
const MOST_AREAS = 64;
const LEADER_ENDS = /** @type {const} */ (['x1', 'y1', 'x2', 'y2']);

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
    lookAlike(a, b)
  );
}

/**
 * The whole device pixels that a label and its leader may paint on.
 * @param {Label} label
 * @param {number} ratio
 * @returns {Rectangle}
 */
function areaOf(label, ratio) {
  const { width, height, angle, leader } = label;
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  const [centreX, centreY] = [label.x + width / 2, label.y + height / 2];
  // A mark such as a stack of accents can stand far outside its line.
  const bleed = 3 * bleedOf(label, ratio);
  const reachX = Math.max(
    (cos * width + sin * height) / 2,
    Math.abs((leader?.x1 ?? centreX) - centreX),
  );
  const reachY = Math.max(
    (sin * width + cos * height) / 2,
    Math.abs((leader?.y1 ?? centreY) - centreY),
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

export class Sheet {
  #canvas;
  /** @type {Map<number, Styled>} */
  #shown = new Map();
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
   */
  show(labels, size, fontVersion) {
    const [canvas, ratio] = [this.#canvas, devicePixelRatio];
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    const [width, height] = [size.width, size.height].map((side) => Math.floor(side * ratio));
    const setting = `${[width, height, ratio, fontVersion]}`;
    if (setting !== this.#setting) {
      Object.assign(canvas, { width, height });
      this.#shown.clear();
      this.#setting = setting;
    }
    const changed = this.#replace(labels);
    if (changed.length === 0) return;
    context.save();
    let due = labels;
    if (changed.length <= MOST_AREAS) {
      const areas = changed.map(({ label }) => areaOf(label, ratio));
      context.beginPath();
      for (const area of areas) context.rect(area.x, area.y, area.width, area.height);
      context.clip();
      due = labels.filter(({ label }) => {
        const own = areaOf(label, ratio);
        return areas.some((area) => meet(area, own));
      });
    }
    context.clearRect(0, 0, width, height);
    paintLabels(context, due, ratio);
    context.restore();
  }

  /**
   * @param {Styled[]} labels
   * @returns {Styled[]} the new ones and the old ones that have no twin among the others
   */
  #replace(labels) {
    const old = this.#shown;
    const changed = [];
    this.#shown = new Map();
    for (const styled of labels) {
      const key = keyOf(styled.label);
      const before = old.get(key);
      if (before && paintAlike(before, styled)) old.delete(key);
      else changed.push(styled);
      this.#shown.set(key, styled);
    }
    return [...changed, ...old.values()];
  }
}
