// Parses JSON, and tells its forms of a graph apart.

import { readGraphviz } from './graphviz.js';
import { checkCounts, invalid, isObject, keyOf } from './items.js';
import { edgesToNeighbours, pointsUp, readElements, readLists } from './node-link.js';
import { placeOf } from './text.js';

/** @import { Items } from './items.js' */

/** A string, to be skipped, or one of the numbers that Python writes though JSON has none such. */
const STRING_OR_NOT_FINITE = /"[^"\\]*(?:\\.[^"\\]*)*"|-?Infinity|NaN/g;

/** @param {string} text */
function parse(text) {
  const json = /NaN|Infinity/.test(text)
    ? text.replace(STRING_OR_NOT_FINITE, (match) => (match[0] === '"' ? match : 'null'))
    : text;
  try {
    return JSON.parse(json);
  } catch (error) {
    if (/^\s*\{.*\}\s*[\r\n]\s*\{/.test(text)) {
      throw new Error(
        'it seems to be JSON Lines; make it one array with: jq -s . FILE > graph.json',
      );
    }
    const cause = /** @type {Error} */ (error).message.replace(
      /(?: in JSON)? at position (\d+).*/,
      (_, offset) => ` at ${placeOf(json, Number(offset))}`,
    );
    throw new Error(`it is not valid JSON: ${cause}`);
  }
}

/**
 * Nested `children`, as NetworkX's `tree_data` and d3-hierarchy have. Names may repeat in a tree,
 * so the nodes go by their order.
 * @param {Record<string, any>} root
 * @returns {Items}
 */
function readTree(root) {
  const queue = [root];
  /** @type {Items} */
  const { nodes, edges } = { nodes: [], edges: [] };
  for (const [index, { children, id, ...fields }] of queue.entries()) {
    const path = `node ${keyOf(id ?? fields.name) ?? index}`;
    nodes.push({ path, fields: { name: keyOf(id), ...fields, id: index } });
    if (children === undefined || children === null) continue;
    if (!Array.isArray(children) || !children.every(isObject)) {
      throw invalid(`${path}.children`, children, 'an array of objects');
    }
    checkCounts(queue.length + children.length, 0);
    for (const child of children) {
      edges.push({ path, fields: { source: index, target: queue.push(child) - 1 } });
    }
  }
  return { nodes, edges, yUp: pointsUp(root) };
}

/**
 * Each node's neighbours under its id, as NetworkX's `to_dict_of_lists` and `to_dict_of_dicts` give.
 * @param {Record<string, any>} json
 * @returns {Items | undefined} undefined if it is some other object
 */
function readNeighbours(json) {
  const lists = Object.values(json);
  if (!lists.every((list) => Array.isArray(list) || isObject(list))) return undefined;
  const named = lists.flatMap((list) =>
    Array.isArray(list) ? list.map(keyOf) : Object.keys(list),
  );
  if (named.length === 0 || !named.every((id) => id !== undefined && Object.hasOwn(json, id))) {
    return undefined;
  }
  const nodes = Object.keys(json).map((id) => ({ path: JSON.stringify(id), fields: { id } }));
  return { nodes, edges: edgesToNeighbours(nodes, (i) => [nodes[i].path, lists[i]], false) };
}

/**
 * The "name" in a Cytoscape rule such as `{ selector: 'node', style: { label: 'data(name)' } }`.
 * @param {unknown} sheet
 * @param {string} selector
 */
function styledText(sheet, selector) {
  return (Array.isArray(sheet) ? sheet : [])
    .filter((rule) => rule?.selector === selector && typeof rule.style?.label === 'string')
    .flatMap((rule) => /^data\(([^)]*)/.exec(rule.style.label)?.[1] ?? [])
    .at(-1);
}

/**
 * @param {Record<string, any>} json
 * @param {string[]} notes
 * @returns {Items}
 */
function readForm(json, notes) {
  const wrapper = ['elements', 'graph'].find((name) => json[name]?.nodes ?? json[name]?.edges);
  if (wrapper && !json.nodes) return readLists(json[wrapper], notes, `${wrapper}.`);
  if (Array.isArray(json.elements ?? json)) return readElements(json.elements ?? json, notes);
  if ('_subgraph_cnt' in json) return readGraphviz(json);
  if (['nodes', 'links', 'edges'].some((name) => name in json)) return readLists(json, notes);
  if (Array.isArray(json.children)) return readTree(json);
  const items = readNeighbours(json);
  if (items) return items;
  const keys = Object.keys(json)
    .slice(0, 5)
    .map((key) => JSON.stringify(key.slice(0, 40)));
  const found = keys.length > 0 ? `, but ${keys.join(', ')}` : '';
  throw new Error(
    `it has no "nodes", "edges" or "elements"${found}; expected JSON such as ` +
      '{ "nodes": [{ "id": "a" }, { "id": "b" }], "links": [{ "source": "a", "target": "b" }] }',
  );
}

/**
 * @param {string} text
 * @param {string[]} notes
 * @returns {Items}
 */
export function readJson(text, notes) {
  const json = parse(text);
  const [nodeText, edgeText] = ['node', 'edge'].map((kind) => styledText(json.style, kind));
  return { ...readForm(json, notes), nodeText, edgeText };
}
