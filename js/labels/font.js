// Fonts: their sizes, the width of a line, and news of web fonts that have loaded.

import { invalid } from '../runtime/check.js';

/** @typedef {{ css: string, size: number }} Font */

const SIZE = /(?<=^|\s)(\d*\.?\d+)(px|pt)(?=[\s/])/;
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]|\ufe0f/u;

/**
 * @param {string} field
 * @param {unknown} css
 * @returns {Font}
 */
export function parseFont(field, css) {
  const match = typeof css === 'string' && SIZE.exec(css);
  const size = match ? Number(match[1]) * (match[2] === 'pt' ? 4 / 3 : 1) : 0;
  if (size > 0 && size <= 1e6) return { css: /** @type {string} */ (css), size };
  throw invalid(field, css, 'a CSS font with a size in px or pt, such as "12px sans-serif"');
}

/**
 * @param {Font} font
 * @param {number} size NaN keeps the font's own
 * @returns {Font}
 */
export const resized = (font, size) =>
  size > 0 ? { css: font.css.replace(SIZE, `${size}px`), size } : font;

/** @type {Partial<Record<string, Intl.Segmenter>>} */
const segmenters = {};

/**
 * @param {string} text
 * @param {'grapheme' | 'word'} granularity
 */
export function segments(text, granularity) {
  segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity });
  return Array.from(segmenters[granularity].segment(text), (part) => part.segment);
}

/**
 * @param {string} text
 * @param {number} size
 */
function estimate(text, size) {
  if (/^[ -\u02ff]*$/.test(text)) return 0.6 * size * text.length;
  const graphemes = segments(text, 'grapheme');
  const wide = graphemes.filter((grapheme) => WIDE.test(grapheme)).length;
  return 0.6 * size * (graphemes.length - wide) + size * wide;
}

/** @type {CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D | null | undefined} */
let context;
let contextFont = '';

/** Counts the times that web fonts have finished loading since the first text was measured. */
export let fontLoads = 0;

function createContext() {
  const scope = globalThis.document ?? globalThis;
  scope.fonts?.addEventListener?.('loadingdone', () => {
    fontLoads++;
    contextFont = '';
  });
  if (globalThis.OffscreenCanvas) return new OffscreenCanvas(1, 1).getContext('2d');
  return globalThis.CanvasRenderingContext2D
    ? document.createElement('canvas').getContext('2d')
    : null;
}

/**
 * The width of one line: by `measure` if given, else by a canvas if there is one, else estimated.
 * @param {string} text
 * @param {Font} font
 * @param {((text: string, font: string) => any) | undefined} measure
 * @returns {number}
 */
export function lineWidth(text, font, measure) {
  if (context === undefined) context = createContext();
  if (measure) {
    const result = measure(text, font.css);
    const width = result?.width ?? result;
    if (Number.isFinite(width) && width >= 0) return width;
    throw invalid(`options.measure(${JSON.stringify(text)})`, width, 'a width ≥ 0');
  }
  if (!context) return estimate(text, font.size);
  if (contextFont !== font.css) context.font = contextFont = font.css;
  return context.measureText(text).width;
}
