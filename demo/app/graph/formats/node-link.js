// JSON that lists nodes and edges: d3's, NetworkX's, graphology's, Cytoscape's and vis-network's.

import {
  checkCounts,
  edgesFromParents,
  invalid,
  isObject,
  isScalar,
  keyOf,
  nodesAtEnds,
} from './items.js';

/** @import { Item, Items } from './items.js' */

/**
 * graphology and Cytoscape nest the user's fields, which must not hide the item's own keys.
 * @param {Record<string, any>} item
 * @returns {Record<string, any>}
 */
function flatten({ attributes, data, position, ...own }) {
  if (own.group === 'nodes' || own.group === 'edges') delete own.group;
  const nested = [attributes, data, position].filter(isObject);
  if (Array.isArray(position)) own.position = position;
  const id = own.id ?? own.key ?? data?.id;
  return { ...nested[0], ...nested[1], ...nested[2], ...own, id };
}

/** @param {any} item an id, `[id, fields]` or an object */
function nodeFields(item) {
  if (Array.isArray(item) && isObject(item[1])) return { ...item[1], id: item[0] };
  if (isScalar(item) || Array.isArray(item)) return { id: item };
  return isObject(item) ? flatten(item) : undefined;
}

/**
 * Whether y points up, as sigma and Gephi draw graphology's nodes, which have a `key` for an id, and
 * as NetworkX draws those with a `pos`. The command decides alike, in src/cli/import/import.c.
 * @param {any} node the first, as the file has it
 */
export function pointsUp(node) {
  const { id, x, fx, pos } = nodeFields(node) ?? {};
  if (isScalar(node?.key) && (node.id ?? null) === null) return true;
  return id !== undefined && (x ?? fx ?? '') === '' && Boolean(pos);
}

/** @param {any} item `[source, target]`, which its fields or a weight may follow, or an object */
function edgeFields(item) {
  if (Array.isArray(item)) {
    const [source, target, ...rest] = item;
    const more = rest.find(isObject) ?? {
      [typeof rest[0] === 'string' ? 'label' : 'weight']: rest[0],
    };
    return { ...more, source, target };
  }
  if (!isObject(item)) return undefined;
  const fields = flatten(item);
  if ('source' in fields && 'target' in fields) return fields;
  const { from, to, ...rest } = fields;
  return { ...rest, source: from ?? rest.source, target: to ?? rest.target };
}

/**
 * @param {string} name
 * @param {unknown} list an array, or an object of objects by their ids
 * @param {(item: unknown) => Record<string, any> | undefined} fieldsOf
 * @returns {Item[]}
 */
function itemsOf(name, list, fieldsOf) {
  const byId = isObject(list) && Object.values(list).every(isObject);
  const items = byId ? Object.entries(list).map(([id, item]) => ({ id, ...item })) : list;
  if (!Array.isArray(items)) throw invalid(name, list, 'an array');
  checkCounts(0, items.length);
  return items.map((item, i) => {
    const fields = fieldsOf(item);
    if (!fields) throw invalid(`${name}[${i}]`, item, 'an object');
    return { path: `${name}[${i}]`, fields };
  });
}

/**
 * The edges in a list of neighbours for each node. An undirected edge is listed at both ends.
 * @param {Item[]} nodes
 * @param {(index: number) => [path: string, neighbours: unknown]} listOf
 * @param {boolean} directed
 */
export function edgesToNeighbours(nodes, listOf, directed) {
  /** @type {Map<string, number>} how many edges, by their ends, are yet to be met from the far end */
  const unmatched = new Map();
  return nodes.flatMap(({ fields: { id: source } }, index) => {
    const [path, neighbours] = listOf(index);
    checkCounts(0, unmatched.size);
    return itemsOf(path, neighbours, nodeFields).flatMap((neighbour) => {
      const { id: target, ...fields } = neighbour.fields;
      const [out, back] = [
        `${keyOf(source)}\0${keyOf(target)}`,
        `${keyOf(target)}\0${keyOf(source)}`,
      ];
      const twins = directed || out === back ? 0 : (unmatched.get(back) ?? 0);
      if (twins > 0) unmatched.set(back, twins - 1);
      else unmatched.set(out, (unmatched.get(out) ?? 0) + 1);
      return twins > 0 ? [] : { path: neighbour.path, fields: { ...fields, source, target } };
    });
  });
}

/**
 * Makes up the nodes from the edges if the file lists none, or else the edges from the nodes' parents.
 * @param {Item[]} nodes
 * @param {Item[] | undefined} edges
 * @param {any} first the first node, as the file has it
 * @param {string[]} notes
 * @returns {Items}
 */
function completed(nodes, edges, first, notes) {
  if (nodes.length === 0) return { nodes: nodesAtEnds(edges ?? [], notes), edges: edges ?? [] };
  // In Cytoscape's `data`, a parent is a box around the node and not a neighbour.
  const implied = () => (isObject(first?.data) ? [] : edgesFromParents(nodes));
  return { nodes, edges: edges ?? implied(), yUp: pointsUp(first) };
}

/**
 * One array of nodes and edges, as Cytoscape has, or of either alone.
 * @param {unknown[]} list
 * @param {string[]} notes
 */
export function readElements(list, notes) {
  const items = itemsOf('elements', list, (item) => {
    const edge = edgeFields(item);
    return edge?.source !== undefined && edge.target !== undefined ? edge : nodeFields(item);
  });
  /** @param {Item} item */
  const isEdge = ({ fields }) => 'source' in fields && 'target' in fields;
  const nodes = items.filter((item) => !isEdge(item));
  // vis-network's example of saving a network lists each node's neighbours under this name.
  if (nodes.length > 0 && nodes.every(({ fields }) => Array.isArray(fields.connections))) {
    /** @type {(index: number) => [string, unknown]} */
    const listOf = (i) => [`${nodes[i].path}.connections`, nodes[i].fields.connections];
    return { nodes, edges: edgesToNeighbours(nodes, listOf, false) };
  }
  const edges = nodes.length < items.length ? items.filter(isEdge) : undefined;
  return completed(nodes, edges, list[items.indexOf(nodes[0])], notes);
}

/**
 * An object with `nodes`, and with `links`, `edges` or `adjacency`.
 * @param {Record<string, any>} body
 * @param {string[]} notes
 * @param {string} [prefix] of the paths in errors
 */
export function readLists(body, notes, prefix = '') {
  checkCounts(body.nodes?.length ?? 0, 0);
  const nodes = itemsOf(`${prefix}nodes`, body.nodes ?? [], nodeFields);
  const edges = ['links', 'edges'].flatMap((name) =>
    itemsOf(prefix + name, body[name] ?? [], edgeFields),
  );
  const others = Object.keys(body).filter(
    (name) => !['nodes', 'links', 'edges', 'adjacency'].includes(name) && isObject(body[name]?.[0]),
  );
  if (others.length > 0) {
    const hint = edges.length > 0 || body.adjacency ? '' : '; edges go under "links" or "edges"';
    notes.push(`The lists under "${others.join('", "')}" were not read${hint}.`);
  }
  const first = body.nodes?.[0] ?? nodes[0]?.fields;
  if (body.adjacency === undefined) {
    return completed(nodes, (body.links ?? body.edges) ? edges : undefined, first, notes);
  }
  if (body.adjacency?.length !== nodes.length) {
    throw invalid('adjacency', body.adjacency, 'a list of neighbours for each node');
  }
  const listed = edgesToNeighbours(
    nodes,
    (i) => [`adjacency[${i}]`, body.adjacency[i]],
    body.directed,
  );
  return completed(nodes, edges.concat(listed), first, notes);
}
