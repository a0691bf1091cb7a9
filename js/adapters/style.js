// How labels look, apart from where they go.

import { invalid } from '../runtime/check.js';
import { DARK, DARK_PAGE, LIGHT_PAGE, luminanceOf, rgbaOf } from './color.js';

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
export const STYLE_OPTIONS = ['color', 'background', 'halo', 'leaderColor', 'markerColor'];

/** On a light ground and on a dark one. An edge's text is paler, so as not to pass for a name. */
const TEXT = { node: ['#1f2328', '#e6edf3'], edge: ['#59636e', '#9ba7b4'] };
const LEADER = '#8c959f';

/** The least ratio of two luminances that WCAG counts as legible, for large text. */
const LEAST_CONTRAST = 3;

/** @param {LabelStyle} style */
export function checkStyle(style) {
  for (const name of STYLE_OPTIONS) {
    const paint = style[name] ?? '';
    if (typeof paint === 'string' || typeof paint === 'function') continue;
    throw invalid(`options.${name}`, paint, 'a CSS colour, null or a function');
  }
}

/**
 * The page's own colour, which only clears the ground, unless the text would not read on it.
 * @param {string} color of the text
 * @param {string} page
 * @param {boolean} isHosts a host dims labels on purpose, and an outline would make them stand out
 */
function haloFor(color, page, isHosts) {
  if (!rgbaOf(color)) return null;
  const ground = luminanceOf(page);
  const text = luminanceOf(color, ground);
  const contrast = (Math.max(text, ground) + 0.05) / (Math.min(text, ground) + 0.05);
  if (contrast >= LEAST_CONTRAST) return page;
  if (isHosts) return null;
  return ground < DARK ? LIGHT_PAGE : DARK_PAGE;
}

/**
 * Each colour comes from the program, or else from the host, or else is chosen to suit the others.
 * @param {LabelStyle} style the program's
 * @param {string} page the colour behind the labels
 * @param {Reporter} reporter
 * @returns {(label: Label, look?: Look) => Colors}
 */
export function palette(style, page, reporter) {
  /** @type {(paint: Paint | undefined, label: Label, host?: string | null) => Look['color']} */
  const pick = (paint, label, host) => {
    const own = typeof paint === 'function' ? reporter.attempt(() => paint(label) ?? null) : paint;
    return own === undefined ? host : own;
  };
  const ground = luminanceOf(page);
  /** @type {Map<string, string | null>} by the text's colour */
  const halos = new Map();
  /** @type {(label: Label, look: Look) => Colors} */
  const colorsOf = (label, look) => {
    const backdrop = style.color === undefined ? look.backdrop : undefined;
    const background = pick(style.background, label, look.background ?? backdrop);
    let halo = pick(style.halo, label, look.halo);
    let color = pick(style.color, label, look.color);
    if (color === undefined) {
      const behind = background ?? halo;
      color = (TEXT[label.kind] ?? TEXT.node)[
        (behind ? luminanceOf(behind, ground) : ground) < DARK ? 1 : 0
      ];
      if (halo === undefined && background === undefined) halo = page;
    }
    if (halo === undefined && background === undefined && color) {
      if (!halos.has(color)) halos.set(color, haloFor(color, page, style.color === undefined));
      halo = halos.get(color);
    }
    const leaderColor = label.leader && pick(style.leaderColor, label, LEADER);
    return {
      color,
      background: background ?? null,
      halo: halo ?? null,
      leaderColor: leaderColor ?? null,
      markerColor: (label.marker && pick(style.markerColor, label, color)) ?? null,
    };
  };
  const isFixed = STYLE_OPTIONS.every((name) => typeof style[name] !== 'function');
  /** @type {Colors[]} of every node's label that has no leader, without a marker and with one */
  const usual = [];
  return (label, look) => {
    if (look || !isFixed || label.kind !== 'node' || label.leader)
      return colorsOf(label, look ?? {});
    const which = label.marker ? 1 : 0;
    usual[which] ??= colorsOf(label, {});
    return usual[which];
  };
}
