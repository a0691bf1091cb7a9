// Reads Cytoscape.js elements as its style sheet draws them.

/** @import { Collection, EdgeSingular, NodeSingular } from 'cytoscape' */
/** @import { Look } from '../overlay.js' */
/** @typedef {NodeSingular | EdgeSingular} Element */

// A label smaller than this property is not drawn. Hiding labels with it leaves `label` and
// `text-opacity` to be read.
const THRESHOLD = 'min-zoomed-font-size';
const NEVER = 1e9;

/** @param {Collection} elements whose own labels Cytoscape must not draw */
export function silence(elements) {
  const drawn = elements.filter((element) => element.numericStyle(THRESHOLD) !== NEVER);
  if (drawn.nonempty()) drawn.style(THRESHOLD, NEVER);
}

/** @param {Collection} elements */
export function restore(elements) {
  if (elements.nonempty()) elements.removeStyle(THRESHOLD);
}

/** @param {Element} element */
const opacityOf = (element) => element.effectiveOpacity() * element.numericStyle('text-opacity');

/**
 * @param {Element} element
 * @returns {string}
 */
export function textOf(element) {
  if (opacityOf(element) === 0) return '';
  const [text, transform] = [element.style('label'), element.style('text-transform')];
  if (transform === 'uppercase') return text.toUpperCase();
  return transform === 'lowercase' ? text.toLowerCase() : text;
}

/** @param {Element | undefined} element */
export function fontOf(element) {
  if (!element) return undefined;
  const [style, weight, family] = ['style', 'weight', 'family'].map((part) =>
    element.style(`font-${part}`),
  );
  return `${style} ${weight} ${element.numericStyle('font-size') || 1}px ${family}`;
}

/** @param {Element[]} elements */
export const fontSizesOf = (elements) =>
  elements.map((element) => element.numericStyle('font-size') || undefined);

/** @param {NodeSingular[]} nodes */
export const positionsOf = (nodes) => ({
  x: nodes.map((node) => (node.visible() ? node.position().x : NaN)),
  y: nodes.map((node) => node.position().y),
});

/**
 * @param {Element} element
 * @returns {Look}
 */
export function lookOf(element) {
  /** @param {string} name of a pair of properties, its colour and its opacity */
  const colorOf = (name) => {
    const opacity = element.numericStyle(`${name}-opacity`);
    const [red, green, blue] = element.numericStyle(`${name}-color`);
    return opacity > 0 ? `rgba(${red},${green},${blue},${opacity})` : null;
  };
  return {
    color: element.style('color'),
    background: colorOf('text-background'),
    halo: element.numericStyle('text-outline-width') > 0 ? colorOf('text-outline') : null,
    opacity: opacityOf(element),
  };
}
