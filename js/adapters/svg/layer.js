// Shows labels with a pool of SVG elements. Colours are attributes, which any CSS rule overrides and
// which an exported file keeps.

import { CORNER_RADIUS, HALO_WIDTH } from '../paint.js';

/** @import { Label } from '../../labels/types.js' */
/** @import { Colors } from '../style.js' */
/** @typedef {Record<string, string | number | null>} Attributes null leaves one out */

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 */
function create(tag, attributes = {}) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  assign(element, attributes);
  return element;
}

/**
 * Setting an attribute to the value that it has would still make the browser lay it out again.
 * @param {Element} element
 * @param {Attributes} attributes
 */
function assign(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null) element.removeAttribute(name);
    else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
  }
}

/** @param {number} value */
const short = (value) => Math.round(value * 100) / 100;

/** One label: a group about the box's centre, with its text, and its box and leader if it has them. */
class Slot {
  group = create('g');
  #text = this.group.appendChild(create('text'));
  #box = create('rect', { rx: CORNER_RADIUS });
  #leader = create('line');
  #wording = '';

  /**
   * @param {Label} label
   * @param {Colors} colors
   */
  show(label, { color, background, halo, leaderColor }) {
    const { width, height, angle, leader } = label;
    const [x, y] = [label.x + width / 2, label.y + height / 2];
    const turn = angle ? ` rotate(${short((angle * 180) / Math.PI)})` : '';
    assign(this.group, {
      class: `${label.kind}-label${label.forced ? ' forced' : ''}`,
      'data-id': label.id,
      transform: `translate(${short(x)} ${short(y)})${turn}`,
      opacity: label.opacity < 1 ? short(label.opacity) : null,
    });
    assign(this.#text, { fill: color ?? 'none', stroke: halo ?? 'none' });
    this.#write(label);
    this.#part(
      this.#box,
      background && {
        x: -width / 2,
        y: -height / 2,
        width,
        height,
        fill: background,
        stroke: 'none',
      },
    );
    /** @type {(atX: number, atY: number) => number[]} in the group's own, turned units */
    const local = (atX, atY) => {
      const [cos, sin, dx, dy] = [Math.cos(angle), Math.sin(angle), atX - x, atY - y];
      return [short(cos * dx + sin * dy), short(cos * dy - sin * dx)];
    };
    const [x1, y1, x2, y2] = leader
      ? [...local(leader.x1, leader.y1), ...local(leader.x2, leader.y2)]
      : [];
    this.#part(
      this.#leader,
      leader && leaderColor && { x1, y1, x2, y2, stroke: leaderColor, 'stroke-width': 1 },
    );
  }

  /**
   * @param {Element} element
   * @param {Attributes | null | ''} attributes none takes the element away
   */
  #part(element, attributes) {
    if (!attributes) return element.remove();
    assign(element, attributes);
    if (!element.parentNode) this.group.prepend(element);
  }

  /** @param {Label} label */
  #write({ text, lines, font, lineHeight, direction = 'ltr' }) {
    const wording = [text, font, lineHeight, direction].join('\0');
    if (wording === this.#wording) return;
    this.#wording = wording;
    // The font is the one that was measured, which no rule may change.
    Object.assign(this.#text.style, { font, whiteSpace: 'pre' });
    assign(this.#text, { direction });
    const spans = lines.map((line, i) => {
      const span = create('tspan', { x: 0, y: short((i - (lines.length - 1) / 2) * lineHeight) });
      span.textContent = line;
      return span;
    });
    this.#text.replaceChildren(...spans);
  }
}

export class TextLayer {
  element = create('g', {
    class: 'declutter-labels',
    'font-size': 12,
    'font-family': 'sans-serif',
    'text-anchor': 'middle',
    'dominant-baseline': 'central',
    'paint-order': 'stroke',
    'stroke-width': HALO_WIDTH,
    'stroke-linejoin': 'round',
    'pointer-events': 'none',
  });
  /** Empty labels, a node's and an edge's, that show which fonts the page's CSS gives them. */
  #samples = ['node-label', 'edge-label'].map((name) =>
    this.element.appendChild(create('g', { class: name })).appendChild(create('text')),
  );
  /** Its units are CSS pixels, whatever the `viewBox`. */
  #pixels = this.element.appendChild(create('g'));
  /** @type {Map<string, Slot>} a label keeps its elements for as long as it shows */
  #shown = new Map();
  /** @type {Slot[]} */
  #spare = [];

  /** The CSS fonts of a node's label and of an edge's. */
  fonts() {
    return this.#samples.map((sample) => {
      const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(sample);
      return `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    });
  }

  /**
   * @param {Iterable<Label>} labels
   * @param {(label: Label) => Colors} colorsOf
   * @param {number[]} fromPixels the matrix to the SVG's own units
   */
  draw(labels, colorsOf, fromPixels) {
    assign(this.#pixels, { transform: `matrix(${fromPixels.join(' ')})` });
    const gone = this.#shown;
    this.#shown = new Map();
    for (const label of labels) {
      const key = `${label.kind} ${typeof label.id} ${label.id}`;
      const slot = gone.get(key) ?? this.#spare.pop() ?? new Slot();
      gone.delete(key);
      this.#shown.set(key, slot);
      slot.show(label, colorsOf(label));
      if (!slot.group.parentNode) this.#pixels.append(slot.group);
    }
    for (const slot of gone.values()) {
      slot.group.remove();
      this.#spare.push(slot);
    }
  }
}
