// Paints each distinct label once, on shared textures, so that thousands draw in a few batches.

import { CanvasSource, DOMAdapter, Rectangle, Texture } from 'pixi.js';
import { bleedOf, lookAlike, paintBox } from '../paint.js';

/** @import { Label } from '../../labels/types.js' */
/** @import { Colors } from '../style.js' */
/** @typedef {{ label: Label, colors: Colors, texture: Texture }} Stamp */

/** In CSS pixels. A page is uploaded whole for each new label, so it is small. */
const [PAGE_WIDTH, PAGE_HEIGHT] = [512, 256];
/** The texture size that every GPU takes. A larger label is cropped. */
const MAX_SIZE = 4096;
/** Stamps that may stay, beyond twice those in use, in case their labels return. */
const SPARE_STAMPS = 2000;

/** A canvas that is filled in rows, from the top. Sizes are in device pixels. */
class Page {
  #x = 0;
  #y = 0;
  #bottom = 0;
  stale = false;

  /**
   * @param {number} width
   * @param {number} height
   */
  constructor(width, height) {
    const resource = DOMAdapter.get().createCanvas(width, height);
    this.source = new CanvasSource({ resource, resolution: 1 });
    // A canvas kept off the GPU paints many small texts faster, and outlives a lost context.
    this.context = /** @type {CanvasRenderingContext2D} */ (
      resource.getContext('2d', { willReadFrequently: true })
    );
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  reserve(width, height) {
    const fitsRow = this.#x + width <= this.source.width;
    const [x, y] = fitsRow ? [this.#x, this.#y] : [0, this.#bottom];
    if (x + width > this.source.width || y + height > this.source.height) return undefined;
    [this.#x, this.#y, this.#bottom] = [x + width, y, Math.max(this.#bottom, y + height)];
    this.stale = true;
    return new Rectangle(x, y, width, height);
  }
}

export class Atlas {
  /** @type {Page[]} */
  #pages = [];
  /** @type {Map<string, Stamp[]>} by text */
  #stamps = new Map();
  #count = 0;

  /** @param {number} ratio device pixels to a CSS pixel */
  constructor(ratio) {
    this.ratio = ratio;
  }

  /**
   * Whether so many stamps are out of use that a new atlas should take over.
   * @param {number} used
   */
  isWasteful(used) {
    return this.#count > 2 * used + SPARE_STAMPS;
  }

  /**
   * @param {Label} label
   * @param {Colors} colors
   */
  textureOf(label, colors) {
    const alike = this.#stamps.get(label.text) ?? [];
    for (const stamp of alike) if (lookAlike(stamp, { label, colors })) return stamp.texture;
    const texture = this.#paint(label, colors);
    this.#stamps.set(label.text, [...alike, { label: { ...label }, colors, texture }]);
    this.#count++;
    return texture;
  }

  /** Sends what was painted to the GPU. */
  upload() {
    for (const page of this.#pages) {
      if (page.stale) page.source.update();
      page.stale = false;
    }
  }

  destroy() {
    for (const stamp of [...this.#stamps.values()].flat()) stamp.texture.destroy();
    for (const page of this.#pages) page.source.destroy();
  }

  /**
   * @param {Label} label
   * @param {Colors} colors
   */
  #paint(label, colors) {
    const { ratio } = this;
    const bleed = bleedOf(label, ratio);
    const [width, height] = [label.width, label.height].map((side) =>
      Math.min(Math.ceil(side * ratio) + 2 * bleed, MAX_SIZE),
    );
    let frame = this.#pages.at(-1)?.reserve(width, height);
    if (!frame) {
      const scale = Math.min(Math.ceil(ratio), 4);
      this.#pages.push(
        new Page(Math.max(width, PAGE_WIDTH * scale), Math.max(height, PAGE_HEIGHT * scale)),
      );
      frame = /** @type {Rectangle} */ (this.#pages.at(-1)?.reserve(width, height));
    }
    const { context, source } = this.#pages[this.#pages.length - 1];
    context.save();
    context.beginPath();
    context.rect(frame.x, frame.y, width, height);
    context.clip();
    context.setTransform(ratio, 0, 0, ratio, frame.x + bleed, frame.y + bleed);
    paintBox(context, label, colors, 0, 0);
    context.restore();
    return new Texture({ source, frame });
  }
}
