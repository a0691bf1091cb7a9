// The sample graphs, made from public data when the page is built. Each export becomes a JSON file.

import Flatbush from 'flatbush';
import { cities, vegaDataset } from '../tests/support/data.js';

export { languages } from './languages.js';

/** @import { GraphData } from './app/graph/graph.js' */

/** @returns {GraphData} */
export function miserables() {
  /** @type {{ nodes: { name: string, group: number }[], links: Record<string, number>[] }} */
  const { nodes, links } = JSON.parse(vegaDataset('miserables.json'));
  return {
    labels: nodes.map(({ name }) => name),
    groups: nodes.map(({ group }) => group),
    sources: links.map(({ source }) => source),
    targets: links.map(({ target }) => target),
    edgeLabels: links.map(({ value }) => `${value} ${value === 1 ? 'chapter' : 'chapters'}`),
  };
}

const UPPER_BYTES = Uint8Array.from({ length: 128 }, (_, i) => 128 + i);
const [MAC, WINDOWS] = ['macintosh', 'windows-1252'].map((name) =>
  new TextDecoder(name).decode(UPPER_BYTES),
);

/**
 * movies.json holds Windows text that was once read as Mac text: "LÈon" for "Léon".
 * @param {string | number} text
 */
const mendAccents = (text) =>
  String(text).replace(/[^ -~]/g, (letter) => WINDOWS[MAC.indexOf(letter)] ?? letter);

/**
 * Films, each linked to its director and its distributor, and weighted by their IMDb votes.
 * @returns {GraphData}
 */
export function films() {
  /** @type {{ label: string, group: number, weight: number, detail?: string }[]} */
  const nodes = [];
  /** @type {{ source: number, target: number, label: string }[]} */
  const edges = [];
  const roles = [
    { field: 'Director', group: 1, label: 'directed', share: 0.4, known: new Map() },
    { field: 'Distributor', group: 2, label: 'distributed', share: 0.2, known: new Map() },
  ];
  for (const film of JSON.parse(vegaDataset('movies.json'))) {
    if (!film.Title || !(film.Director || film.Distributor)) continue;
    const weight = film['IMDB Votes'] ?? 0;
    // Some years of the last century are given a century late.
    const year = Number(film['Release Date'].slice(-4));
    const detail = String(year > 2014 ? year - 100 : year);
    const target = nodes.push({ label: mendAccents(film.Title), group: 0, weight, detail }) - 1;
    for (const { field, group, label, share, known } of roles) {
      const name = film[field];
      if (!name) continue;
      if (!known.has(name)) {
        known.set(name, nodes.push({ label: mendAccents(name), group, weight: 0 }) - 1);
      }
      nodes[known.get(name)].weight += Math.round(share * weight);
      edges.push({ source: known.get(name), target, label });
    }
  }
  return {
    labels: nodes.map(({ label }) => label),
    details: nodes.map(({ detail }) => detail ?? ''),
    weights: nodes.map(({ weight }) => weight),
    groups: nodes.map(({ group }) => group),
    groupNames: ['Film', 'Director', 'Distributor'],
    sources: edges.map(({ source }) => source),
    targets: edges.map(({ target }) => target),
    edgeLabels: edges.map(({ label }) => label),
  };
}

/**
 * The classes of the Flare toolkit as a radial tree: its leaves lie on a circle, and each label
 * points away from the root.
 * @returns {GraphData}
 */
export function tree() {
  /** @type {{ id: number, name: string, parent?: number }[]} each comes before its children */
  const nodes = JSON.parse(vegaDataset('flare.json'));
  const parents = nodes.map(({ parent }) => nodes.findIndex(({ id }) => id === parent));
  /** @type {number[][]} for each node, the places around the circle of the leaves under it */
  const places = nodes.map(() => []);
  const [heights, groups] = [nodes.map(() => 0), nodes.map(() => 0)];
  const leaves = [...nodes.keys()].filter((i) => !parents.includes(i));
  for (const [place, leaf] of leaves.entries()) {
    for (let i = leaf, height = 0; i >= 0; i = parents[i], height++) {
      places[i].push(place);
      heights[i] = Math.max(heights[i], height);
    }
  }
  const targets = [...nodes.keys()].slice(1);
  for (const i of targets) groups[i] = parents[i] ? groups[parents[i]] : Math.max(...groups) + 1;
  const angles = places.map((own) => (Math.PI * (own[0] + own[own.length - 1])) / leaves.length);
  const radii = heights.map((height) => 1 - height / heights[0]);
  return {
    labels: nodes.map(({ name }) => name),
    weights: places.map(({ length }) => length),
    groups,
    x: angles.map((angle, i) => radii[i] * Math.cos(angle)),
    y: angles.map((angle, i) => radii[i] * Math.sin(angle)),
    angles: angles.map((angle, i) => (heights[i] > 0 ? null : angle)),
    sources: parents.slice(1),
    targets,
  };
}

/**
 * The largest cities, each linked to the nearest larger one on the map.
 * @param {number} count
 * @returns {GraphData}
 */
function cityTree(count) {
  const places = cities()
    .sort((a, b) => b.population - a.population)
    .slice(0, count);
  const index = new Flatbush(count);
  for (const { x, y } of places) index.add(x, y);
  index.finish();
  const sources = Array.from({ length: count - 1 }, (_, i) => i + 1);
  const targets = sources.map(
    (i) => index.neighbors(places[i].x, places[i].y, 1, Infinity, (other) => other < i)[0],
  );
  // Each of the largest cities starts a group, which takes in the branches that hang from it.
  const groups = [0];
  for (const i of sources) groups[i] = i < 60 ? i : groups[targets[i - 1]];
  return {
    labels: places.map(({ name }) => name),
    details: places.map(({ population }) => `pop. ${population.toLocaleString('en')}`),
    weights: places.map(({ population }) => population),
    groups,
    x: places.map(({ x }) => Number(x.toFixed(2))),
    y: places.map(({ y }) => Number(y.toFixed(2))),
    sources,
    targets,
  };
}

export const cities10k = () => cityTree(10_000);
export const cities100k = () => cityTree(100_000);
