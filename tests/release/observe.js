// What the tests compare with the records of version 0.1.0.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { outputOf } from '../support/process.js';
import { scenesOf } from './groups.js';

/** A `Label` as released. Fields added since are no part of the hash. */
const LABEL_FIELDS = [
  ...['id', 'kind', 'index', 'text', 'lines', 'font', 'fontSize', 'lineHeight', 'x', 'y'],
  ...['width', 'height', 'opacity', 'anchor', 'priority', 'forced', 'overlapping'],
];

export const recorded = (name) => JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8'));

/** @param {(scene: string) => object[]} place gives the labels of a scene in JSON */
export function hashOf(group, place) {
  const hash = createHash('sha256');
  for (const scene of scenesOf(group)) {
    const rows = place(scene).map(({ angle, leader, ...label }) => [
      ...LABEL_FIELDS.map((field) => label[field]),
      // An angle comes from each platform's own atan2, and may differ in its last bit.
      Math.round(angle * 1e9),
      leader && [leader.x1, leader.y1, leader.x2, leader.y2],
    ]);
    hash.update(JSON.stringify(rows));
  }
  return hash.digest('hex').slice(0, 16);
}

export const placeInWasm = (Declutter) => (scene) => {
  const { nodes, edges = [], selected = [], highlighted = [], view, options } = JSON.parse(scene);
  const engine = new Declutter(options);
  engine.setNodes(nodes);
  engine.setEdges(edges);
  engine.setSelected(selected);
  engine.setHighlighted(highlighted);
  return [...engine.place(view)];
};

export const placeInCommand = (binary) => (input) =>
  JSON.parse(outputOf('.', [binary, 'place'], { input, maxBuffer: 1 << 28 })).labels;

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
