// Labels placed one by one, in the order that the caller picks.

import { DCL_ERROR_NO_ROOM, DCL_NONE, dcl_box, dcl_placer_options } from '../generated/abi.js';
import * as check from '../runtime/check.js';
import { succeed } from '../runtime/heap.js';
import { solverHeap } from '../runtime/init.js';

/**
 * Lengths are in pixels.
 * @typedef {object} LabelPlacerOptions
 * @property {number} width of the view
 * @property {number} height of the view
 * @property {number} [padding] around every box, so two stand twice this apart; 2 by default
 * @property {number} [viewportMargin] how far a label must reach into the view; 5 by default
 * @property {number} [maxCount] most labels between resets; no cap by default
 * @property {boolean} [keepInside] whether a label must also lie wholly in the view
 */

const KEYS = ['width', 'height', 'padding', 'viewportMargin', 'maxCount', 'keepInside'];

/**
 * The fields of the C struct that the options set.
 * @param {LabelPlacerOptions} options
 */
function fieldsOf(options) {
  const given = check.options('options', options, KEYS);
  /**
   * @param {string} key
   * @param {(field: string, value: unknown, min: number) => number | boolean} checked
   */
  const optional = (key, checked) =>
    given[key] === undefined ? undefined : checked(`options.${key}`, given[key], 0);
  return {
    width: check.number('options.width', given.width, 0),
    height: check.number('options.height', given.height, 0),
    padding: optional('padding', check.number),
    viewport_margin: optional('viewportMargin', check.number),
    max_count: optional('maxCount', check.cap),
    keep_inside: optional('keepInside', check.boolean),
  };
}

/**
 * @param {number} x
 * @param {number} y
 * @param {number} width
 * @param {number} height
 */
function checkLabel(x, y, width, height) {
  check.number('x', x);
  check.number('y', y);
  check.number('width', width, 0);
  check.number('height', height, 0);
}

/** @param {number} status */
function wasPlaced(status) {
  if (status === DCL_ERROR_NO_ROOM) return false;
  succeed(status);
  return true;
}

/** Places labels first come, first served. Call `reset` at the start of each frame. */
export class LabelPlacer {
  #heap = solverHeap();
  #pointer = 0;
  /** Room for what C writes back: first the handle, then each placed box. */
  #out;
  /** @type {(() => void)[]} */
  #releases;

  /** @param {LabelPlacerOptions} options */
  constructor(options) {
    const fields = fieldsOf(options);
    const heap = this.#heap;
    const { c } = heap;
    this.#out = c.malloc(dcl_box.$size);
    this.#releases = [heap.own(this, this.#out, c.free)];
    heap.scoped((take) => {
      const settings = take(dcl_placer_options.$size);
      c.dcl_default_placer_options(settings);
      succeed(c.dcl_placer_create(heap.write(dcl_placer_options, settings, fields), this.#out));
    });
    this.#pointer = heap.u32[this.#out >> 2];
    this.#releases.push(heap.own(this, this.#pointer, c.dcl_placer_destroy));
  }

  get #c() {
    if (!this.#pointer) throw new Error('this LabelPlacer is disposed; make a new one');
    return this.#heap.c;
  }

  /** Labels placed since the last reset. */
  get count() {
    return this.#c.dcl_placer_count(this.#pointer);
  }

  /**
   * The cap until the next reset: the lesser of the option and the zoom's, or Infinity.
   * @returns {number}
   */
  get maxCount() {
    const cap = this.#c.dcl_placer_max_count(this.#pointer) >>> 0;
    return cap === DCL_NONE ? Infinity : cap;
  }

  /** Whether the count is below the cap. Once it is not, a loop over labels can stop. */
  get canPlaceMore() {
    return this.#c.dcl_placer_can_place_more(this.#pointer) > 0;
  }

  /**
   * Places a label by its top-left corner, unless it is blocked, out of view or past the cap.
   * @param {number} x
   * @param {number} y
   * @param {number} width
   * @param {number} height
   * @returns {boolean} whether it was placed
   */
  tryPlace(x, y, width, height) {
    checkLabel(x, y, width, height);
    return wasPlaced(this.#c.dcl_placer_try(this.#pointer, x, y, width, height));
  }

  /**
   * Tries a label right of, left of, above and below a circle, 3 pixels off its rim.
   * @param {number} x of the circle's centre
   * @param {number} y
   * @param {number} radius
   * @param {number} width of the label
   * @param {number} height
   * @returns {import('./overlaps.js').Box | null} where it was placed
   */
  tryPlaceAround(x, y, radius, width, height) {
    checkLabel(x, y, width, height);
    check.number('radius', radius, 0);
    const out = this.#out;
    const status = this.#c.dcl_placer_try_around(this.#pointer, x, y, radius, width, height, out);
    if (!wasPlaced(status)) return null;
    return { x: this.#heap.get(out, dcl_box.x), y: this.#heap.get(out, dcl_box.y), width, height };
  }

  /**
   * Keeps later labels off a box. It may overlap anything, and does not count as a label.
   * @param {import('./overlaps.js').Box} box
   */
  reserve(box) {
    const { x, y, width, height } = check.box('box', box);
    succeed(this.#c.dcl_placer_reserve(this.#pointer, x, y, width, height));
  }

  /**
   * Forgets every label and reserved box.
   * @param {number} [zoom] caps the labels until the next reset: 15 up to a zoom of 0.15, 200 from
   *   0.8, and linear between. `maxCount` still holds.
   */
  reset(zoom) {
    const c = this.#c;
    const cap =
      zoom === undefined ? DCL_NONE : c.dcl_placer_cap_at_zoom(check.number('zoom', zoom, 0));
    c.dcl_placer_reset(this.#pointer, cap);
  }

  /** Frees its memory now, rather than when it is garbage collected. */
  dispose() {
    for (const release of this.#releases.splice(0)) release();
    this.#pointer = 0;
  }
}
