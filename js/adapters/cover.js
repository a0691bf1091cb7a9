// Keeps a canvas exactly over an element. It compares where the two are on the screen and shifts the
// canvas by the difference, so it needs no knowledge of how the page laid them out.

import { parentOf } from './color.js';

/** @import { Rectangle } from '../labels/types.js' */

/** What a page's rule for all canvases must not change. Its opacity and display stay the page's. */
const RESET = `position: absolute; inset: auto; margin: 0; padding: 0; border: 0; border-radius: 0;
  outline: 0; box-shadow: none; background: none; backdrop-filter: none; pointer-events: none;
  min-width: 0; min-height: 0; max-width: none; max-height: none; zoom: 1; translate: none;
  rotate: none; scale: none; transform-origin: center; transition: none; animation: none;`;

/** A deep search for the host's layers would cost every frame too much. */
const MOST_LAYERS = 64;

/** @param {Element | undefined} element it and those that it is drawn in */
function* outwards(element) {
  for (let at = element; at; at = parentOf(at)) yield at;
}

/**
 * How an element's pixels are scaled and turned on their way to the screen.
 * @param {Element | undefined} element
 */
function distortionOf(element) {
  const matrix = new DOMMatrix();
  for (const at of outwards(element)) {
    if (at instanceof SVGForeignObjectElement) {
      matrix.preMultiplySelf(at.getScreenCTM() ?? undefined);
      break;
    }
    const { transform, rotate, scale, zoom } = getComputedStyle(at);
    if (transform && transform !== 'none') matrix.preMultiplySelf(new DOMMatrix(transform));
    const [x = 1, y = x] = /\d/.test(scale) ? scale.split(' ').map(Number) : [];
    const [turn, factor] = [parseFloat(rotate) || 0, Number(zoom) || 1];
    if (turn || x !== 1 || y !== 1 || factor !== 1) {
      matrix.preMultiplySelf(new DOMMatrix().rotate(turn).scale(x * factor, y * factor));
    }
  }
  return new DOMMatrix([matrix.a, matrix.b, matrix.c, matrix.d, 0, 0]);
}

/**
 * The part of an element that a host draws on, from the corner of its border. A canvas or an SVG
 * draws within its padding, and the layers in any other element cover that too.
 * @param {Element} element
 * @returns {Rectangle}
 */
export function innerBoxOf(element) {
  const style = getComputedStyle(element);
  const isPicture = /^(canvas|svg|img|video)$/.test(element.localName);
  const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map(
    (side) => (isPicture && parseFloat(style.getPropertyValue(`padding-${side}`))) || 0,
  );
  return {
    x: element.clientLeft + left,
    y: element.clientTop + top,
    width: Math.max(element.clientWidth - left - right, 0),
    height: Math.max(element.clientHeight - top - bottom, 0),
  };
}

/**
 * The ancestors that scroll or clip a box. A positioned box escapes those within its containing block.
 * @param {Element} element
 * @param {string} position
 */
function clippersOf(element, position) {
  const found = [];
  for (const at of outwards(parentOf(element))) {
    if (at === element.ownerDocument.body) break;
    const style = getComputedStyle(at);
    const holdsAll = style.transform !== 'none' || style.filter !== 'none';
    const escapes =
      position === 'fixed' || (position === 'absolute' && style.position === 'static');
    if (escapes && !holdsAll) continue;
    if (style.overflow !== 'visible') found.push(at);
    position = style.position;
  }
  return found;
}

/**
 * The `z-index` at which a later sibling lies above an element. If the element has none, the layers
 * in it, such as a map's panes, compete with its siblings.
 * @param {Element} element
 */
function levelOf(element) {
  let row = [element];
  for (let seen = 0; row.length > 0 && seen < MOST_LAYERS; seen += row.length) {
    const levels = row.map((at) => Number(getComputedStyle(at).zIndex)).filter(Number.isFinite);
    if (levels.length > 0) return `${Math.max(row[0] === element ? -Infinity : 0, ...levels)}`;
    row = row.flatMap((at) =>
      at.localName === 'svg' ? [] : Array.prototype.slice.call(at.children, 0, MOST_LAYERS),
    );
  }
  return 'auto';
}

/** @param {DOMRect} rect */
const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

export class Cover {
  #canvas;
  /** @type {Record<string, string>} as they were last set */
  #styles = {};
  /** From where the page's flow puts the canvas, in its parent's pixels. */
  #shift = { x: 0, y: 0 };
  /** @type {Parameters<Cover['place']> | undefined} */
  #last;
  #watching = new AbortController();

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#canvas = canvas;
    canvas.style.cssText = RESET.replaceAll(';', ' !important;');
  }

  /**
   * @param {Element} element
   * @param {Element | undefined} parent of the canvas; by default it is the element's next sibling
   * @param {{ width: number, height: number }} size of the canvas, in CSS pixels
   * @param {Rectangle} [share] of the element to stretch it over, in fractions of the element's
   *   size; by default it starts at the top-left corner and keeps its size
   */
  place(element, parent, size, share) {
    const canvas = this.#canvas;
    if (!element.isConnected) return this.remove();
    if (canvas.parentNode !== (parent ?? element.parentNode) || element !== this.#last?.[0]) {
      if (parent) parent.append(canvas);
      else element.after(canvas);
      if (!parent && element.slot) canvas.slot = element.slot;
      this.#watch(element);
    }
    this.#last = [element, parent, size, share];

    const [rect, own] = [element.getBoundingClientRect(), distortionOf(element)];
    const fromScreen = distortionOf(parentOf(canvas)).inverse();
    const isHidden = rect.width * rect.height === 0 && element.getClientRects().length === 0;
    if (isHidden || !Number.isFinite(fromScreen.a)) return this.#set({ 'clip-path': 'inset(50%)' });
    const area = areaOf(element, rect, own, size, share);
    const [stretchX, stretchY] = [area.width / size.width || 1, area.height / size.height || 1];
    const { a, b, c, d } = fromScreen.multiply(own).scale(stretchX, stretchY);
    const isPlain = Math.hypot(a - 1, b, c, d - 1) < 1e-6;

    // A canvas that escapes the element's scroll container is fixed, so as not to enlarge the page,
    // and is clipped here.
    const { position } = getComputedStyle(element);
    const [clippers, shared] = [clippersOf(element, position), clippersOf(canvas, 'absolute')];
    const escapes = clippers.some((at) => !shared.includes(at) && !holds(windowOf(at), rect));
    this.#set({
      position: escapes || (position === 'fixed' && !parent) ? 'fixed' : 'absolute',
      width: `${size.width}px`,
      height: `${size.height}px`,
      transform: isPlain ? 'none' : `matrix(${[a, b, c, d, 0, 0]})`,
      'z-index': parent ? '' : levelOf(element),
    });

    const [middle, offset] = [centreOf(rect), own.transformPoint(centreOf(area))];
    const centre = { x: middle.x + offset.x, y: middle.y + offset.y };
    this.#moveTo(centre, fromScreen);
    const toCanvas = new DOMMatrix()
      .translate(size.width / 2, size.height / 2)
      .multiply(own.scale(stretchX, stretchY).inverse())
      .translate(-centre.x, -centre.y);
    this.#set({ 'clip-path': escapes ? clipPath(clippers.map(windowOf), toCanvas) : 'none' });
  }

  remove() {
    this.#watching.abort();
    this.#last = undefined;
    this.#canvas.remove();
  }

  /**
   * Margins that cancel out move the canvas by whole screen pixels, as a transform would not.
   * @param {{ x: number, y: number }} centre on the screen
   * @param {DOMMatrix} fromScreen
   */
  #moveTo(centre, fromScreen) {
    const now = centreOf(this.#canvas.getBoundingClientRect());
    const error = fromScreen.transformPoint({ x: centre.x - now.x, y: centre.y - now.y });
    if (this.#canvas.offsetWidth === 0 || !(Math.hypot(error.x, error.y) > 0.02)) return;
    const [x, y] = [this.#shift.x + error.x, this.#shift.y + error.y];
    this.#shift = { x, y };
    this.#set({ margin: `${y}px ${-x}px ${-y}px ${x}px` });
  }

  /** @param {Record<string, string>} styles */
  #set(styles) {
    for (const [name, value] of Object.entries(styles)) {
      if (this.#styles[name] === value) continue;
      this.#styles[name] = value;
      this.#canvas.style.setProperty(name, value, name === 'z-index' ? '' : 'important');
    }
  }

  /** @param {Element} element which may move while its host draws nothing */
  #watch(element) {
    this.#watching.abort();
    this.#watching = new AbortController();
    const { signal } = this.#watching;
    const again = () => this.#last && this.place(...this.#last);
    const [resizes, mutations] = [new ResizeObserver(again), new MutationObserver(again)];
    for (const at of outwards(element)) {
      resizes.observe(at);
      mutations.observe(at, { attributeFilter: ['style', 'class', 'dir', 'hidden'] });
      // These events do not leave a shadow root.
      for (const type of ['scroll', 'transitionend', 'animationend']) {
        at.getRootNode().addEventListener(type, again, { capture: true, passive: true, signal });
      }
    }
    addEventListener('resize', again, { signal });
    signal.addEventListener('abort', () => {
      resizes.disconnect();
      mutations.disconnect();
    });
  }
}

/**
 * What the canvas is to cover, in the element's own pixels and from the element's centre.
 * @param {Element} element
 * @param {DOMRect} rect the element's on the screen
 * @param {DOMMatrix} distortion the element's
 * @param {{ width: number, height: number }} size
 * @param {Rectangle} [share]
 */
function areaOf(element, rect, { a, b, c, d }, size, share) {
  const inner = innerBoxOf(element);
  // Offset sizes are rounded, so they serve only where the element is turned.
  const {
    offsetWidth = element.clientWidth + 2 * element.clientLeft,
    offsetHeight = element.clientHeight + 2 * element.clientTop,
  } = /** @type {HTMLElement} */ (element);
  const [outerWidth, outerHeight] =
    b || c ? [offsetWidth, offsetHeight] : [rect.width / Math.abs(a), rect.height / Math.abs(d)];
  /** @type {(side: 'width' | 'height') => number} a stretch by a mere rounding would blur the text */
  const lengthOf = (side) =>
    share && Math.abs(share[side] * inner[side] - size[side]) > 1.5
      ? share[side] * inner[side]
      : size[side];
  return new DOMRect(
    inner.x + (share?.x ?? 0) * inner.width - outerWidth / 2,
    inner.y + (share?.y ?? 0) * inner.height - outerHeight / 2,
    lengthOf('width'),
    lengthOf('height'),
  );
}

/**
 * The part of the screen in which an element shows its content.
 * @param {Element} element
 */
function windowOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const { offsetWidth, offsetHeight, clientLeft, clientTop, clientWidth, clientHeight } =
    /** @type {HTMLElement} */ (element);
  const [k, l] = [width / offsetWidth || 1, height / offsetHeight || 1];
  return new DOMRect(x + k * clientLeft, y + l * clientTop, k * clientWidth, l * clientHeight);
}

/** @type {(outer: DOMRect, inner: DOMRect) => boolean} but for rounding */
const holds = (outer, inner) =>
  Math.min(inner.left - outer.left, outer.right - inner.right) > -1 &&
  Math.min(inner.top - outer.top, outer.bottom - inner.bottom) > -1;

/**
 * @param {DOMRect[]} windows on the screen
 * @param {DOMMatrix} toCanvas
 */
function clipPath(windows, toCanvas) {
  const left = Math.max(...windows.map((rect) => rect.left));
  const top = Math.max(...windows.map((rect) => rect.top));
  const right = Math.max(left, Math.min(...windows.map((rect) => rect.right)));
  const bottom = Math.max(top, Math.min(...windows.map((rect) => rect.bottom)));
  const { p1, p2, p3, p4 } = DOMQuad.fromRect(new DOMRect(left, top, right - left, bottom - top));
  const corners = [p1, p2, p3, p4].map((corner) => toCanvas.transformPoint(corner));
  return `polygon(${corners.map(({ x, y }) => `${x}px ${y}px`)})`;
}
