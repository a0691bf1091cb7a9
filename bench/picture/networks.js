// Real graphs with real names, from vega-datasets and force-graph's examples.

import { readFileSync } from 'node:fs';
import { vegaDataset } from '../../tests/support/data.js';

/** @typedef {{ names: string[], links: [source: number, target: number][] }} Network */

/**
 * The graph of the nodes that these links join.
 * @param {unknown[][]} pairs the keys of each link's ends
 * @param {(key: any) => unknown} [nameOf]
 * @returns {Network}
 */
function linked(pairs, nameOf = (key) => key) {
  const keys = [...new Set(pairs.flat())];
  const indices = new Map(keys.map((key, index) => [key, index]));
  return {
    names: keys.map((key) => String(nameOf(key))),
    links: pairs.map(([a, b]) => [Number(indices.get(a)), Number(indices.get(b))]),
  };
}

/**
 * @param {Record<string, any>[]} nodes
 * @param {Record<string, any>[]} links
 * @param {string} key the field of a node that the links refer to
 * @param {(node: any) => unknown} nameOf
 */
function nodeLink(nodes, links, key, nameOf) {
  const names = new Map(nodes.map((node) => [node[key], nameOf(node)]));
  const pairs = links.map((link) => (Array.isArray(link) ? link : [link.source, link.target]));
  const stray = pairs.findIndex(([source, target]) => !names.has(source) || !names.has(target));
  if (stray >= 0) throw new Error(`Edge ${stray} has an end that is no node's ${key}.`);
  return linked(pairs, (id) => names.get(id));
}

/** @type {(name: string) => any} */
const json = (name) => JSON.parse(vegaDataset(name));

/** @param {string} name */
const csv = (name) =>
  vegaDataset(name)
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(','));

/** @type {Record<string, () => Network>} */
export const NETWORKS = {
  miserables() {
    const { nodes, links } = json('miserables.json');
    return nodeLink(nodes, links, 'index', (node) => node.name);
  },
  /** The classes of the Flare library and their imports. */
  flare: () => nodeLink(json('flare.json'), json('flare-dependencies.json'), 'id', (n) => n.name),
  /** Cities of the United States and the flights between their airports. */
  airports() {
    const cities = new Map(csv('airports.csv').map((row) => [row[0], row.at(-5)]));
    const routes = csv('flights-airport.csv').map(([from, to]) => [from, to].sort().join());
    const pairs = [...new Set(routes)].map((route) => route.split(','));
    return linked(pairs, (code) => cities.get(code)?.replaceAll('"', ''));
  },
  /** Examples on bl.ocks.org that cite each other, with their titles cut to 30 characters. */
  blocks() {
    const file = '../../node_modules/force-graph/example/datasets/blocks.json';
    const { nodes, links } = JSON.parse(readFileSync(new URL(file, import.meta.url), 'utf8'));
    return nodeLink(nodes, links, 'id', (node) => (node.description || node.id).slice(0, 30));
  },
  /** Films linked to their directors and distributors. */
  films() {
    /** @type {Record<string, unknown>[]} */
    const films = json('movies.json');
    return linked(
      films
        .filter(({ Title }) => Title)
        .flatMap((film) =>
          [film.Director, film.Distributor]
            .filter(Boolean)
            .map((name) => [String(film.Title), name]),
        ),
    );
  },
};

/**
 * One of `NETWORKS`, or a file of graphology's JSON, whose edges may also be pairs of keys.
 * @param {string} name
 */
export function loadNetwork(name) {
  if (Object.hasOwn(NETWORKS, name)) return NETWORKS[name]();
  if (!name.endsWith('.json')) {
    throw new Error(
      `There is no graph "${name}"; choose from ${Object.keys(NETWORKS)}, or a file.`,
    );
  }
  const { nodes, edges } = JSON.parse(readFileSync(name, 'utf8'));
  return nodeLink(nodes, edges, 'key', (node) => node.attributes?.label ?? node.label ?? node.key);
}
