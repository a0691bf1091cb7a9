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

/**
 * From an element's own pixels, which start at the corner of its border, to the screen. However it
 * is turned, its centre is that of its bounds.
 * @param {Element} element
 */
function toScreenOf(element) {
  const [{ x, y, width, height }, own] = [element.getBoundingClientRect(), distortionOf(element)];
  const {
    offsetWidth = element.clientWidth + 2 * element.clientLeft,
    offsetHeight = element.clientHeight + 2 * element.clientTop,
  } = /** @type {HTMLElement} */ (element);
  // Offset sizes are rounded, so they serve only where the element is turned.
  const [across, down] =
    own.b || own.c
      ? [offsetWidth, offsetHeight]
      : [width / Math.abs(own.a), height / Math.abs(own.d)];
  const centre = new DOMMatrix().translate(x + width / 2, y + height / 2);
  return centre.multiply(own).translate(-across / 2, -down / 2);
}

/** @type {(box: Rectangle, matrix: DOMMatrix) => DOMPoint[]} */
function cornersOf(box, matrix) {
  const { p1, p2, p3, p4 } = DOMQuad.fromRect(box);
  return [p1, p2, p3, p4].map((corner) => matrix.transformPoint(corner));
}

/**
 * The part of a box that shows through the elements that clip it.
 * @param {DOMRect} box
 * @param {Element[]} clippers
 * @param {DOMMatrix} fromScreen to the box's units
 */
function visiblePart({ left, top, right, bottom }, clippers, fromScreen) {
  for (const at of clippers) {
    const corners = cornersOf(innerBoxOf(at), fromScreen.multiply(toScreenOf(at)));
    const own = new DOMQuad(...corners).getBounds();
    [left, right] = [Math.max(left, own.left), Math.min(right, own.right)];
    [top, bottom] = [Math.max(top, own.top), Math.min(bottom, own.bottom)];
  }
  return new DOMRect(left, top, Math.max(right - left, 0), Math.max(bottom - top, 0));
}

/** @param {Partial<Rectangle>} box */
const numbersOf = ({ x, y, width, height }) => [x, y, width, height];

export class Cover {
  #canvas;
  /** @type {Record<string, string>} as they were last set */
  #styles = {};
  /** From where the page's flow puts the canvas, in its parent's pixels. */
  #shift = { x: 0, y: 0 };
  /** @type {Parameters<Cover['place']> | undefined} */
  #last;
  /** @type {unknown[]} what the last placing left on the screen; while that stays, all is well */
  #seen = [];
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
   * @returns {void}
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
    const look = () => [
      ...numbersOf(element.getBoundingClientRect()),
      ...numbersOf(canvas.getBoundingClientRect()),
      ...numbersOf(size),
      ...numbersOf(share ?? {}),
      element.childElementCount,
    ];
    if (look().every((value, i) => value === this.#seen[i])) return;
    this.#fit(element, parent, size, share);
    this.#seen = look();
  }

  /** @param {Parameters<Cover['place']>} args */
  #fit(...[element, parent, size, share]) {
    const canvas = this.#canvas;
    const inner = innerBoxOf(element);
    const [stretchX, stretchY] = /** @type {const} */ (['width', 'height']).map((side) => {
      const length = share ? share[side] * inner[side] : size[side];
      // A stretch by a mere rounding would blur the text.
      return Math.abs(length - size[side]) > 1.5 ? length / size[side] : 1;
    });
    const fromScreen = distortionOf(parentOf(canvas)).inverse();
    // Where the canvas's pixels belong, in units that are turned and scaled as its parent's are.
    const goal = fromScreen
      .multiply(toScreenOf(element))
      .translate(inner.x + (share?.x ?? 0) * inner.width, inner.y + (share?.y ?? 0) * inner.height)
      .scale(stretchX, stretchY);
    const { a, b, c, d, e } = goal;
    if (element.getClientRects().length === 0 || !Number.isFinite(e + 1 / (a * d - b * c))) {
      return this.#set({ 'clip-path': 'inset(50%)' });
    }

    // A canvas that escapes the element's scroll container is clipped here, and is fixed so as not
    // to enlarge the page.
    const { position } = getComputedStyle(element);
    const box = new DOMQuad(...cornersOf({ x: 0, y: 0, ...size }, goal)).getBounds();
    const [clippers, shared] = [clippersOf(element, position), clippersOf(canvas, 'absolute')];
    const kept = visiblePart(
      box,
      clippers.filter((at) => !shared.includes(at)),
      fromScreen,
    );
    const escapes = box.width - kept.width > 1 || box.height - kept.height > 1;
    const outline = escapes && cornersOf(visiblePart(box, clippers, fromScreen), goal.inverse());
    this.#set({
      position: escapes || (position === 'fixed' && !parent) ? 'fixed' : 'absolute',
      width: `${size.width}px`,
      height: `${size.height}px`,
      transform: Math.hypot(a - 1, b, c, d - 1) < 1e-6 ? 'none' : `matrix(${[a, b, c, d, 0, 0]})`,
      'z-index': parent ? '' : levelOf(element),
      'clip-path': outline ? `polygon(${outline.map(({ x, y }) => `${x}px ${y}px`)})` : 'none',
    });

    // Margins that cancel out move the canvas by whole screen pixels, as a transform would not.
    const { x, y, width, height } = canvas.getBoundingClientRect();
    const now = fromScreen.transformPoint({ x: x + width / 2, y: y + height / 2 });
    const [dx, dy] = [box.x + box.width / 2 - now.x, box.y + box.height / 2 - now.y];
    if (width === 0 || Math.hypot(dx, dy) < 0.03) return;
    const shift = Object.assign(this.#shift, { x: this.#shift.x + dx, y: this.#shift.y + dy });
    this.#set({ margin: `${shift.y}px ${-shift.x}px ${-shift.y}px ${shift.x}px` });
  }

  remove() {
    this.#watching.abort();
    this.#last = undefined;
    this.#canvas.remove();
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
    this.#seen = [];
    const again = () => {
      this.#seen = [];
      if (this.#last) this.place(...this.#last);
    };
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
