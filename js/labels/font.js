// Fonts: their sizes, the width of a line, and news of web fonts that have loaded.

import { invalid } from '../runtime/check.js';
import { TextCall } from './text-host.js';

/** @typedef {{ css: string, size: number }} Font */

const SIZE = /(?<=^|\s)(\d*\.?\d+)(px|pt|r?em)(?=[\s/])/;

/**
 * The pixels in a unit. A `rem` is the root's font size and an `em` the body's; NaN with no page.
 * @param {string} unit
 */
function pixelsIn(unit) {
  if (unit[0] === 'p') return unit === 'pt' ? 4 / 3 : 1;
  const page = globalThis.document;
  const element = (unit === 'em' && page?.body) || page?.documentElement;
  // A page that is not laid out, such as jsdom's, has no size to tell.
  return element ? Number.parseFloat(getComputedStyle(element).fontSize) || 16 : NaN;
}

/**
 * @param {string} field
 * @param {unknown} css
 * @returns {Font} with a relative size put in pixels
 */
export function parseFont(field, css) {
  const match = typeof css === 'string' && SIZE.exec(css);
  const size = match ? Number(match[1]) * pixelsIn(match[2]) : 0;
  if (match && size > 0 && size <= 1e6) {
    return match[2].endsWith('em') ? resized({ css, size }, size) : { css, size };
  }
  const expected = 'a CSS font with a size in px or pt, such as "12px sans-serif"';
  throw invalid(field, css, Number.isNaN(size) ? `${expected}; rem and em need a page` : expected);
}

/**
 * @param {Font} font
 * @param {number} size NaN keeps the font's own
 * @returns {Font}
 */
export const resized = (font, size) =>
  size > 0 ? { css: font.css.replace(SIZE, `${size}px`), size } : font;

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
  if (!context) {
    return new TextCall(text, (c, at) => c.dcl_host_estimate(at, text.length, font.size)).width;
  }
  if (contextFont !== font.css) context.font = contextFont = font.css;
  return context.measureText(text).width;
}
