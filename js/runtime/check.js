// Checks of user input. Every error names the field, gives the value and says what was expected.

import { DCL_MAX_ITEMS } from '../generated/abi.js';

/** @param {unknown} value */
export function describe(value) {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  }
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/**
 * The error to throw for a bad value: a RangeError for a number, else a TypeError.
 * @param {string} field
 * @param {unknown} value
 * @param {string} expected
 */
export function invalid(field, value, expected) {
  const Kind = typeof value === 'number' ? RangeError : TypeError;
  return new Kind(`${field} is ${describe(value)}; expected ${expected}`);
}

/**
 * Whether a value is a finite number of at least `min`. A loop over many values tests with this,
 * and spells out the field's name for `number` only on failure.
 * @param {unknown} value
 * @returns {value is number}
 */
export const isNumber = (value, min = -Infinity) =>
  Number.isFinite(value) && /** @type {number} */ (value) >= min;

/**
 * Whether a value is a typed array of numbers, from this realm or another.
 * @param {any} value
 * @returns {value is Float64Array}
 */
export const isNumberArray = (value) =>
  ArrayBuffer.isView(value) && 'length' in value && typeof Object(value)[0] !== 'bigint';

/**
 * What an error says is expected of a finite number within bounds.
 * @param {number} min
 * @param {number} max
 */
export function numberFrom(min, max) {
  if (max < Infinity) return `a number from ${min} to ${max}`;
  return min > -Infinity ? `a number ≥ ${min}` : 'a finite number';
}

/**
 * A finite number within bounds.
 * @param {string} field
 * @param {unknown} value
 */
export function number(field, value, min = -Infinity, max = Infinity) {
  if (isNumber(value, min) && value <= max) return value;
  throw invalid(field, value, numberFrom(min, max));
}

/**
 * A cap on a count, as C takes it: rounded down, with Infinity as the largest count.
 * @param {string} field
 * @param {unknown} value
 */
export const cap = (field, value) =>
  Math.floor(Math.min(value === Infinity ? value : number(field, value, 0), 0xffffffff));

/**
 * @param {string} field
 * @param {unknown} value
 */
export function boolean(field, value) {
  if (typeof value === 'boolean') return value;
  throw invalid(field, value, 'true or false');
}

/**
 * The position of a value among the names allowed, which is its number in the matching C enum.
 * @param {string} field
 * @param {unknown} value
 * @param {readonly unknown[]} names
 */
export function choice(field, value, names) {
  const index = names.indexOf(value);
  if (index < 0) throw invalid(field, value, `one of ${names.map(describe).join(', ')}`);
  return index;
}

/**
 * @param {string} field
 * @param {unknown} value
 * @returns {Record<string, any>}
 */
export function object(field, value) {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value;
  throw invalid(field, value, 'an object');
}

/**
 * An options object with no unknown key.
 * @param {string} field
 * @param {unknown} value
 * @param {readonly string[]} keys
 */
export function options(field, value, keys) {
  const given = object(field, value);
  for (const key of Object.keys(given)) {
    if (keys.includes(key)) continue;
    throw new TypeError(`${field}.${key} is not an option; expected one of ${keys.join(', ')}`);
  }
  return given;
}

/**
 * An array or typed array within the limit on length.
 * @param {string} field
 * @param {unknown} value
 * @returns {ArrayLike<any>}
 */
export function list(field, value, most = DCL_MAX_ITEMS) {
  const items = /** @type {ArrayLike<unknown>} */ (value);
  if (!(Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value))) {
    throw invalid(field, value, 'an array');
  }
  if (items.length > most) throw invalid(`${field}.length`, items.length, `at most ${most}`);
  return items;
}

/**
 * The members of an array, a set or any other iterable but a string.
 * @param {string} field
 * @param {any} value
 * @param {string} members what they should be
 * @returns {any[]}
 */
export function iterable(field, value, members) {
  if (typeof value === 'object' && value?.[Symbol.iterator]) return [...value];
  throw invalid(field, value, `an array or a set of ${members}`);
}

/**
 * A box with finite edges and no negative size.
 * @param {string} field
 * @param {unknown} value
 */
export function box(field, value) {
  const { x, y, width, height } = object(field, value);
  number(`${field}.x`, x);
  number(`${field}.y`, y);
  number(`${field}.x + width`, x + number(`${field}.width`, width, 0));
  number(`${field}.y + height`, y + number(`${field}.height`, height, 0));
  return /** @type {{ x: number, y: number, width: number, height: number }} */ ({
    x,
    y,
    width,
    height,
  });
}
