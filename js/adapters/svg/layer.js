// Shows labels with a pool of SVG elements. Colours are attributes, which any CSS rule overrides and
// which an exported file keeps.

import { CORNER_RADIUS, HALO_WIDTH, lookAlike, ringOf, strokesOfRing, textX } from '../paint.js';

/** @import { Label } from '../../labels/types.js' */
/** @import { Styled } from '../paint.js' */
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
  // A d3 join whose selection takes in this element hands its datum to the key function.
  return Object.assign(element, { __data__: {} });
}

/** Where text stands and how wide it is were worked out for these, so no rule may change them. */
const TEXT_STYLE = `dominant-baseline: central; alignment-baseline: auto;
  baseline-shift: 0; letter-spacing: normal; word-spacing: normal; text-transform: none;
  white-space: pre; writing-mode: horizontal-tb; transform: none`;

/**
 * The page's rules for all shapes, such as `line { stroke-width: 4 }`, give way to the attributes of
 * ours. A rule with a class is more specific than this one, and still applies.
 */
const SHAPE_RULE = `svg g:where(.declutter-labels) g g :is(rect, line, ellipse, polygon) {
  ${[
    'fill',
    'fill-opacity',
    'stroke',
    'stroke-width',
    'stroke-opacity',
    'stroke-dasharray',
    'opacity',
    'marker',
  ]
    .map((name) => `${name}: revert-layer`)
    .join(';')}
}`;

/** @type {CSSStyleSheet | undefined} */
let shapeSheet;

/** @param {any} root the document or shadow root that a layer is in */
function protectShapes(root) {
  if (!root.adoptedStyleSheets || (root.ownerDocument ?? root) !== document) return;
  if (root.adoptedStyleSheets.includes(shapeSheet)) return;
  shapeSheet ??= new CSSStyleSheet();
  shapeSheet.replaceSync(SHAPE_RULE);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, shapeSheet];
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

/**
 * A point on screen in the units of a label's group, which is turned about the box's centre.
 * @type {(label: Label, x: number, y: number) => number[]}
 */
function local({ x, y, width, height, angle }, atX, atY) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [dx, dy] = [atX - x - width / 2, atY - y - height / 2];
  return [short(cos * dx + sin * dy), short(cos * dy - sin * dx)];
}

/**
 * The element and attributes of a marker's ring. Programs select all circles, paths or rectangles far
 * more often than these two kinds.
 * @param {Label} label
 * @param {NonNullable<Label['marker']>} marker
 * @returns {['ellipse' | 'polygon', Attributes]}
 */
function ringShape(label, marker) {
  const { x, y, width, height, radius } = ringOf(marker);
  if (marker.round) {
    const [cx, cy] = local(label, x + radius, y + radius);
    return ['ellipse', { cx, cy, rx: short(radius), ry: short(radius) }];
  }
  const corners = [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
  return ['polygon', { points: corners.map(([atX, atY]) => local(label, atX, atY)).join(' ') }];
}

/** One label: a group about the box's centre, with its text, and any box, leader and marker. */
class Slot {
  group = create('g');
  #text = this.group.appendChild(create('text'));
  #box = create('rect', { rx: CORNER_RADIUS });
  #leader = create('line');
  /** @type {Styled | undefined} what it shows; a call into the DOM costs more than comparing with it */
  #shown;
  /** @type {Element[]} a marker's halo, and its ring */
  #rings = [];
  #marking = '';
  #wording = '';
  #transform = '';

  /** @param {Styled} styled */
  show(styled) {
    const { label, colors } = styled;
    const old = this.#shown;
    this.#shown = styled;
    const { angle, opacity } = label;
    const [x, y] = [label.x + label.width / 2, label.y + label.height / 2];
    const turn = angle ? ` rotate(${short((angle * 180) / Math.PI)})` : '';
    const transform = `translate(${short(x)} ${short(y)})${turn}`;
    // A program that transforms all the groups of its SVG overwrites this attribute.
    if (transform === this.#transform) assign(this.group, { transform });
    else this.group.setAttribute('transform', transform);
    this.#transform = transform;
    if (opacity !== old?.label.opacity) {
      assign(this.group, { opacity: opacity < 1 ? short(opacity) : null });
    }
    const was = old?.label;
    if (label.id !== was?.id || label.kind !== was?.kind || label.forced !== was?.forced) {
      assign(this.group, {
        class: `${label.kind}-label${label.forced ? ' forced' : ''}`,
        'data-id': label.id,
      });
    }
    if (!old || !lookAlike(old, styled)) this.#showBox(styled);
    if (label.leader || old?.label.leader) this.#showLeader(label, colors.leaderColor);
    if (colors.markerColor || old?.colors.markerColor) this.#showMarker(styled);
  }

  /** @param {Styled} styled */
  #showBox({ label, colors: { color, background, halo } }) {
    const { width, height } = label;
    assign(this.#text, { fill: color ?? 'none', stroke: halo ?? 'none' });
    this.#write(label);
    const box = { x: -width / 2, y: -height / 2, width, height };
    this.#part(this.#box, background && { ...box, fill: background, stroke: 'none' });
  }

  /**
   * @param {Label} label
   * @param {string | null} stroke
   */
  #showLeader(label, stroke) {
    const { leader } = label;
    const [x1, y1, x2, y2] = leader
      ? [...local(label, leader.x1, leader.y1), ...local(label, leader.x2, leader.y2)]
      : [];
    this.#part(this.#leader, leader && stroke && { x1, y1, x2, y2, stroke, 'stroke-width': 1 });
  }

  /** @param {Styled} styled */
  #showMarker({ label, colors }) {
    const { halo, markerColor } = colors;
    const [tag, shape] = label.marker && markerColor ? ringShape(label, label.marker) : [];
    const marking = `${Object.values(shape ?? {})};${halo};${markerColor}`;
    if (marking === this.#marking) return;
    this.#marking = marking;
    if (tag !== this.#rings[0]?.tagName) {
      for (const ring of this.#rings) ring.remove();
      this.#rings = ['marker-halo', 'marker'].flatMap((name) =>
        tag ? create(tag, { class: name, fill: 'none' }) : [],
      );
      this.group.prepend(...this.#rings);
    }
    for (const [i, { color, lineWidth }] of tag ? strokesOfRing(colors).entries() : []) {
      assign(this.#rings[i], { ...shape, stroke: color ?? 'none', 'stroke-width': lineWidth });
    }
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
  #write(label) {
    const { text, lines, font, lineHeight, direction = 'ltr', align = 'center' } = label;
    const x = short(textX(label) - label.width / 2);
    const wording = [text, font, lineHeight, direction, align, x].join('\0');
    if (wording === this.#wording) return;
    this.#wording = wording;
    // The font is the one that was measured, which no rule may change.
    const start = direction === 'rtl' ? 'right' : 'left';
    const style = `${TEXT_STYLE}; text-anchor: ${align === 'center' ? 'middle' : align === start ? 'start' : 'end'}`;
    this.#text.style.cssText = style;
    this.#text.style.font = font;
    assign(this.#text, { direction });
    const spans = lines.map((line, i) => {
      const span = create('tspan', { x, y: short((i - (lines.length - 1) / 2) * lineHeight) });
      span.style.cssText = `${style}; font: inherit`;
      span.textContent = line;
      return span;
    });
    this.#text.replaceChildren(...spans);
  }
}

export class TextLayer {
  element = create('g', {
    class: 'declutter-labels',
    'paint-order': 'stroke',
    'stroke-width': HALO_WIDTH,
    'stroke-linejoin': 'round',
    'pointer-events': 'none',
  });
  /** Called when the program has removed some of the layer's elements. */
  onDamage = () => {};
  /** @type {SVGTextElement[]} empty labels, a node's and an edge's, that show their fonts in CSS */
  #samples = [];
  /** Shows the browser's default font. */
  #plain = create('desc');
  /** Its units are CSS pixels, whatever the `viewBox`. */
  #pixels = create('g');
  /** @type {Record<string, Map<unknown, Slot>>} by kind and id: a label keeps its elements while it shows */
  #shown = {};
  /** @type {Slot[]} */
  #spare = [];
  #observer = new MutationObserver((records) => this.#mend(records) && this.onDamage());

  constructor() {
    this.#plain.style.font = 'initial';
    this.clear();
  }

  /**
   * Puts the layer back if it has left the SVG, and over any shapes that were appended after it.
   * @param {Element} svg
   */
  attach(svg) {
    const { element } = this;
    this.#mend(this.#observer.takeRecords());
    let next = element.parentNode === svg ? element.nextElementSibling : null;
    while (next?.matches('.declutter-labels')) next = next.nextElementSibling;
    if (next || !svg.contains(element)) svg.append(element);
    protectShapes(svg.getRootNode());
  }

  remove() {
    this.#observer.disconnect();
    this.element.remove();
  }

  /** Starts again with new elements and no labels. */
  clear() {
    this.#observer.disconnect();
    this.#samples = [create('text'), create('text')];
    const groups = ['node-label', 'edge-label'].map((name) => create('g', { class: name }));
    for (const [i, group] of groups.entries()) group.append(this.#samples[i]);
    [this.#pixels, this.#shown, this.#spare] = [create('g'), {}, []];
    this.element.replaceChildren(...groups, this.#plain, this.#pixels);
    this.#observe();
  }

  /**
   * The CSS fonts of a node's label and of an edge's. They are inherited, but where the page has
   * left the browser's default, that gives way to 12px sans-serif.
   */
  fonts() {
    const { element } = this;
    const [page, plain] = [element.parentElement ?? element, this.#plain].map((at) =>
      getComputedStyle(at),
    );
    const noFamily = page.fontFamily === plain.fontFamily;
    assign(element, {
      'font-family': noFamily ? 'sans-serif' : null,
      'font-size': noFamily && page.fontSize === plain.fontSize ? 12 : null,
    });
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
    this.#observer.disconnect();
    assign(this.#pixels, { transform: `matrix(${fromPixels.join(' ')})` });
    const gone = this.#shown;
    this.#shown = { node: new Map(), edge: new Map() };
    for (const label of labels) {
      const { kind, id } = label;
      const kept = gone[kind]?.get(id);
      const slot = kept ?? this.#spare.pop() ?? new Slot();
      this.#shown[kind].set(id, slot);
      slot.show({ label, colors: colorsOf(label) });
      if (kept) gone[kind].delete(id);
      else this.#pixels.append(slot.group);
    }
    for (const slot of Object.values(gone).flatMap((slots) => [...slots.values()])) {
      slot.group.remove();
      this.#spare.push(slot);
    }
    this.#observe();
  }

  #observe() {
    this.#observer.observe(this.element, { childList: true, subtree: true });
  }

  /** @param {MutationRecord[]} records of the program's changes */
  #mend(records) {
    const isDamaged = records.some(({ removedNodes }) => removedNodes.length > 0);
    if (isDamaged) this.clear();
    return isDamaged;
  }
}
