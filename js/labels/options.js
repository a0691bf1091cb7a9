// Checks options and turns them into what C and the typesetter take.

import * as check from '../runtime/check.js';
import { parseFont } from './font.js';
import { EDGE_FIELDS, NODE_FIELDS } from './items.js';

/** @import { Anchor, DeclutterOptions } from './types.js' */

/** @type {readonly Anchor[]} in the order of dcl_anchor */
export const ANCHORS = [
  'bottom',
  'top',
  'center',
  'right',
  'left',
  'top-right',
  'top-left',
  'bottom-right',
  'bottom-left',
];

/** @typedef {(field: string, value: any) => any} Reader */

/** @type {Reader} */
const size = (field, value) => check.number(field, check.number(field, value, 0), 0, 1e15);

/** @type {Reader} */
const positive = (field, value) => {
  if (size(field, value) > 0) return value;
  throw check.invalid(field, value, 'a number > 0');
};

/** @type {(on: number, off: number) => Reader} */
const switchable = (on, off) => (field, value) =>
  value === true ? on : value === false ? off : size(field, value);

/** @type {(...names: string[]) => Reader} */
const oneOf =
  (...names) =>
  (field, value) =>
    check.choice(field, value, names);

/** @type {(names: readonly string[]) => Reader} */
const anchors = (names) => (field, value) => {
  if (check.list(field, value).length === 0) throw check.invalid(field, value, 'an anchor or more');
  return [...new Set(Array.from(value, (name, i) => check.choice(`${field}[${i}]`, name, names)))];
};

/** @type {(type: string) => Reader} */
const typed = (type) => (field, value) => {
  if (typeof value === type) return value;
  throw check.invalid(field, value, `a ${type}`);
};

/** @type {(fields: readonly string[]) => Reader} */
const accessors = (fields) => (field, value) => {
  for (const [name, read] of Object.entries(check.options(field, value, fields))) {
    if (read === undefined || typeof read === 'string' || typeof read === 'function') continue;
    throw check.invalid(`${field}.${name}`, read, "a field's name or a function");
  }
  return { ...value };
};

/** @type {Record<keyof DeclutterOptions, Reader>} */
const READERS = {
  font: parseFont,
  edgeFont: parseFont,
  measure: typed('function'),
  padding(field, value) {
    if (!Array.isArray(value)) return [size(field, value), value];
    if (value.length !== 2) throw check.invalid(field, value, 'a number or [x, y]');
    return value.map((side, i) => size(`${field}[${i}]`, side));
  },
  maxWidth: (field, value) => (value === Infinity ? value : size(field, value)),
  maxLines: (field, value) =>
    value === Infinity ? value : Math.floor(check.number(field, value, 1)),
  lineHeight: size,
  ellipsis: typed('string'),
  margin: size,
  offset: size,
  anchors: anchors(ANCHORS),
  edgeAnchors: anchors(ANCHORS.slice(0, 3)),
  edgeOrientation: oneOf('horizontal', 'along'),
  radiusUnits: oneOf('world', 'pixels'),
  keepInView: check.boolean,
  degreeWeight: size,
  degreeCap: positive,
  centerWeight: size,
  quality: oneOf('fast', 'best'),
  nudge: size,
  leaders: switchable(60, 0),
  forcedLeaders: check.boolean,
  avoidNodes: switchable(0, Infinity),
  obstacles: (field, value) =>
    Array.from(check.list(field, value), (box, i) => check.box(`${field}[${i}]`, box)),
  maxLabels: (field, value) => (typeof value === 'function' ? value : check.cap(field, value)),
  maxLabelsPerFrame: check.cap,
  interval: size,
  hideWhileZooming: switchable(300, 0),
  fadeMs: size,
  stickiness: (field, value) => check.number(field, value, 0, 1),
  accessors: accessors(NODE_FIELDS),
  edgeAccessors: accessors(EDGE_FIELDS),
};

/** @typedef {Partial<Record<keyof DeclutterOptions, any>>} Settings checked; absent is the default */

/**
 * The settings after a change. An option given as undefined or null returns to its default.
 * @param {Settings} settings
 * @param {unknown} changes
 * @returns {Settings}
 */
export function changeSettings(settings, changes) {
  const given = Object.entries(check.options('options', changes, Object.keys(READERS)));
  const read = given.map(([name, value]) => [
    name,
    value === undefined || value === null
      ? undefined
      : READERS[/** @type {keyof DeclutterOptions} */ (name)](`options.${name}`, value),
  ]);
  return { ...settings, ...Object.fromEntries(read) };
}

/**
 * The scalar fields of dcl_options that follow from the settings alone.
 * @param {Settings} settings
 */
export const coreOptions = (settings) => ({
  margin: settings.margin,
  anchor_count: settings.anchors?.length,
  edge_anchor_count: settings.edgeAnchors?.length,
  degree_weight: settings.degreeWeight,
  degree_cap: settings.degreeCap,
  center_weight: settings.centerWeight,
  quality: settings.quality,
  nudge: settings.nudge,
  leader_length: settings.leaders,
  avoid_radius: settings.avoidNodes,
  forced_leaders: settings.forcedLeaders,
  keep_in_view: settings.keepInView,
  radius_in_pixels: settings.radiusUnits,
  turn_edge_labels: settings.edgeOrientation,
  interval: settings.interval,
  fade_ms: settings.fadeMs,
  zoom_hide_ms: settings.hideWhileZooming,
  stickiness: settings.stickiness,
  max_labels_per_frame: settings.maxLabelsPerFrame,
});
