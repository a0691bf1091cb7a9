// From the nodes and edges of any format to the columns that the page shows.

import { linksOf } from './ends.js';
import { counted, invalid, isScalar, keyOf, NAME, textOf } from './items.js';

/** @import { Item, Items } from './items.js' */

const MAX_LABEL_LENGTH = 1000;

// Each of these is read from the first of its fields that has a value.
const NODE_TEXT = [...NAME, 'id'];
const EDGE_TEXT = ['label', 'Label', 'name', 'interaction'];
const IMPORTANCE = ['priority', 'radius', 'size', 'score', 'value'];
const GROUP = ['group', 'cluster', 'community', 'type', 'color'];

/** Fields that give the graph's structure, or that programs keep for themselves. */
const STRUCTURE = new Set([
  ...[
    'id',
    'key',
    'source',
    'target',
    'x',
    'y',
    'fx',
    'fy',
    'pos',
    'position',
    'connections',
    'undirected',
    'index',
    'vx',
    'vy',
  ],
  ...['selected', 'selectable', 'removed', 'locked', 'grabbable', 'pannable', 'classes'],
]);

/** @param {unknown} value a number, or one as text; otherwise the result is NaN */
const numberOf = (value) => (isScalar(value) && textOf(value) ? Number(value) : NaN);

/**
 * For each item, the first of these fields that holds some text.
 * @param {Item[]} items
 * @param {string[]} names
 * @param {Set<string>} used gains the fields that gave one
 */
function textsOf(items, names, used) {
  return items.map(({ fields }) => {
    for (const name of names) {
      const text = textOf(name === 'id' ? keyOf(fields.id) : fields[name]);
      if (text === undefined) continue;
      used.add(name);
      return text;
    }
    return undefined;
  });
}

/**
 * @param {string[]} texts
 * @param {string[]} notes
 */
function shortened(texts, notes) {
  const long = texts.filter((text) => text.length > MAX_LABEL_LENGTH).length;
  if (long > 0)
    notes.push(`Cut ${counted(long, 'text')} at ${counted(MAX_LABEL_LENGTH, 'character')}.`);
  return texts.map((text) => text.slice(0, MAX_LABEL_LENGTH));
}

/**
 * A coordinate, from its own field or from `pos` or `position`, which is `[x, y]`, `"x,y"` or `{ x, y }`.
 * @param {Item} node
 * @param {'x' | 'y'} axis
 * @returns {number} NaN if there is none
 */
function coordinateOf({ path, fields }, axis) {
  const pair = fields.pos ?? fields.position;
  const pos = typeof pair === 'string' ? pair.replace(/[()[\]!]/g, '').split(',') : pair;
  const inPos = pos?.length >= 2 ? pos[axis === 'x' ? 0 : 1] : pos?.[axis];
  const own = fields[axis] ?? fields[`f${axis}`] ?? '';
  // `pos` may mean something else, such as a part of speech, so only x and y must be numbers.
  if (own === '') return Number.isFinite(numberOf(inPos)) ? numberOf(inPos) : NaN;
  if (Number.isFinite(numberOf(own))) return numberOf(own);
  throw invalid(`${path}.${axis}`, own, 'a number');
}

/**
 * The saved layout, unless it is partial or puts everything at one point.
 * @param {Item[]} nodes
 * @param {boolean} yUp on the page it points down
 * @param {string[]} notes
 */
function positionsOf(nodes, yUp, notes) {
  const x = nodes.map((node) => coordinateOf(node, 'x'));
  const y = nodes.map((node) => coordinateOf(node, 'y')).map((y) => (yUp ? 0 - y : y));
  const unplaced = nodes.filter((_, i) => Number.isNaN(x[i]) || Number.isNaN(y[i]));
  if (unplaced.length === 0)
    return x.some((_, i) => x[i] !== x[0] || y[i] !== y[0]) ? { x, y } : {};
  if (unplaced.length < nodes.length) {
    const lacking = `${counted(unplaced.length, 'node')}, first ${unplaced[0].path}`;
    notes.push(`It is laid out anew, as there is no position for ${lacking}.`);
  }
  return {};
}

/**
 * @param {Item[]} nodes
 * @param {Set<string>} used
 */
function weightsOf(nodes, used) {
  // NetworkX's Cytoscape form repeats each node under `value`, where a number is no importance.
  if (nodes.every(({ fields }) => keyOf(fields.value) === keyOf(fields.id))) used.add('value');
  const name = IMPORTANCE.find(
    (name) =>
      !used.has(name) && nodes.every(({ fields }) => Number.isFinite(numberOf(fields[name]))),
  );
  if (!name) return undefined;
  used.add(name);
  return nodes.map(({ fields }) => numberOf(fields[name]));
}

/** @param {(string | undefined)[]} keys */
function groupsOf(keys) {
  const indices = new Map([...new Set(keys)].map((key, index) => [key, index]));
  return keys.map((key) => indices.get(key) ?? 0);
}

/**
 * @param {Item[]} items
 * @param {Set<string>} used
 */
function unusedFields(items, used) {
  const names = new Set();
  for (const { fields } of items) {
    for (const name in fields)
      if (fields[name] !== undefined && fields[name] !== '') names.add(name);
  }
  return [...names].filter((name) => !used.has(name) && !STRUCTURE.has(name) && name[0] !== '_');
}

/**
 * @param {Items} items
 * @param {string[]} notes
 * @returns {import('../graph.js').GraphData & { unused: string[] }}
 */
export function columnsOf({ nodes, edges: listed, yUp = false, nodeText, edgeText }, notes) {
  const [ofNodes, ofEdges] = [new Set(), new Set()];
  const { edges, sources, targets } = linksOf(nodes, listed, notes);
  const labels = textsOf(nodes, nodeText ? [nodeText, 'id'] : NODE_TEXT, ofNodes).map(
    (text, i) => text ?? String(i),
  );
  const edgeLabels = textsOf(edges, edgeText ? [edgeText] : EDGE_TEXT, ofEdges).map(
    (text) => text ?? '',
  );
  return {
    labels: shortened(labels, notes),
    weights: weightsOf(nodes, ofNodes),
    groups: groupsOf(textsOf(nodes, GROUP, ofNodes)),
    ...positionsOf(nodes, yUp, notes),
    sources,
    targets,
    edgeLabels: edgeLabels.some(Boolean) ? shortened(edgeLabels, notes) : undefined,
    unused: [...new Set([...unusedFields(nodes, ofNodes), ...unusedFields(edges, ofEdges)])],
  };
}
