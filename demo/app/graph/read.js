// Reads a user's graph in d3 node-link, graphology or Cytoscape form.

import { readJson } from './json.js';

/** @import { GraphData } from './graph.js' */

/**
 * A node or an edge of any form, with its fields on one level.
 * @typedef {{ path: string, fields: Record<string, any> }} Item
 */

const MAX_BYTES = 200e6;
const MAX_NODES = 500_000;
const MAX_LABEL_LENGTH = 1000;

/**
 * @param {string} path
 * @param {unknown} value
 * @param {string} expected
 */
function invalid(path, value, expected) {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'missing');
  const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return new Error(`${path} is ${shown}; expected ${expected}`);
}

/** @type {(value: unknown) => value is Record<string, any>} */
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** @type {(value: unknown) => value is string | number} */
const isScalar = (value) => typeof value === 'string' || typeof value === 'number';

/**
 * @param {string} name
 * @param {unknown} list
 * @returns {Item[]}
 */
function itemsOf(name, list) {
  if (!Array.isArray(list)) throw invalid(name, list, 'an array');
  return list.map((item, i) => {
    const path = `${name}[${i}]`;
    if (isScalar(item)) return { path, fields: { id: item } };
    if (Array.isArray(item)) return { path, fields: { source: item[0], target: item[1] } };
    if (!isObject(item)) throw invalid(path, item, 'an object');
    // graphology and Cytoscape nest the user's fields, which must not hide the item's own keys.
    const { attributes, data, position, ...own } = item;
    if (own.group === 'nodes' || own.group === 'edges') delete own.group;
    const nested = [attributes, data, position].filter(isObject);
    const id = own.id ?? own.key ?? data?.id;
    return { path, fields: { ...nested[0], ...nested[1], ...nested[2], ...own, id } };
  });
}

/**
 * @param {any} json
 * @returns {[nodes: Item[], edges: Item[]]}
 */
function findItems(json) {
  const [body, prefix] = json?.elements ? [json.elements, 'elements.'] : [json, ''];
  if (Array.isArray(body)) {
    const items = itemsOf('elements', body);
    /** @param {Item} item */
    const isEdge = ({ fields }) => 'source' in fields && 'target' in fields;
    return [items.filter((item) => !isEdge(item)), items.filter(isEdge)];
  }
  if (body?.nodes === undefined) {
    throw new Error(
      'it has no "nodes" or "elements"; expected a d3, graphology or Cytoscape graph',
    );
  }
  const edges = body.links ? 'links' : 'edges';
  return [itemsOf(`${prefix}nodes`, body.nodes), itemsOf(prefix + edges, body[edges] ?? [])];
}

/**
 * The first of these fields that holds some text.
 * @param {Item} item
 * @param {string[]} names
 */
const textOf = ({ fields }, names) =>
  names
    .map((name) => fields[name])
    .find(isScalar)
    ?.toString();

/**
 * Finds the node at an end of an edge: by id, or as older d3 files do, by name or by index.
 * @param {Item[]} nodes
 * @returns {(edge: Item, end: string) => number}
 */
function nodeFinder(nodes) {
  /** @type {Map<string, number>} */
  const indices = new Map();
  let hasNumericIds = false;
  for (const [index, node] of nodes.entries()) {
    const id = node.fields.id ?? undefined;
    const key = textOf(node, ['id', 'name', 'label']);
    if (id !== undefined && !isScalar(id)) throw invalid(`${node.path}.id`, id, 'text or a number');
    if (key === undefined) continue;
    const twin = nodes[indices.get(key) ?? -1];
    if (twin && id !== undefined)
      throw invalid(`${node.path}.id`, id, `an id unlike ${twin.path}'s`);
    if (!twin) indices.set(key, index);
    hasNumericIds ||= id !== undefined && /^-?[\d.]+$/.test(key);
  }
  return ({ path, fields }, end) => {
    const given = fields[end];
    const key = isObject(given) ? (given.id ?? given.index ?? given.name) : given;
    if (typeof key === 'number' && !hasNumericIds && nodes[key]) return key;
    const index = isScalar(key) ? indices.get(String(key)) : undefined;
    if (index === undefined) throw invalid(`${path}.${end}`, given, 'the id of a node');
    return index;
  };
}

/**
 * A coordinate of every node, or undefined if any lacks it.
 * @param {Item[]} nodes
 * @param {string} axis
 */
function coordinates(nodes, axis) {
  const values = nodes.map(({ path, fields }) => {
    const given = fields[axis] ?? '';
    if (given === '') return NaN;
    if (isScalar(given) && Number.isFinite(Number(given))) return Number(given);
    throw invalid(`${path}.${axis}`, given, 'a number');
  });
  return values.some(Number.isNaN) ? undefined : values;
}

/**
 * The saved layout, unless it is partial or puts everything at one point.
 * @param {Item[]} nodes
 */
function positionsOf(nodes) {
  const [x, y] = [coordinates(nodes, 'x'), coordinates(nodes, 'y')];
  return x && y && x.some((_, i) => x[i] !== x[0] || y[i] !== y[0]) ? { x, y } : {};
}

/** @param {Item[]} nodes */
function weightsOf(nodes) {
  const name = ['priority', 'size', 'score', 'value'].find((name) =>
    nodes.every(({ fields }) => Number.isFinite(fields[name])),
  );
  return name ? nodes.map(({ fields }) => fields[name]) : undefined;
}

/** @param {Item[]} nodes */
function groupsOf(nodes) {
  const keys = nodes.map((node) =>
    textOf(node, ['group', 'cluster', 'community', 'type', 'color']),
  );
  const indices = new Map([...new Set(keys)].map((key, index) => [key, index]));
  return keys.map((key) => indices.get(key) ?? 0);
}

/**
 * @param {Item} item
 * @param {string[]} names
 */
const labelOf = (item, names) => textOf(item, names)?.slice(0, MAX_LABEL_LENGTH);

/**
 * @param {Blob} file
 * @returns {Promise<GraphData>}
 * @throws an error whose message names the cause, and follows on from "Cannot open FILE: "
 */
export async function readGraph(file) {
  if (file.size > MAX_BYTES) throw new Error(`it is larger than ${MAX_BYTES / 1e6} MB`);
  const [nodes, edges] = findItems(readJson(new Uint8Array(await file.arrayBuffer())));
  if (nodes.length === 0) throw new Error('it has no nodes');
  if (nodes.length > MAX_NODES) {
    throw invalid('the number of nodes', nodes.length, `at most ${MAX_NODES}`);
  }
  const find = nodeFinder(nodes);
  const edgeLabels = edges.map((edge) => labelOf(edge, ['label', 'name', 'interaction']) ?? '');
  return {
    labels: nodes.map((node, i) => labelOf(node, ['label', 'name', 'title', 'id']) ?? String(i)),
    weights: weightsOf(nodes),
    groups: groupsOf(nodes),
    ...positionsOf(nodes),
    sources: edges.map((edge) => find(edge, 'source')),
    targets: edges.map((edge) => find(edge, 'target')),
    edgeLabels: edgeLabels.some(Boolean) ? edgeLabels : undefined,
  };
}
