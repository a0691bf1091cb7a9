// Checks options, and fills in their defaults.

import { ANCHORS, FIELDS, OPTIONS } from '../generated/schema.js';
import * as check from '../runtime/check.js';
import { parseFont } from './font.js';

/** @import { Option } from './schema.js' */

/** @typedef {Record<string, any>} Settings checked values; a choice or an anchor is its number */

// As DCL_AUTO_BUDGET in labels.h.
const AUTO_BUDGET = -1;

/** @type {(path: string, value: unknown) => number} */
const length = (path, value) => check.number(path, check.number(path, value, 0), 0, 1e15);

/**
 * Anchors by their numbers, each once.
 * @param {string} path
 * @param {unknown} value
 * @param {readonly string[]} choices
 */
export function readAnchors(path, value, choices) {
  const names = check.list(path, value);
  if (names.length === 0) throw check.invalid(path, value, 'an anchor or more');
  const own = new Set(Array.from(names, (name, i) => check.choice(`${path}[${i}]`, name, choices)));
  if (own.size > ANCHORS.length) throw check.invalid(path, value, 'at most nine anchors');
  return [...own];
}

/** @type {(path: string, value: unknown, option: Option) => unknown} */
function readTyped(path, value, { type }) {
  if (typeof value === type) return value;
  throw check.invalid(path, value, `a ${type}`);
}

/** @type {Record<string, (path: string, value: any, option: Option) => unknown>} by type */
const READERS = {
  length: (path, value, option) =>
    value === Infinity && option.default === Infinity ? value : length(path, value),
  budget(path, value, option) {
    if (typeof value !== 'string') return READERS.length(path, value, option);
    if (value === 'auto') return AUTO_BUDGET;
    throw check.invalid(path, value, "a number ≥ 0, or 'auto'");
  },
  positive(path, value) {
    if (length(path, value) > 0) return value;
    throw check.invalid(path, value, 'a number > 0');
  },
  share: (path, value) => check.number(path, value, 0, 1),
  count: (path, value) => (value === Infinity ? value : Math.floor(check.number(path, value, 1))),
  // The host may work a cap out anew for each layout; one that C holds is a number.
  cap: (path, value, { member }) =>
    typeof value === 'function' && !member ? value : check.cap(path, value),
  switch: (path, value, option) =>
    typeof value === 'boolean' ? (value ? option.on : option.default) : length(path, value),
  flag: check.boolean,
  choice: (path, value, { choices = [] }) => check.choice(path, value, choices),
  anchors: (path, value, { choices = [] }) => readAnchors(path, value, choices),
  pair(path, value) {
    if (!Array.isArray(value)) return [length(path, value), value];
    if (value.length !== 2) throw check.invalid(path, value, 'a number or [x, y]');
    return value.map((side, i) => length(`${path}[${i}]`, side));
  },
  font: (path, value) => parseFont(path, value),
  string: readTyped,
  function: readTyped,
  boxes: (path, value) =>
    Array.from(check.list(path, value), (box, i) => check.box(`${path}[${i}]`, box)),
  accessors(path, value, { name }) {
    const other = name === 'accessors' ? 'edge' : 'node';
    const fields = FIELDS.filter(({ of }) => of !== other).map((field) => field.name);
    const accessors = { ...check.options(path, value, fields) };
    for (const [field, read] of Object.entries(accessors)) {
      if (read === undefined || typeof read === 'string' || typeof read === 'function') continue;
      throw check.invalid(`${path}.${field}`, read, "a field's name or a function");
    }
    return accessors;
  },
};

const BY_NAME = new Map(OPTIONS.map((option) => [option.name, option]));
const NAMES = [...BY_NAME.keys()];

/** @type {(option: Option, value: unknown) => unknown} */
const read = (option, value) => READERS[option.type](`options.${option.name}`, value, option);

/**
 * The options that were given, after a change. One given as undefined or null is dropped.
 * @param {Settings} given
 * @param {unknown} changes
 */
export function changeOptions(given, changes) {
  const changed = { ...given };
  for (const [name, value] of Object.entries(check.options('options', changes, NAMES))) {
    const option = /** @type {Option} */ (BY_NAME.get(name));
    if (value === undefined || value === null) delete changed[name];
    else changed[name] = read(option, value);
  }
  return changed;
}

/** @type {Settings[]} by placement */
const defaults = [];

/** @param {number} placement */
function defaultsOf(placement) {
  defaults[placement] ??= Object.fromEntries(
    OPTIONS.map((option) => {
      const value = placement ? (option.clear ?? option.default) : option.default;
      const isStored = value === undefined || value.ems || option.type === 'switch';
      return [option.name, isStored ? value : read(option, value)];
    }),
  );
  return defaults[placement];
}

/**
 * Every option's value: the one given, or else the placement's default.
 * @param {Settings} given
 * @returns {Settings}
 */
export function withDefaults(given) {
  const settings = { ...defaultsOf(given.placement ?? 0), ...given };
  for (const { name, default: initial } of OPTIONS) {
    if (initial?.ems && settings[name].ems) settings[name] = initial.ems * settings.font.size;
  }
  return settings;
}

/**
 * Whether two checked values of a text option mean the same.
 * @param {any} a
 * @param {any} b
 */
export const isSameOption = (a, b) =>
  a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));
