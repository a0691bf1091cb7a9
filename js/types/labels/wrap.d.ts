/**
 * @param {string} text
 * @param {(line: string) => boolean} fits
 * @param {number} maxLines
 * @param {string} ellipsis
 * @returns {string[]} at least one line
 */
export function wrap(text: string, fits: (line: string) => boolean, maxLines: number, ellipsis: string): string[];
