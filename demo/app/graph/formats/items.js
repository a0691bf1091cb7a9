// What the readers of all formats give, and what they share.

/**
 * A node or an edge of any format, with its fields on one level.
 * @typedef {{ path: string, fields: Record<string, any> }} Item
 */

/** @typedef {{ nodes: Item[], edges: Item[] }} Items */

const MAX_NODES = 500_000;
const MAX_EDGES = 5_000_000;

/**
 * @param {string} path
 * @param {unknown} value
 * @param {string} expected
 */
export function invalid(path, value, expected) {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'missing');
  const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return new Error(`${path} is ${shown}; expected ${expected}`);
}

/**
 * @param {number} nodes
 * @param {number} edges
 */
export function checkCounts(nodes, edges) {
  /** @type {(most: number, things: string) => Error} */
  const tooMany = (most, things) => new Error(`it has more than ${counted(most, things)}`);
  if (nodes > MAX_NODES) throw tooMany(MAX_NODES, 'node');
  if (edges > MAX_EDGES) throw tooMany(MAX_EDGES, 'edge');
}

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** @type {(value: unknown) => value is Record<string, any>} */
export const isObject = (value) =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** @type {(value: unknown) => value is string | number} */
export const isScalar = (value) => typeof value === 'string' || typeof value === 'number';

/**
 * An id as text, or undefined if the value is none. NetworkX saves a tuple as an array in some
 * places and as Python prints it in others, so an array is spelled that way.
 * @param {unknown} id
 * @returns {string | undefined}
 */
export function keyOf(id) {
  if (isScalar(id)) return String(id);
  if (!Array.isArray(id)) return undefined;
  const parts = id.map((part) => (typeof part === 'string' ? `'${part}'` : keyOf(part)));
  return parts.includes(undefined) ? undefined : `(${parts.join(', ')})`;
}

/**
 * The nodes that a bare list of edges names.
 * @param {Item[]} edges
 * @returns {Item[]}
 */
export function nodesAtEnds(edges) {
  /** @type {Map<string, Item>} */
  const nodes = new Map();
  for (const { path, fields } of edges) {
    for (const end of ['source', 'target']) {
      const node = isObject(fields[end]) ? fields[end] : { id: fields[end] };
      const key = keyOf(node.id ?? node.name);
      if (key === undefined) throw invalid(`${path}.${end}`, fields[end], 'text or a number');
      if (!nodes.has(key)) nodes.set(key, { path: `${path}.${end}`, fields: { ...node, id: key } });
      fields[end] = key;
    }
    checkCounts(nodes.size, edges.length);
  }
  return [...nodes.values()];
}
