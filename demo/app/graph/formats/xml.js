// GEXF and GraphML, through the browser's XML parser and graphology's readers.

import Graph from 'graphology';
import { parse as parseGexf } from 'graphology-gexf/browser/index.js';
import { parse as parseGraphml } from 'graphology-graphml/browser/index.js';
import { checkCounts, counted, invalid } from './items.js';
import { readLists } from './node-link.js';

/**
 * @param {Document | Element} parent
 * @param {string} name in any namespace
 */
const all = (parent, name) => Array.from(parent.getElementsByTagNameNS('*', name));

/** @type {(element: Element, name: string) => number} */
const numberAt = (element, name) => Number(element.getAttribute(name));

/**
 * Each format's reader, and the fields of an element that the reader misses.
 * @type {Record<string, { read: (xml: Document) => Graph, more: (element: Element) => object }>}
 */
const FORMATS = {
  gexf: {
    read: (xml) =>
      parseGexf(Graph, xml, { addMissingNodes: true, allowUndeclaredAttributes: true }),
    // The reader knows a position only by the prefix `viz`.
    more(element) {
      const [position] = all(element, 'position');
      return position ? { x: numberAt(position, 'x'), y: numberAt(position, 'y') } : {};
    },
  },
  graphml: {
    read(xml) {
      // The reader takes only keys for one of nodes, edges and the graph.
      for (const key of all(xml, 'key')) {
        const target = key.getAttribute('for') ?? 'all';
        for (const kind of target === 'all' ? ['node', 'edge'] : []) {
          const copy = /** @type {Element} */ (
            xml.documentElement.appendChild(key.cloneNode(true))
          );
          copy.setAttribute('for', kind);
        }
        if (!['node', 'edge', 'graph'].includes(target)) key.parentNode?.removeChild(key);
      }
      return parseGraphml(Graph, xml, { addMissingNodes: true });
    },
    // yEd keeps labels and boxes in elements of its own, under keys without a name.
    more(element) {
      const [box] = all(element, 'Geometry');
      const [label] = [...all(element, 'NodeLabel'), ...all(element, 'EdgeLabel')]
        .map((tag) => tag.textContent?.trim())
        .filter(Boolean);
      /** @type {(start: string, size: string) => number} */
      const middle = (start, size) => numberAt(box, start) + numberAt(box, size) / 2;
      const place = box && { x: middle('x', 'width'), y: middle('y', 'height') };
      return { null: undefined, ...place, ...(label && { label }) };
    },
  },
};

/** @param {string} text */
function parseXml(text) {
  const count = (/** @type {RegExp} */ tag) => text.match(tag)?.length ?? 0;
  checkCounts(count(/<node[\s/>]/g), count(/<edge[\s/>]/g));
  const xml = new DOMParser().parseFromString(text.trimStart(), 'application/xml');
  const [fault] = all(xml, 'parsererror');
  if (!fault) return xml;
  const cause = (all(fault, 'div')[0] ?? fault).textContent?.trim().split('\n')[0];
  throw new Error(`it is not valid XML: ${cause}`);
}

/**
 * Brings the graph into the form that the readers take whole. They would give a nested node's
 * fields to its parent, merge edges with equal ids, and copy the graph for each edge whose direction
 * differs from the default; the demo shows no direction.
 * @param {Document} xml
 * @param {string[]} notes
 */
function simplify(xml, notes) {
  const [graph] = all(xml, 'graph');
  if (!graph) throw new Error('it has no <graph>');
  for (const name of ['defaultedgetype', 'edgedefault']) graph.setAttribute(name, 'directed');
  for (const edge of all(xml, 'edge')) {
    for (const name of ['id', 'type', 'directed']) edge.removeAttribute(name);
  }
  const ids = new Set();
  for (const id of all(xml, 'node').map((node) => node.getAttribute('id'))) {
    if (id === null || ids.has(id)) throw invalid("a node's id", id ?? undefined, 'one of its own');
    ids.add(id);
  }
  const nested = new Set(
    all(xml, 'node').flatMap((node) => [...all(node, 'node'), ...all(node, 'edge')]),
  );
  for (const element of nested) graph.appendChild(element);
  if (nested.size > 0) notes.push('Nested graphs are shown flat.');
  const hyperedges = all(xml, 'hyperedge').length;
  if (hyperedges > 0) notes.push(`Left out ${counted(hyperedges, 'hyperedge')}.`);
  if (graph.getAttribute('mode') === 'dynamic') notes.push('All times are shown at once.');
}

/**
 * @param {string} text
 * @param {string[]} notes
 */
export function readXml(text, notes) {
  const xml = parseXml(text);
  simplify(xml, notes);
  const format =
    xml.documentElement.localName.toLowerCase() === 'gexf' ? FORMATS.gexf : FORMATS.graphml;
  const { nodes, edges } = readLists(format.read(xml).export(), notes);
  for (const [name, items] of Object.entries({ node: nodes, edge: edges })) {
    for (const [i, element] of all(xml, name).entries()) {
      Object.assign(items[i].fields, format.more(element));
    }
  }
  const added = nodes.length - all(xml, 'node').length;
  if (added > 0) notes.push(`Added ${counted(added, 'node')} that only edges name.`);
  // Gephi, NetworkX and igraph draw y upwards, and yEd downwards.
  return { nodes, edges, yUp: all(xml, 'Geometry').length === 0 };
}
