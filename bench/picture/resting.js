// The measures of the picture at rest, and after a passing change. docs/performance.md defines them.

import { camera } from './motions.js';
import { settle } from './moving.js';

/** @import { Declutter, Label } from 'declutter-wasm' */
/** @import { Drawing } from './motions.js' */

const TOLERANCE = 1e-6;

/**
 * Counts the labels of the fitted view that mislead, and the ten leading nodes that have one.
 * @param {Iterable<Label>} layout
 * @param {Drawing} drawing
 */
export function inspect(layout, { nodes }) {
  const labels = [...layout];
  const labelled = new Set(labels.map(({ index }) => index));
  const [, , , , tx, ty] = camera().matrix;
  /** @type {(label: Label, node: { x: number, y: number }) => number} */
  const toCentre = ({ x, y, width, height }, node) =>
    Math.hypot(
      Math.max(x - node.x - tx, node.x + tx - x - width, 0),
      Math.max(y - node.y - ty, node.y + ty - y - height, 0),
    );
  let [burying, misread] = [0, 0];
  for (const label of labels) {
    const own = nodes[label.index];
    const toOwnRim = toCentre(label, own) - own.radius;
    const others = nodes.filter((node) => node !== own);
    const covered = others.filter((node) => toCentre(label, node) === 0);
    if (covered.some(({ id, priority }) => labelled.has(id) || priority > own.priority)) burying++;
    const nearer = others.filter((n) => toCentre(label, n) - n.radius < toOwnRim - TOLERANCE);
    if (!label.leader && nearer.some(({ id }) => labelled.has(id))) misread++;
  }
  const leading = nodes.toSorted((a, b) => b.priority - a.priority).slice(0, 10);
  const hubs = leading.filter(({ id }) => labelled.has(id)).length;
  return { labels: labels.length, burying, misread, hubs };
}

/** @type {(drawing: Drawing, node: number) => Set<number>} */
const neighbourhood = ({ edges }, node) =>
  new Set(
    edges.flatMap(({ source, target }) =>
      source === node || target === node ? [source, target] : [],
    ),
  );

/**
 * Each makes a change about one node, or undoes it if there is none.
 * @type {Record<string, (labels: Declutter, drawing: Drawing, node?: number) => void>}
 */
export const CHANGES = {
  hover: (labels, _, node) => labels.setHighlighted(node === undefined ? [] : [node]),
  'hover that blanks all but the neighbours'(labels, drawing, node) {
    const near = node === undefined ? undefined : neighbourhood(drawing, node);
    labels.setNodes(drawing.nodes.map((n) => (!near || near.has(n.id) ? n : { ...n, label: '' })));
    labels.setHighlighted(node === undefined ? [] : [node]);
  },
  'selection with the neighbours'(labels, drawing, node) {
    labels.setSelected(node === undefined ? [] : [...neighbourhood(drawing, node)].slice(0, 20));
  },
  'filter that removes half the nodes'(labels, { nodes }, node) {
    labels.setNodes(nodes.filter(({ id }) => node === undefined || (id + node) % 2 === 0));
  },
};

/**
 * Makes and undoes a change about several nodes in turn, and counts the labels that come back.
 * @param {Declutter} labels
 * @param {Drawing} drawing
 * @param {(typeof CHANGES)[string]} change
 * @param {number} start the time
 */
export function undo(labels, drawing, change, start) {
  /** @param {Iterable<Label>} layout */
  const places = (layout) => Array.from(layout, ({ id, x, y }) => [id, x, y].join());
  const counts = { before: 0, back: 0 };
  let { layout, now } = settle(labels, start);
  for (const share of [0.1, 0.45, 0.8]) {
    const before = places(layout);
    change(labels, drawing, Math.floor(share * drawing.nodes.length));
    now = settle(labels, now).now;
    change(labels, drawing);
    ({ layout, now } = settle(labels, now));
    const after = new Set(places(layout));
    counts.before += before.length;
    counts.back += before.filter((place) => after.has(place)).length;
  }
  return counts;
}
