// Turns a text into its lines and its box, behind a cache of bounded size.

import { DCL_EDGE } from '../generated/abi.js';
import { lineWidth, parseFont, resized } from './font.js';
import { wrap } from './wrap.js';

/**
 * @typedef {object} Typeset
 * @property {string} text
 * @property {readonly string[]} lines
 * @property {import('./font.js').Font} font
 * @property {number | undefined} width once it has been needed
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
    const key = `${kind}${fontSize} ${text}`;
    const typeset =
      this.#recent.get(key) ??
      this.#old.get(key) ??
      this.#compose(text, resized(this.fontOf(kind), fontSize));
    if (this.#recent.size >= GENERATION) [this.#old, this.#recent] = [this.#recent, new Map()];
    this.#recent.set(key, typeset);
    return typeset;
  }

  /**
   * @param {string} text
   * @param {import('./font.js').Font} font
   */
  #compose(text, font) {
    const { maxWidth = Infinity, maxLines = 1, ellipsis = '…', measure } = this.settings;
    const [padX, padY] = this.padding;
    /** @type {Map<string, number>} */
    const widths = new Map();
    /** @param {string} line */
    const widthOf = (line) => {
      const width = widths.get(line) ?? lineWidth(line, font, measure);
      widths.set(line, width);
      return width;
    };
    /** @param {string} line */
    const fits = (line) => maxWidth === Infinity || widthOf(line) <= maxWidth;
    const lines = Object.freeze(wrap(text, fits, maxLines, ellipsis));
    const width = maxWidth < Infinity ? Math.max(...lines.map(widthOf)) + 2 * padX : undefined;
    const height = font.size * (1 + (lines.length - 1) * this.lineHeight) + 2 * padY;
    return { text: lines.join('\n'), lines, font, width, height };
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
