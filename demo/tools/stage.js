// The parts that the tool pages have in common: their controls, and a canvas that fills the stage.

import '../page.css';

export const stage = /** @type {HTMLElement} */ (document.querySelector('main'));
export const form = document.forms[0];

/** The page's controls, by name. */
export const controls = /** @type {Record<string, HTMLInputElement>} */ (
  /** @type {unknown} */ (form.elements)
);

/**
 * Keeps the page's canvas as large as the stage, drawing in CSS pixels.
 * @param {(width: number, height: number) => void} resized
 */
export function stageCanvas(resized) {
  const canvas = /** @type {HTMLCanvasElement} */ (stage.querySelector('canvas'));
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  canvas.style.cssText = 'position: absolute; width: 100%; height: 100%';
  new ResizeObserver(() => {
    const { clientWidth: width, clientHeight: height } = stage;
    canvas.width = Math.round(width * devicePixelRatio);
    canvas.height = Math.round(height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    context.textBaseline = 'middle';
    resized(width, height);
  }).observe(stage);
  return context;
}
