// How labels look, apart from where they go.

import { invalid } from '../runtime/check.js';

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
export const DEFAULT_COLORS = {
  color: '#1f2328',
  background: '#ffffffd9',
  halo: null,
  leaderColor: '#8c959f',
};

/** @param {LabelStyle} style */
export function checkStyle(style) {
  for (const name of /** @type {(keyof LabelStyle)[]} */ (Object.keys(DEFAULT_COLORS))) {
    const paint = style[name] ?? '';
    if (typeof paint === 'string' || typeof paint === 'function') continue;
    throw invalid(`options.${name}`, paint, 'a CSS colour, null or a function');
  }
}

/**
 * @param {Paint | undefined} paint
 * @param {string | null} fallback
 * @param {Label} label
 */
const pick = (paint, fallback, label) =>
  paint === undefined ? fallback : typeof paint === 'function' ? paint(label) : paint;

/**
 * @param {Label} label
 * @param {LabelStyle} style
 * @param {Colors} defaults for what the style leaves out
 * @returns {Colors}
 */
export const colorsOf = (label, style, defaults) => ({
  color: pick(style.color, defaults.color, label),
  background: pick(style.background, defaults.background, label),
  halo: pick(style.halo, defaults.halo, label),
  leaderColor: label.leader && pick(style.leaderColor, defaults.leaderColor, label),
});
