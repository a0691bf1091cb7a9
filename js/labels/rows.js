// Reads nodes or edges into checked columns. Nothing here touches the engine, so bad input cannot
// harm what is already loaded.

import * as abi from '../generated/abi.js';
import { ANCHORS } from '../generated/schema.js';
import * as check from '../runtime/check.js';
import { parseFont } from './font.js';
import { readAnchors } from './options.js';
import { FIELDS_OF } from './source.js';

/** @import { Field } from './schema.js' */
/** @import { Source } from './source.js' */
/** @import { Id } from './types.js' */

/** @typedef {Float64Array} Numbers or any other typed array of numbers */

/**
 * What JavaScript keeps of each item's text.
 * @typedef {object} Wording
 * @property {(string | string[] | undefined)[]} [label]
 * @property {(number | undefined)[]} [fontSize] NaN is absent too
 * @property {(string | undefined)[]} [font]
 */

/**
 * @typedef {object} Rows
 * @property {number} count
 * @property {Record<string, Numbers>} numbers by member of dcl_columns
 * @property {Record<string, ArrayBufferView>} packed likewise, already in the form that C takes
 * @property {number[]} points that the paths refer to
 * @property {Record<string, number>[]} texts as dcl_text, for the labels that are lists
 * @property {Wording} wording
 * @property {number} smallestFont of the items' own sizes
 */

export const MAX_TEXT_LENGTH = 10000;

/**
 * The error for a value that is not a number in the field's range.
 * @param {Field} field
 * @param {string} path
 * @param {unknown} value
 */
function refuse({ range }, path, value) {
  if (!range) return check.invalid(path, value, 'a number');
  const [least, most] = range.map((limit) => (Math.abs(limit) < 1e300 ? limit : limit * Infinity));
  return check.invalid(path, value, check.numberFrom(least, most));
}

/**
 * A column of valid numbers, unless no item has one. A typed array is checked, but not copied.
 * @param {Source} source
 * @param {Field} field
 * @returns {Numbers | undefined}
 */
function readNumbers(source, field) {
  const [list, read] = source.open(field.name) ?? [];
  if (!list || !read) return undefined;
  const { range, absent = NaN } = field;
  const [least, most] = range ?? [-Infinity, Infinity];
  const { length } = list;
  if (check.isNumberArray(list)) {
    for (let i = 0; range && i < length; i++) {
      if (!(list[i] >= least && list[i] <= most))
        throw refuse(field, source.path(field.name, i), list[i]);
    }
    return list;
  }
  let numbers;
  for (let i = 0; i < length; i++) {
    const value = read(list[i], i);
    if (value === undefined || value === null) continue;
    if (typeof value !== 'number' || (range && !(value >= least && value <= most))) {
      throw refuse(field, source.path(field.name, i), value);
    }
    numbers ??= new Float64Array(length).fill(absent);
    numbers[i] = value;
  }
  return numbers;
}

/**
 * Calls `take` with each value that is given, and its path.
 * @param {Source} source
 * @param {Field} field
 * @param {(value: any, row: number, path: string) => void} take
 */
function forEachGiven(source, { name }, take) {
  const values = source.column(name) ?? [];
  for (let row = 0; row < values.length; row++) {
    if (values[row] !== undefined && values[row] !== null)
      take(values[row], row, source.path(name, row));
  }
}

/**
 * @param {unknown} value
 * @param {string} path
 */
function readText(value, path) {
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string' && value.length <= MAX_TEXT_LENGTH) return value;
  throw check.invalid(path, value, `a string of at most ${MAX_TEXT_LENGTH} characters`);
}

const TEXT_FIELDS = FIELDS_OF[abi.DCL_NODE].filter((field) => field.perText);
const TEXT_KEYS = ['text', ...TEXT_FIELDS.map((field) => field.name)];

/**
 * Adds one of an item's alternative texts to `rows.texts`, and returns its words.
 * @param {Rows} rows
 * @param {number} item
 * @param {any} entry
 * @param {string} path
 */
function readAlternative(rows, item, entry, path) {
  const isObject = typeof entry === 'object';
  const given = isObject ? check.options(path, entry, TEXT_KEYS) : { text: entry };
  const words = readText(given.text, isObject ? `${path}.text` : path);
  /** @type {Record<string, number>} */
  const text = { item, length: words.length };
  for (const field of TEXT_FIELDS) {
    const { name, member = name, absent = NaN, range: [least, most] = [] } = field;
    const value = given[name] ?? undefined;
    const isValid = typeof value === 'number' && value >= (least ?? 0) && value <= (most ?? 0);
    if (value !== undefined && !isValid) throw refuse(field, `${path}.${name}`, value);
    text[member] = value ?? absent;
  }
  rows.texts.push(text);
  return words;
}

/**
 * The x and y of each of a path's points, in turn.
 * @param {any} value
 * @param {string} path
 * @returns {number[]}
 */
function readPoints(value, path) {
  const list = Array.from(check.list(path, value));
  const isFlat = typeof list[0] === 'number';
  const count = isFlat ? list.length / 2 : list.length;
  if (!Number.isInteger(count) || count < 2 || count > abi.DCL_MAX_PATH) {
    throw check.invalid(path, value, `from 2 to ${abi.DCL_MAX_PATH} points`);
  }
  return list.flatMap((point, i) => {
    const at = `${path}[${i}]`;
    if (isFlat) return check.number(at, point);
    if (Array.isArray(point)) return [0, 1].map((n) => check.number(`${at}[${n}]`, point[n]));
    return ['x', 'y'].map((axis) => check.number(`${at}.${axis}`, check.object(at, point)[axis]));
  });
}

/** @typedef {(source: Source, field: Field, rows: Rows) => void} FieldReader */

/** @type {FieldReader} */
function readNumberField(source, field, rows) {
  const numbers = readNumbers(source, field);
  if (numbers && field.member) rows.numbers[field.member] = numbers;
  else if (numbers) Object.assign(rows.wording, { [field.name]: Array.from(numbers) });
}

/** @type {Record<string, FieldReader | undefined>} by type. The caller reads ids and ends. */
const READERS = {
  coordinate: readNumberField,
  number: readNumberField,

  label(source, { name }, rows) {
    const values = source.column(name);
    if (!values) return;
    // A column of the caller's is copied, while one gathered from objects is ours already.
    const labels = source.objects ? /** @type {any[]} */ (values) : Array.from(values);
    for (let row = 0; row < labels.length; row++) {
      const label = labels[row];
      if (typeof label === 'string' && label.length <= MAX_TEXT_LENGTH) continue;
      if (Array.isArray(label)) {
        const path = source.path(name, row);
        labels[row] = Array.from(label.length > 0 ? label : [''], (entry, place) =>
          readAlternative(rows, row, entry, `${path}[${place}]`),
        );
      } else if (label === undefined || label === null) labels[row] = undefined;
      else
        labels[row] =
          typeof label === 'number' ? `${label}` : readText(label, source.path(name, row));
    }
    rows.wording.label = labels;
  },

  font(source, field, rows) {
    const checked = new Set();
    forEachGiven(source, field, (css, row, path) => {
      if (!checked.has(css))
        rows.smallestFont = Math.min(rows.smallestFont, parseFont(path, css).size);
      checked.add(css);
      rows.wording.font ??= new Array(rows.count);
      rows.wording.font[row] = css;
    });
  },

  anchors(source, field, rows) {
    const { $size, count, anchors } = abi.dcl_anchor_list;
    /** @type {Uint8Array | undefined} */
    let lists;
    forEachGiven(source, field, (value, row, path) => {
      const own =
        typeof value === 'string'
          ? [check.choice(path, value, ANCHORS)]
          : readAnchors(path, value, ANCHORS);
      lists ??= new Uint8Array(rows.count * $size);
      lists[row * $size + count[0]] = own.length;
      lists.set(own, row * $size + anchors[0]);
    });
    if (lists) rows.packed[field.member ?? ''] = lists;
  },

  path(source, field, rows) {
    const { $size, first, count } = abi.dcl_path;
    /** @type {Uint32Array | undefined} */
    let paths;
    forEachGiven(source, field, (value, row, path) => {
      const points = readPoints(value, path);
      paths ??= new Uint32Array((rows.count * $size) / 4);
      paths[(row * $size + first[0]) / 4] = rows.points.length / 2;
      paths[(row * $size + count[0]) / 4] = points.length / 2;
      rows.points.push(...points);
    });
    check.number('the number of points in all paths', rows.points.length / 2, 0, abi.DCL_MAX_ITEMS);
    if (paths) rows.packed[field.member ?? ''] = paths;
  },
};

/**
 * The length of each text that is to be measured, unless none is.
 * @param {Rows} rows
 * @param {((row: number) => Id) | undefined} idAt if an id stands in for a missing label
 */
function textLengths({ count, numbers: { width }, wording: { label } }, idAt) {
  let lengths;
  for (let row = 0; row < count; row++) {
    if (width && width[row] >= 0) continue;
    lengths ??= new Uint16Array(count).fill(1);
    const text = label?.[row] ?? (idAt ? `${idAt(row)}` : '');
    lengths[row] = Math.min(text.length, MAX_TEXT_LENGTH);
  }
  return lengths;
}

/**
 * @param {Source} source
 * @param {(row: number) => Id} idAt
 * @returns {Rows}
 */
export function readRows(source, idAt) {
  const { kind, count } = source;
  /** @type {Rows} */
  const rows = {
    count,
    numbers: {},
    packed: {},
    points: [],
    texts: [],
    wording: {},
    smallestFont: Infinity,
  };
  for (const field of FIELDS_OF[kind]) READERS[field.type]?.(source, field, rows);
  const later = rows.texts.filter((text, i) => text.item === rows.texts[i - 1]?.item).length;
  check.number(`the number of texts in ${source.name}`, count + later, 0, abi.DCL_MAX_ITEMS);
  for (const size of rows.wording.fontSize ?? []) {
    if (size && size < rows.smallestFont) rows.smallestFont = size;
  }
  const lengths = textLengths(rows, kind === abi.DCL_NODE ? idAt : undefined);
  if (lengths) rows.packed.text_length = lengths;
  return rows;
}
