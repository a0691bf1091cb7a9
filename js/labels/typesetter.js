// Turns a text into its lines and its box, behind a cache of bounded size.

import { DCL_EDGE } from '../generated/abi.js';
import { lineWidth, parseFont, resized } from './font.js';
import { wrap } from './wrap.js';

/**
 * @typedef {object} Typeset
 * @property {string} text
 * @property {readonly string[]} lines
 * @property {import('./font.js').Font} font
 * @property {number} [width] once it has been needed
 * @property {number} height
 */

/** The options that a typesetter depends on. */
export const TEXT_OPTIONS = /** @type {const} */ ([
  'font',
  'edgeFont',
  'measure',
  'padding',
  'maxWidth',
  'maxLines',
  'lineHeight',
  'ellipsis',
]);

// When the cache is this full it becomes the old one, and what is still in use moves across.
const GENERATION = 16384;

export class Typesetter {
  /** @type {Map<string, Typeset>} */
  #recent = new Map();
  /** @type {Map<string, Typeset>} */
  #old = new Map();

  /** @param {import('./options.js').Settings} settings */
  constructor(settings) {
    this.settings = settings;
    /** @type {import('./font.js').Font} */
    this.font = settings.font ?? parseFont('', '12px sans-serif');
    /** @type {number[]} */
    this.padding = settings.padding ?? [6, 3];
    /** @type {number} */
    this.lineHeight = settings.lineHeight ?? 1.2;
  }

  /**
   * @param {number} kind
   * @returns {import('./font.js').Font}
   */
  fontOf(kind) {
    return (kind === DCL_EDGE && this.settings.edgeFont) || this.font;
  }

  /**
   * @param {string} text
   * @param {number} kind
   * @param {number} fontSize NaN for the font's own
   * @returns {Typeset}
   */
  set(text, kind, fontSize) {
    const { maxWidth = Infinity, maxLines = 1, ellipsis = '…', measure } = this.settings;
    const key = `${kind}${fontSize || ''} ${text}`;
    let typeset = this.#recent.get(key);
    if (typeset) return typeset;
    typeset = this.#old.get(key);
    if (!typeset) {
      const font = resized(this.fontOf(kind), fontSize);
      /** @param {string} line */
      const fits = (line) => maxWidth === Infinity || lineWidth(line, font, measure) <= maxWidth;
      const lines = Object.freeze(wrap(text, fits, maxLines, ellipsis));
      const height = font.size * (1 + (lines.length - 1) * this.lineHeight) + 2 * this.padding[1];
      typeset = { text: lines.join('\n'), lines, font, height };
    }
    if (this.#recent.size >= GENERATION) [this.#old, this.#recent] = [this.#recent, new Map()];
    this.#recent.set(key, typeset);
    return typeset;
  }

  /**
   * The width of the box. It is measured apart, as a label with a given size never needs it.
   * @param {Typeset} typeset
   */
  widthOf(typeset) {
    const { lines, font } = typeset;
    typeset.width ??=
      Math.max(...lines.map((line) => lineWidth(line, font, this.settings.measure))) +
      2 * this.padding[0];
    return typeset.width;
  }
}
