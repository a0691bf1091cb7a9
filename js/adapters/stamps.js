// A bounded cache of painted labels. Each is painted once, on a page that it shares with others, and
// from then on is copied to a canvas or shown by a sprite. Sizes are in device pixels.
//
// It holds twice the labels in use, and about 4 MB more at a pixel ratio of 1 or 16 MB at 2.

import {
  HALO_WIDTH,
  halvesTo,
  inkOf,
  keyOfLook,
  lookAlike,
  paintBox,
  paintRing,
  ringOf,
} from './paint.js';

/** @import { Rectangle } from '../labels/types.js' */
/** @import { Context, Styled } from './paint.js' */

/**
 * A rectangle of a page, which holds a label's pixels.
 * @typedef {object} Place
 * @property {Page} page
 * @property {number} x
 * @property {number} y
 * @property {number} width
 * @property {number} height
 * @property {number} left where it starts, from the corner of the label's box
 * @property {number} top
 */

/** @typedef {Place & { key: string, shows?: Styled }} Stamp with the label that it shows, unless it is a ring */

/** In CSS pixels. A new stamp has its whole page copied or uploaded again, so a page is small. */
const [PAGE_WIDTH, PAGE_HEIGHT] = [512, 128];
/** The stamps that may stay beyond twice those in use, in case their labels return, in pages. */
const SPARE_PAGES = 16;
/** In CSS pixels. The ring of a larger node is drawn as a line. */
const LARGEST_MARKER = 60;
/** The texture size that every GPU takes. A larger label is cropped. */
const MAX_SIZE = 4096;

/** A canvas that is filled in rows, from the top. */
export class Page {
  #x = 0;
  #y = 0;
  #bottom = 0;
  /** @type {Stamp[]} */
  stamps = [];
  isDropped = false;

  /** @param {Context['canvas']} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    // A canvas kept off the GPU paints many small texts faster, and outlives a lost context.
    this.context = /** @type {Context} */ (canvas.getContext('2d', { willReadFrequently: true }));
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  reserve(width, height) {
    const fitsRow = this.#x + width <= this.canvas.width;
    const [x, y] = fitsRow ? [this.#x, this.#y] : [0, this.#bottom];
    if (x + width > this.canvas.width || y + height > this.canvas.height) return undefined;
    [this.#x, this.#y, this.#bottom] = [x + width, y, Math.max(this.#bottom, y + height)];
    return { x, y };
  }
}

export class Stamps {
  /** Device pixels to a CSS pixel. */
  ratio = 1;
  #fontVersion = 0;
  /** @type {Page[]} from the oldest */
  #pages = [];
  /** @type {Map<string, Stamp>} */
  #byKey = new Map();
  /** @type {Map<string, Stamp>} each text's latest, which spares most labels the making of a key */
  #byText = new Map();
  /** @type {Map<number, { stamp: Stamp, colors: Styled['colors'] }>} likewise, by a ring's shape */
  #byShape = new Map();
  /** @type {Set<string>} the keys that had no stamp in this frame */
  #missed = new Set();
  /** @type {Set<string>} and in the one before */
  #missedBefore = new Set();
  /** The area of all stamps, and of those that this frame has asked for. */
  #area = 0;
  #usedArea = 0;
  #createCanvas;

  /** @param {(width: number, height: number) => Context['canvas']} [createCanvas] */
  constructor(createCanvas = (width, height) => new OffscreenCanvas(width, height)) {
    this.#createCanvas = createCanvas;
  }

  /**
   * Drops the oldest pages if there are too many. A stamp is valid until the next call.
   * @param {number} ratio
   * @param {number} fontVersion a new one has all text painted anew
   */
  startFrame(ratio, fontVersion) {
    if (ratio !== this.ratio || fontVersion !== this.#fontVersion) this.clear();
    this.ratio = ratio;
    this.#fontVersion = fontVersion;
    const most = 2 * this.#usedArea + SPARE_PAGES * PAGE_WIDTH * PAGE_HEIGHT * ratio ** 2;
    while (this.#area > most) this.#dropOldest();
    this.#usedArea = 0;
    this.#missedBefore = this.#missed;
    this.#missed = new Set();
  }

  /**
   * A label's stamp, which is painted if there is none.
   * @param {Styled} styled
   */
  of(styled) {
    return this.#find(styled) ?? this.#paint(styled);
  }

  /**
   * The same for a caller that can also paint the label itself, and should if there is no stamp. A
   * stamp would not pay for a label that is very large, or whose size or colour changes on each
   * frame, so it is painted only for one that two frames in a row ask for.
   * @param {Styled} styled
   */
  ifWorthwhile(styled) {
    const known = this.#find(styled);
    const { width, height } = styled.label;
    if (known || width > PAGE_WIDTH || height > PAGE_HEIGHT || !globalThis.OffscreenCanvas)
      return known;
    const key = keyOfLook(styled);
    if (this.#missedBefore.has(key)) return this.#paint(styled);
    this.#missed.add(key);
    return undefined;
  }

  /**
   * The stamp of a label's ring, unless it has none or that is too large. It belongs at the pixel of
   * the marker's centre. A copy between two pixels is blurred, so any half pixel is painted into it.
   * @param {Styled} styled
   */
  ofMarker({ label: { marker }, colors }) {
    if (!marker || !colors.markerColor || !globalThis.OffscreenCanvas) return undefined;
    if (Math.max(marker.width, marker.height) > LARGEST_MARKER) return undefined;
    // Sizes in half pixels let the rings share a few stamps, even in a zoom.
    const width = Math.round(2 * marker.width);
    const height = Math.round(2 * marker.height);
    const halfX = halvesTo(marker.x, marker.width, this.ratio) & 1;
    const halfY = halvesTo(marker.y, marker.height, this.ratio) & 1;
    const shape = (width << 11) | (height << 3) | (halfX << 2) | (halfY << 1) | +marker.round;
    const known = this.#byShape.get(shape);
    const isAlike =
      known?.colors.markerColor === colors.markerColor && known.colors.halo === colors.halo;
    if (isAlike && !known.stamp.page.isDropped) return known.stamp;

    const key = `${shape};${colors.markerColor};${colors.halo}`;
    const [x, y] = [halfX / this.ratio / 2 - width / 4, halfY / this.ratio / 2 - height / 4];
    const ring = ringOf({ x, y, width: width / 2, height: height / 2, round: marker.round });
    const ink = {
      x: ring.x - HALO_WIDTH / 2,
      y: ring.y - HALO_WIDTH / 2,
      width: ring.width + HALO_WIDTH,
      height: ring.height + HALO_WIDTH,
    };
    const stamp =
      this.#byKey.get(key) ?? this.#add(key, ink, (context) => paintRing(context, ring, colors));
    this.#byShape.set(shape, { stamp, colors });
    return stamp;
  }

  clear() {
    while (this.#pages.length > 0) this.#dropOldest();
    this.#missed.clear();
    this.#byShape.clear();
  }

  /** @param {Styled} styled */
  #find(styled) {
    let stamp = this.#byText.get(styled.label.text);
    if (stamp && !lookAlike(/** @type {Styled} */ (stamp.shows), styled)) stamp = undefined;
    stamp ??= this.#byKey.get(keyOfLook(styled));
    if (stamp) this.#usedArea += stamp.width * stamp.height;
    return stamp;
  }

  #dropOldest() {
    const [page] = this.#pages.splice(0, 1);
    for (const stamp of page.stamps) {
      this.#byKey.delete(stamp.key);
      const text = stamp.shows?.label.text ?? '';
      if (this.#byText.get(text) === stamp) this.#byText.delete(text);
      this.#area -= stamp.width * stamp.height;
    }
    page.isDropped = true;
  }

  #addPage(width = 0, height = 0) {
    const scale = Math.min(Math.ceil(this.ratio), 4);
    const page = new Page(
      this.#createCanvas(
        Math.max(width, PAGE_WIDTH * scale),
        Math.max(height, PAGE_HEIGHT * scale),
      ),
    );
    this.#pages.push(page);
    return page;
  }

  /** @param {Styled} styled */
  #paint(styled) {
    const { label, colors } = styled;
    const ink = inkOf((this.#pages.at(-1) ?? this.#addPage()).context, label, colors);
    const stamp = this.#add(keyOfLook(styled), ink, (context) =>
      paintBox(context, label, colors, 0, 0),
    );
    stamp.shows = { label: { ...label }, colors };
    this.#byText.set(label.text, stamp);
    return stamp;
  }

  /**
   * @param {string} key
   * @param {Rectangle} ink the bounds of what `paint` paints, in CSS pixels
   * @param {(context: Context) => void} paint
   * @returns {Stamp}
   */
  #add(key, ink, paint) {
    const { ratio } = this;
    let page = this.#pages.at(-1) ?? this.#addPage();
    // A clear pixel on each side keeps a turned sprite from sampling its neighbours.
    const [left, top] = [Math.floor(ink.x * ratio) - 1, Math.floor(ink.y * ratio) - 1];
    const width = Math.min(Math.ceil((ink.x + ink.width) * ratio) + 1 - left, MAX_SIZE);
    const height = Math.min(Math.ceil((ink.y + ink.height) * ratio) + 1 - top, MAX_SIZE);
    const place = page.reserve(width, height);
    if (!place) page = this.#addPage(width, height);
    const { x, y } = place ?? /** @type {{ x: number, y: number }} */ (page.reserve(width, height));

    const { context } = page;
    context.save();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
    context.setTransform(ratio, 0, 0, ratio, x - left, y - top);
    paint(context);
    context.restore();

    const stamp = { key, shows: undefined, page, x, y, width, height, left, top };
    page.stamps.push(stamp);
    this.#byKey.set(key, stamp);
    this.#area += width * height;
    this.#usedArea += width * height;
    return stamp;
  }
}
