// What Graphviz writes for -Tjson and -Tjson0.

import { invalid, isObject } from './items.js';

/**
 * A label as plain text on one line, with the node's name in place of `\N`.
 * @param {unknown} label
 * @param {string} name
 */
function plainText(label, name) {
  if (typeof label !== 'string') return undefined;
  // An HTML-like label is saved without its outer brackets, so only its tags give it away.
  const text = /<\/\w+>|\/>/.test(label) ? label.replace(/<[^<>]*>/g, ' ') : label;
  /** @type {Record<string, string>} */
  const escapes = { N: name, n: ' ', l: ' ', r: ' ' };
  return text
    .replace(/\\(.)/g, (_, letter) => escapes[letter] ?? letter)
    .replace(/\s+/g, ' ')
    .trim();
}

/**
 * @param {Record<string, any>} json
 * @param {string} name
 * @returns {Record<string, any>[]}
 */
function listOf(json, name) {
  const list = json[name] ?? [];
  if (Array.isArray(list) && list.every(isObject)) return list;
  throw invalid(name, list, 'an array of objects');
}

/**
 * @param {Record<string, any>} json
 * @returns {import('./items.js').Items}
 */
export function readGraphviz(json) {
  // The subgraphs come first among the objects, and list their nodes by number.
  const [objects, first] = [listOf(json, 'objects'), Number(json._subgraph_cnt) || 0];
  const clusters = new Map();
  for (const { name, nodes } of objects.slice(0, first)) {
    if (!/^cluster/i.test(name) || !Array.isArray(nodes)) continue;
    for (const id of nodes) clusters.set(id, name);
  }
  const nodes = objects.slice(first).map(({ _gvid: id, name, label, ...rest }, i) => {
    const own = { id, name, label: plainText(label, name), group: clusters.get(id) ?? rest.group };
    return { path: `objects[${first + i}]`, fields: { ...rest, ...own } };
  });
  const edges = listOf(json, 'edges').map(({ tail, head, label, ...rest }, i) => ({
    path: `edges[${i}]`,
    fields: { ...rest, source: tail, target: head, label: plainText(label, '') },
  }));
  return { nodes, edges, yUp: true };
}
