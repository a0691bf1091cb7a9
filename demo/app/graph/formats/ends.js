// Finds the nodes at the ends of edges. Ends are ids in most files, but indices in older d3 ones, and
// names where nodes have no ids. As in the command, a file is taken to use whichever finds the most.

import { counted, invalid, isObject, keyOf, NAME, quoted, textOf } from './items.js';

/** @import { Item } from './items.js' */

/**
 * The ways to read an end, each of which gives a node's index or -1.
 * @param {Item[]} nodes
 * @returns {Record<string, (end: any) => number>}
 */
function findersOf(nodes) {
  /** @type {Map<string | undefined, number>[]} */
  const [ids, names] = [new Map(), new Map()];
  for (const [index, { path, fields }] of nodes.entries()) {
    const id = keyOf(fields.id);
    if (id !== undefined) {
      const twin = nodes[ids.get(id) ?? -1];
      if (twin) throw invalid(`${path}.id`, fields.id, `an id unlike ${twin.path}'s`);
      ids.set(id, index);
    } else if ((fields.id ?? null) !== null) {
      throw invalid(`${path}.id`, fields.id, 'text or a number');
    }
    for (const field of NAME) {
      const name = textOf(fields[field]);
      if (name !== undefined && !names.has(name)) names.set(name, index);
    }
  }
  // d3-force puts the whole node in place of an end.
  return {
    ids: (end) => ids.get(keyOf(isObject(end) ? (end.id ?? end.key) : end)) ?? -1,
    indices(end) {
      const index = isObject(end) ? end.index : end;
      return typeof index === 'number' && nodes[index] ? index : -1;
    },
    names: (end) => names.get(keyOf(isObject(end) ? (end.label ?? end.name) : end)) ?? -1,
  };
}

/**
 * The edges that have a node at each end, and the indices of those nodes.
 * @param {Item[]} nodes
 * @param {Item[]} edges
 * @param {string[]} notes
 */
export function linksOf(nodes, edges, notes) {
  /** @param {number} i */
  const pathOf = (i) => `${edges[i >> 1].path}.${i % 2 ? 'target' : 'source'}`;
  const ends = edges.flatMap(({ fields }) => [fields.source, fields.target]);
  const bad = ends.findIndex((end) => !isObject(end) && keyOf(end) === undefined);
  if (bad >= 0) throw invalid(pathOf(bad), ends[bad], 'the id of a node');

  const readings = [];
  for (const [by, find] of Object.entries(findersOf(nodes))) {
    const found = ends.map(find);
    const count = found.reduce((sum, index) => sum + Number(index >= 0), 0);
    readings.push({ by, found, count });
    if (count === ends.length) break;
  }
  const { by, found } = readings.reduce((best, next) => (next.count > best.count ? next : best));
  if (by !== 'ids' && readings[0].count > 0) {
    notes.push(`The edges' ends were taken as ${by}, which find more nodes than ids do.`);
  }
  const kept = [...edges.keys()].filter((i) => found[2 * i] >= 0 && found[2 * i + 1] >= 0);
  const lost = found.indexOf(-1);
  if (lost >= 0) {
    const first = `${pathOf(lost)} is ${quoted(ends[lost])}`;
    notes.push(
      `Left out ${counted(edges.length - kept.length, 'edge')}: ${first}, which names no node.`,
    );
  }
  return {
    edges: kept.map((i) => edges[i]),
    sources: kept.map((i) => found[2 * i]),
    targets: kept.map((i) => found[2 * i + 1]),
  };
}
