// What the tests compare with the records of the releases.

import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { declutter } from '../cli/support.js';
import { GROUPS, scenesOf } from './groups.js';

/** A `Label` as released. Fields added since are no part of the hash. */
const LABEL_FIELDS = [
  ...['id', 'kind', 'index', 'text', 'lines', 'font', 'fontSize', 'lineHeight', 'x', 'y'],
  ...['width', 'height', 'opacity', 'anchor', 'priority', 'forced', 'overlapping'],
];

export const recorded = (name) => JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8'));

const labelRows = ({ labels }, version) =>
  labels.map(({ angle, leader, ...label }) => [
    ...LABEL_FIELDS.map((field) => label[field]),
    // An angle comes from each platform's own atan2, and may differ in its last bit.
    Math.round(angle * 1e9),
    leader && [leader.x1, leader.y1, leader.x2, leader.y2],
    ...(version === 2 ? [label.direction] : []),
  ]);

/** By command, the parts of its result that are hashed. */
const HASHED = {
  place: labelRows,
  spread: ({ positions, hidden }) => [Array.from(positions), Array.from(hidden)],
  resolve: ({ positions, strategy, overlaps, outside }) => [
    Object.entries(positions).map(([id, { x, y }]) => [id, x, y]),
    overlaps.map(({ a, b }) => [a, b]),
    outside,
    strategy,
  ],
};

/** @param {(command: string, scene: string) => object} solve gives the result of a scene in JSON */
export function hashOf(group, solve) {
  const { command = 'place', version } = GROUPS[group];
  const hash = createHash('sha256');
  for (const scene of scenesOf(group)) {
    hash.update(JSON.stringify(HASHED[command](solve(command, scene), version)));
  }
  return hash.digest('hex').slice(0, 16);
}

function place(Declutter, { nodes, edges = [], view, options, ...forced }) {
  const engine = new Declutter(options);
  engine.setNodes(nodes);
  engine.setEdges(edges);
  engine.setSelected(forced.selected ?? []);
  engine.setHighlighted(forced.highlighted ?? []);
  if (forced.selectedEdges) engine.setSelectedEdges(forced.selectedEdges);
  if (forced.highlightedEdges) engine.setHighlightedEdges(forced.highlightedEdges);
  return { labels: [...engine.place(view)] };
}

/** @param {object} entry the package's main one, after `init` */
export const solveInWasm = (entry) => (command, text) => {
  const scene = JSON.parse(text);
  if (command === 'place') return place(entry.Declutter, scene);
  if (command === 'spread') return entry.spread(scene.items, scene.options);
  return entry.resolveOverlaps(scene, scene.options);
};

export function solveInCommand(command, scene) {
  const { status, stdout, stderr } = declutter([command], scene);
  // A scene that `resolve` leaves unsolved has the status 3, and a whole result.
  assert.ok(status === 0 || (status === 3 && command === 'resolve'), stderr);
  return JSON.parse(stdout);
}

/** The exports of a module. A class adds its members and those it inherits, as `Class.member`. */
export function namesIn(module) {
  const names = new Set(Object.keys(module));
  for (const [name, value] of Object.entries(module)) {
    for (let level = value.prototype; level && level !== Object.prototype; ) {
      for (const member of Object.getOwnPropertyNames(level)) names.add(`${name}.${member}`);
      level = Object.getPrototypeOf(level);
    }
    names.delete(`${name}.constructor`);
  }
  return [...names].sort();
}
