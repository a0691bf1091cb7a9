// Breaks text into lines and cuts it, at word and grapheme boundaries. Text is handled in logical
// order, so right-to-left scripts need nothing more.

import { segments } from './font.js';

/**
 * The largest count from 0 to `most` that fits, given that all smaller ones do. It doubles before
 * it halves, so the cost follows the answer and not the length of the text.
 * @param {number} most
 * @param {(count: number) => boolean} fits
 */
function longest(most, fits) {
  let [low, high] = [0, 4];
  for (; high <= most && fits(high); high *= 2) low = high;
  high = Math.min(high, most + 1);
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * Words with the spaces and closing punctuation after them, which must not start a line.
 * @param {string} text
 */
function words(text) {
  /** @type {string[]} */
  const units = [];
  for (const segment of segments(text, 'word')) {
    const clings = /^[\s\p{Pd}\p{Pe}\p{Pf}.,;:!?%/、。，！？；：،؛؟]/u.test(segment);
    const opened = /[\p{Ps}\p{Pi}\u00a0]$/u.test(units.at(-1) ?? '');
    units.push(units.length > 0 && (clings || opened) ? units.pop() + segment : segment);
  }
  return units;
}

/**
 * @param {string} text
 * @param {(line: string) => boolean} fits
 * @param {number} maxLines
 * @param {string} ellipsis
 * @returns {string[]} at least one line
 */
export function wrap(text, fits, maxLines, ellipsis) {
  /** @type {(parts: string[], count: number) => string} */
  const head = (parts, count) => parts.slice(0, count).join('');
  /** @type {(parts: string[], end?: string) => number} */
  const fitting = (parts, end = '') =>
    longest(parts.length, (count) => fits(head(parts, count).trimEnd() + end));

  if (!/[\r\n]/.test(text) && fits(text)) return [text];
  const lines = [];
  // One line has nowhere to break, so it shows line breaks as spaces, as a canvas does.
  const paragraphs = maxLines > 1 ? text.split(/\r\n?|\n/) : [text.replace(/\r\n?|\n/g, ' ')];
  for (const [index, paragraph] of paragraphs.entries()) {
    let units = fits(paragraph) ? [paragraph] : words(paragraph);
    do {
      const count =
        units.length === 1 && units[0] === paragraph && fits(paragraph) ? 1 : fitting(units);
      const isLast = lines.length + 1 >= maxLines;
      if (isLast && (count < units.length || index + 1 < paragraphs.length)) {
        const graphemes = segments(head(units, count + 1), 'grapheme');
        return [...lines, head(graphemes, fitting(graphemes, ellipsis)).trimEnd() + ellipsis];
      }
      if (count > 0) {
        const line = head(units, count);
        units = units.slice(count);
        lines.push(fits(line) && units.length === 0 ? line : line.trimEnd());
      } else {
        // A word wider than the line breaks between graphemes.
        const rest = segments(units[0], 'grapheme');
        let taken = fitting(rest);
        do {
          lines.push(
            rest
              .splice(0, taken || 1)
              .join('')
              .trimEnd(),
          );
          while (rest[0]?.trim() === '') rest.shift();
          taken = fitting(rest);
        } while (taken < rest.length && lines.length + 1 < maxLines);
        units = [rest.join('').trimStart(), ...units.slice(1)].filter(Boolean);
      }
    } while (units.length > 0);
  }
  return lines;
}
