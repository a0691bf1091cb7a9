// Cytoscape's SIF: a line has a node alone, or a node, a relation and any number of targets.

import { asSeen, checkCounts, invalid, noteNearTwins } from './items.js';

/** @import { Item, Items } from './items.js' */

/**
 * @param {string} text
 * @param {string[]} notes
 * @returns {Items}
 */
export function readSif(text, notes) {
  // Names may hold spaces if the file has tabs.
  const delimiter = /\S *\t[\t ]*\S/.test(text) ? '\t' : /[\t ]/;
  /** @type {Map<string, Item>} */
  const nodes = new Map();
  /** @type {Item[]} */
  const edges = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [source, label, ...targets] = line.split(delimiter).map(asSeen).filter(Boolean);
    const path = `line ${index + 1}`;
    if (!source || /^#( |$)/.test(source)) continue;
    if (label && targets.length === 0) throw invalid(path, line, 'a node, a relation and a target');
    for (const id of [source, ...targets]) nodes.set(id, { path, fields: { id } });
    for (const target of targets) edges.push({ path, fields: { source, target, label } });
    checkCounts(nodes.size, edges.length);
  }
  noteNearTwins(nodes.keys(), notes);
  return { nodes: [...nodes.values()], edges };
}
