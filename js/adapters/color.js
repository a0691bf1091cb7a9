// Reads CSS colours, and finds the colour of the page behind the labels.

/** @typedef {readonly [red: number, green: number, blue: number, alpha: number]} Rgba 0 to 1 */

const MOST_REMEMBERED = 1024;

/** @type {Map<string, Rgba | undefined>} */
const remembered = new Map();
/** @type {OffscreenCanvasRenderingContext2D | null | undefined} */
let pixel;

/**
 * Any colour that the browser knows, found by painting a pixel in it.
 * @param {string} color
 * @returns {Rgba | undefined} undefined where there is no canvas to ask
 */
export function rgbaOf(color) {
  if (remembered.has(color) || !globalThis.OffscreenCanvas) return remembered.get(color);
  pixel ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!pixel) return undefined;
  pixel.clearRect(0, 0, 1, 1);
  // A canvas ignores a colour that it does not know, and would paint in the one before.
  pixel.fillStyle = 'black';
  pixel.fillStyle = color;
  pixel.fillRect(0, 0, 1, 1);
  const { data } = pixel.getImageData(0, 0, 1, 1);
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(color, [data[0] / 255, data[1] / 255, data[2] / 255, data[3] / 255]);
  return remembered.get(color);
}

/**
 * Luminance, from 0 for black to 1 for white, with sRGB's curve taken as a square.
 * @param {string} color
 * @param {number} [behind] the luminance of what shows through it
 */
export function luminanceOf(color, behind = 1) {
  const [red, green, blue, alpha] = rgbaOf(color) ?? [0, 0, 0, 0];
  const own = Math.sqrt(0.21 * red ** 2 + 0.72 * green ** 2 + 0.07 * blue ** 2);
  return (alpha * own + (1 - alpha) * Math.sqrt(behind)) ** 2;
}

/** Below this luminance, white text has more contrast than black. */
export const DARK = 0.2;
export const [LIGHT_PAGE, DARK_PAGE] = ['#ffffff', '#121212'];

/**
 * The colour that shows through an element: the nearest background that is mostly opaque. If that
 * is an image, or there is none, light text betrays a dark page.
 * @param {unknown} element anything else, such as an OffscreenCanvas, counts as on white
 */
export function colorBehind(element) {
  if (!globalThis.Element || !(element instanceof Element) || !element.isConnected) {
    return LIGHT_PAGE;
  }
  for (let at = /** @type {Element | undefined} */ (element); at; at = parentOf(at)) {
    const { backgroundColor, backgroundImage } = getComputedStyle(at);
    if ((rgbaOf(backgroundColor)?.[3] ?? 0) > 0.5) return backgroundColor;
    if (backgroundImage !== 'none') break;
  }
  return luminanceOf(getComputedStyle(element).color) > 2 * DARK ? DARK_PAGE : LIGHT_PAGE;
}

/** @type {(element: Element) => Element | undefined} the one that it is drawn in */
export const parentOf = (element) =>
  element.assignedSlot ??
  element.parentElement ??
  /** @type {ShadowRoot | null} */ (element.parentNode)?.host;

/**
 * Calls back when the page's colours may have changed. Themes switch by the system's setting or by an
 * attribute at the top of the page, and may do so gradually.
 * @param {AbortSignal} signal
 * @param {() => void} onChange
 */
export function watchTheme(signal, onChange) {
  if (!globalThis.document || !globalThis.MutationObserver) return;
  const observer = new MutationObserver(onChange);
  for (const top of [document.documentElement, document.body]) {
    if (top) observer.observe(top, { attributes: true });
  }
  signal.addEventListener('abort', () => observer.disconnect());
  document.addEventListener('transitionend', onChange, { signal });
  const scheme = globalThis.matchMedia?.('(prefers-color-scheme: dark)');
  scheme?.addEventListener?.('change', onChange, { signal });
}
