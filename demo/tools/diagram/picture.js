// Draws the boxes and their dependencies in SVG, and glides them to new places.

import { CANVAS } from './scenes.js';

/** @typedef {import('./scenes.js').Item} Item */

const GLIDE_MS = matchMedia('(prefers-reduced-motion)').matches ? 0 : 250;

export const svg = /** @type {SVGSVGElement} */ (document.querySelector('svg'));
svg.setAttribute('viewBox', `0 0 ${CANVAS.width} ${CANVAS.height}`);

/**
 * @param {Element} parent
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 */
function add(parent, name, attributes = {}) {
  const element = parent.appendChild(document.createElementNS(svg.namespaceURI, name));
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, `${value}`);
  return element;
}

add(svg, 'rect', { class: 'canvas', width: CANVAS.width, height: CANVAS.height, rx: 8 });
const links = add(svg, 'path', { class: 'links' });
const layer = add(svg, 'g');

/** @type {Map<string, { item: Item, group: Element, x: number, y: number }>} */
const drawn = new Map();
let frame = 0;

/** @param {Item[]} items */
export function setItems(items) {
  layer.replaceChildren();
  drawn.clear();
  for (const item of items) {
    const { id, hue, x, y, width, height } = item;
    const group = add(layer, 'g', { class: 'box', 'data-id': id, style: `--hue: ${hue}` });
    add(group, 'rect', { x: -width / 2, y: -height / 2, width, height, rx: 4 });
    add(group, 'text').textContent = item.text;
    drawn.set(id, { item, group, x, y });
  }
}

/**
 * The box under a pointer, and where it is drawn.
 * @param {Event} event
 */
export function boxAt({ target }) {
  const id = /** @type {Element} */ (target).closest('.box')?.getAttribute('data-id');
  return drawn.get(id ?? '');
}

function draw() {
  let path = '';
  for (const { item, group, x, y } of drawn.values()) {
    group.setAttribute('transform', `translate(${x} ${y})`);
    for (const id of item.dependencies ?? []) {
      const other = drawn.get(`${id}`);
      if (other) path += `M${x} ${y}L${other.x} ${other.y}`;
    }
  }
  links.setAttribute('d', path);
}

/**
 * @param {Record<string, { x: number, y: number }>} positions
 * @param {Set<string | number>} unsolved ids
 * @param {Item} [held] follows the pointer without delay
 */
export function glideTo(positions, unsolved, held) {
  const trips = [...drawn].map(([id, box]) => {
    box.group.classList.toggle('locked', box.item.locked === true);
    box.group.classList.toggle('unsolved', unsolved.has(id));
    return { box, from: { x: box.x, y: box.y }, to: positions[id] };
  });
  const start = performance.now() - 16;
  const step = () => {
    const left = Math.max(1 - (performance.now() - start) / GLIDE_MS, 0) ** 3;
    for (const { box, from, to } of trips) {
      const share = box.item === held ? 0 : left;
      box.x = to.x + share * (from.x - to.x);
      box.y = to.y + share * (from.y - to.y);
    }
    draw();
    svg.ariaBusy = `${left > 0}`;
    if (left > 0) frame = requestAnimationFrame(step);
  };
  cancelAnimationFrame(frame);
  step();
}
