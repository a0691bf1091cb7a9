// The part of a 2D canvas context that the adapters' painter uses, recorded as SVG.

/** Tenths of a pixel are enough, and hide the last bits in which platforms' sines differ. */
const short = (/** @type {number} */ value) => Math.round(value * 10) / 10;

/**
 * @param {string} tag
 * @param {Record<string, string | number | undefined>} attributes
 * @param {string} [content] as markup
 */
export function element(tag, attributes, content) {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${typeof value === 'number' ? short(value) : value}"`);
  return `<${tag}${written.join('')}${content === undefined ? '/>' : `>${content}</${tag}>`}`;
}

/** @param {string} text */
export const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export const FONT = '12px Arial';

/** @type {Record<string, string | undefined>} the pictures' default is the middle */
const TEXT_ANCHORS = { left: 'start', right: 'end' };

export class SvgContext {
  /** @type {string[]} */
  elements = [];
  fillStyle = '';
  strokeStyle = '';
  lineWidth = 1;
  font = FONT;
  textAlign = 'center';
  /** @type {string | undefined} */
  #transform;
  /** @type {[string, Record<string, number>][]} */
  #path = [];
  #pen = { x1: 0, y1: 0 };

  save() {}
  restore() {}
  setLineDash() {}

  /** At a pixel ratio of 1, the painter only ever sets the identity. */
  setTransform() {
    this.#transform = undefined;
  }

  /** @type {(x: number, y: number) => void} */
  translate(x, y) {
    this.#transform = `translate(${short(x)} ${short(y)})`;
  }

  /** @param {number} angle */
  rotate(angle) {
    this.#transform += ` rotate(${short((angle * 180) / Math.PI)})`;
  }

  beginPath() {
    this.#path = [];
  }

  /** @type {(x: number, y: number) => void} */
  moveTo(x1, y1) {
    this.#pen = { x1, y1 };
  }

  /** @type {(x: number, y: number) => void} */
  lineTo(x2, y2) {
    this.#path.push(['line', { ...this.#pen, x2, y2 }]);
  }

  /** @type {(x: number, y: number, width: number, height: number, radius: number) => void} */
  roundRect(x, y, width, height, rx) {
    this.#path.push(['rect', { x, y, width, height, rx }]);
  }

  fill() {
    for (const [tag, shape] of this.#path) this.#add(tag, { ...shape, fill: this.fillStyle });
  }

  stroke() {
    for (const [tag, shape] of this.#path) this.#add(tag, { ...shape, ...this.#outline() });
  }

  /** @type {(text: string, x: number, y: number) => void} */
  fillText(text, x, y) {
    this.#write(text, x, y, { fill: this.fillStyle });
  }

  /** @type {(text: string, x: number, y: number) => void} */
  strokeText(text, x, y) {
    this.#write(text, x, y, this.#outline());
  }

  #outline() {
    return { stroke: this.strokeStyle, 'stroke-width': this.lineWidth };
  }

  /**
   * @param {string} text
   * @param {number} x
   * @param {number} middle of the line
   * @param {Record<string, string | number>} paint
   */
  #write(text, x, middle, paint) {
    const size = Number.parseFloat(this.font);
    const font = {
      'font-size': this.font === FONT ? undefined : size,
      'text-anchor': TEXT_ANCHORS[this.textAlign],
    };
    this.#add('text', { x, y: middle + 0.3 * size, ...font, ...paint }, escaped(text));
  }

  /** @type {(...parts: Parameters<typeof element>) => void} */
  #add(tag, attributes, content) {
    this.elements.push(element(tag, { ...attributes, transform: this.#transform }, content));
  }
}
