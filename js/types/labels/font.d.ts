/**
 * @param {string} field
 * @param {unknown} css
 * @returns {Font} with a relative size put in pixels
 */
export function parseFont(field: string, css: unknown): Font;
/**
 * The width of one line: by `measure` if given, else by a canvas if there is one, else estimated.
 * @param {string} text
 * @param {Font} font
 * @param {((text: string, font: string) => any) | undefined} measure
 * @returns {number}
 */
export function lineWidth(text: string, font: Font, measure: ((text: string, font: string) => any) | undefined): number;
export function resized(font: Font, size: number): Font;
/** Counts the times that web fonts have finished loading since the first text was measured. */
export let fontLoads: number;
export type Font = {
    css: string;
    size: number;
};
