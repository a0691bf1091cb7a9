// Turns a text into its lines and its box, behind a cache of bounded size.

import { DCL_EDGE } from '../generated/abi.js';
import { currentHeap } from '../runtime/init.js';
import { lineWidth, parseFont, resized } from './font.js';
import { TextCall } from './text-host.js';

/** @import { Font } from './font.js' */

// When the cache is this full it becomes the old one, and what is still in use moves across.
const GENERATION = 16384;

// Without a `maxWidth`, a text with no line break and no soft hyphen is its own one line.
const BREAKS = /[\r\n\u00ad]/;

// The first letter, flag or directional mark is in one of Unicode's right-to-left blocks.
const RIGHT_TO_LEFT =
  /^[^\p{L}\p{RI}\u200e\u200f\u061c]*(?=[\p{L}\u200f\u061c])[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/**
 * @typedef {object} Typeset
 * @property {string} text
 * @property {readonly string[]} lines
 * @property {'ltr' | 'rtl'} direction
 * @property {Font} font
 * @property {number | undefined} width once it has been needed
 * @property {number} height
 */

export class Typesetter {
  /** @type {Map<string, Map<string, Typeset>>} by style and text; the usual style is just a font */
  #recent = new Map();
  #old = this.#recent;
  #recentCount = 0;

  /** @param {import('./options.js').Settings} settings */
  constructor(settings) {
    this.settings = settings;
    /** @type {Font} */
    this.font = settings.font;
    /** @type {number[]} */
    this.padding = settings.padding;
    /** @type {number} */
    this.lineHeight = settings.lineHeight;
  }

  /** @type {(kind: number) => Font} */
  fontOf = (kind) => (kind === DCL_EDGE && this.settings.edgeFont) || this.font;

  /**
   * @param {import('./items.js').LabelSource} source
   * @param {number} form a dcl_form
   * @param {number} room for a box in that form
   */
  set({ words: text, kind, fontSize, font: css, maxWidth: ownWidth }, form, room) {
    const font = resized(css ? parseFont('font', css) : this.fontOf(kind), fontSize);
    const style = form || ownWidth >= 0 ? `${ownWidth} ${form} ${room} ${font.css}` : font.css;
    const known = this.#recent.get(style)?.get(text);
    if (known) return known;
    const typeset =
      this.#old.get(style)?.get(text) ??
      this.#compose(text, font, ownWidth >= 0 ? ownWidth : this.settings.maxWidth, form, room);
    if (++this.#recentCount % GENERATION === 0)
      [this.#old, this.#recent] = [this.#recent, new Map()];
    this.#recent.set(style, (this.#recent.get(style) ?? new Map()).set(text, typeset));
    return typeset;
  }

  /**
   * @param {string} text
   * @param {Font} font
   * @param {number} maxWidth
   * @param {number} form
   * @param {number} room
   * @returns {Typeset}
   */
  #compose(text, font, maxWidth, form, room) {
    const { maxLines, ellipsis, ellipsisAt, measure } = this.settings;
    const { c } = currentHeap();
    const direction = RIGHT_TO_LEFT.test(text) ? 'rtl' : 'ltr';
    let [lines, width] = [[text], /** @type {number | undefined} */ (undefined)];
    const hasLimit = form > 0 || maxWidth < Infinity;
    if (hasLimit || BREAKS.test(text)) {
      const wrapped = new TextCall(
        text + ellipsis,
        (c, at) =>
          c.dcl_host_wrap(
            at,
            text.length,
            ellipsis.length,
            font.size,
            maxWidth,
            maxLines,
            ellipsisAt,
            form,
            room - 2 * this.padding[0],
          ),
        hasLimit ? (line) => lineWidth(line, font, measure) : undefined,
      );
      lines = wrapped.lines;
      if (hasLimit) width = c.dcl_text_box_width(wrapped.width, this.padding[0]);
    }
    const height = c.dcl_text_box_height(font.size, lines.length, this.lineHeight, this.padding[1]);
    return { text: lines.join('\n'), lines: Object.freeze(lines), direction, font, width, height };
  }

  /**
   * The width of the box. It is measured apart, as a label with a given size never needs it.
   * @param {Typeset} typeset
   */
  widthOf(typeset) {
    if (typeset.width === undefined) {
      const { lines, font } = typeset;
      const widest = Math.max(...lines.map((line) => lineWidth(line, font, this.settings.measure)));
      typeset.width = currentHeap().c.dcl_text_box_width(widest, this.padding[0]);
    }
    return typeset.width;
  }

  /**
   * The width and height that no box with a font this large is below.
   * @param {number} fontSize
   */
  smallestBox(fontSize) {
    const [{ c }, [x, y]] = [currentHeap(), this.padding];
    return [c.dcl_text_box_width(0, x), c.dcl_text_box_height(fontSize, 1, 0, y)];
  }
}
