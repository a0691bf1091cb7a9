// What the readers of all formats give, and what they share.

/**
 * A node or an edge of any format, with its fields on one level.
 * @typedef {{ path: string, fields: Record<string, any> }} Item
 */

/**
 * @typedef {object} Items
 * @property {Item[]} nodes
 * @property {Item[]} edges
 * @property {boolean} [yUp] whether the file's maker draws a larger y higher
 * @property {string} [nodeText] the field that the file says to show for a node
 * @property {string} [edgeText]
 */

const MAX_NODES = 500_000;
const MAX_EDGES = 5_000_000;

/**
 * A value as a message shows it.
 * @param {unknown} value
 */
export function quoted(value) {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'missing');
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

/** @type {(path: string, value: unknown, expected: string) => Error} */
export const invalid = (path, value, expected) =>
  new Error(`${path} is ${quoted(value)}; expected ${expected}`);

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
 * A value as text, unless it is blank. Cytoscape saves some names as lists.
 * @param {unknown} value
 * @returns {string | undefined}
 */
export function textOf(value) {
  if (Array.isArray(value) && value.every(isScalar)) return textOf(value.join(', '));
  return isScalar(value) && String(value).trim() !== '' ? String(value) : undefined;
}

/** The fields that may hold a node's name, the first choice first. */
export const NAME = ['label', 'Label', 'name', 'Name', 'title'];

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
 * A name without the differences that cannot be seen: kinds of space, and ways to encode an accent.
 * @param {string} name
 */
export const asSeen = (name) =>
  name
    .normalize()
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim();

/**
 * Tells of two names that may be one, typed in two ways.
 * @param {Iterable<string>} names
 * @param {string[]} notes
 */
export function noteNearTwins(names, notes) {
  const seen = new Map();
  for (const name of names) {
    const text = name.normalize('NFKC').toLowerCase().replace(/\.$/, '');
    // A number may be written as 1, 1.0 or 1E+00.
    const key = /^\d+(\.0+|[.\d]*e\+\d+)$/.test(text) ? String(Number(text)) : text;
    if (seen.has(key)) {
      notes.push(`Names such as ${quoted(seen.get(key))} and ${quoted(name)} are separate nodes.`);
      return;
    }
    seen.set(key, name);
  }
}

/**
 * The nodes that a bare list of edges names. Names that look the same are one node.
 * @param {Item[]} edges
 * @param {string[]} notes
 * @returns {Item[]}
 */
export function nodesAtEnds(edges, notes) {
  /** @type {Map<string, Item>} */
  const nodes = new Map();
  /** @type {Map<string, string>} the node's id for each spelling */
  const ids = new Map();
  const twins = [];
  for (const { path, fields } of edges) {
    for (const end of ['source', 'target']) {
      const node = isObject(fields[end]) ? fields[end] : { id: fields[end] };
      const key = keyOf(node.id ?? node.name);
      if (key === undefined) throw invalid(`${path}.${end}`, fields[end], 'text or a number');
      if (!ids.has(key)) {
        const id = asSeen(key);
        ids.set(key, id);
        if (nodes.has(id)) twins.push(`${quoted(id)} in ${path}`);
        else nodes.set(id, { path: `${path}.${end}`, fields: { ...node, id } });
      }
      fields[end] = ids.get(key);
    }
    checkCounts(nodes.size, edges.length);
  }
  if (twins.length > 0) {
    const names = counted(twins.length, 'name');
    notes.push(`Merged ${names} with another that looks the same, the first being ${twins[0]}.`);
  }
  noteNearTwins(nodes.keys(), notes);
  return [...nodes.values()];
}

/** The fields in which a node may name its parent. */
export const PARENT = ['parent', 'parentId', 'parent_id'];

/**
 * An edge to each node from its parent, as in the lists that d3.stratify takes.
 * @param {Item[]} nodes
 * @returns {Item[]}
 */
export const edgesFromParents = (nodes) =>
  nodes.flatMap(({ path, fields }) => {
    const source = PARENT.map((name) => fields[name]).find((id) => (id ?? '') !== '');
    if (keyOf(source) === undefined) return [];
    for (const name of PARENT) delete fields[name];
    return { path, fields: { source, target: fields.id ?? fields.name ?? fields.label } };
  });
