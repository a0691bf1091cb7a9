// Reads nodes or edges into checked columns. Nothing here touches the engine, so bad input cannot
// harm what is already loaded.

import * as abi from '../generated/abi.js';
import { NODE_ANCHORS } from '../generated/schema.js';
import * as check from '../runtime/check.js';
import { parseFont } from './font.js';
import { readAnchors } from './options.js';
import { FIELDS_OF, outOfRange } from './source.js';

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
 * @property {(number | undefined)[]} [maxWidth] likewise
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
 * A column of valid numbers, unless no item has one. A typed array is checked, but not copied.
 * @param {Source} source
 * @param {Field} field
 * @returns {Numbers | undefined}
 */
function readNumbers(source, { name, range }) {
  const values = source.columns[name];
  if (!values || source.objects) return values;
  const [least, most] = range ?? [-Infinity, Infinity];
  if (check.isNumberArray(values)) {
    let row = range ? 0 : values.length;
    while (row < values.length && values[row] >= least && values[row] <= most) row++;
    if (row === values.length) return values;
  }
  let numbers;
  for (let row = 0; row < source.count; row++) {
    const value = values[row];
    if (value === undefined || value === null) continue;
    if (typeof value !== 'number' || (range && !(value >= least && value <= most))) {
      source.skip(row, source.refuse(name, row, value));
      continue;
    }
    numbers ??= source.blank(name);
    numbers[row] = value;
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
  const values = source.columns[name] ?? [];
  for (let row = 0; row < values.length; row++) {
    if (values[row] === undefined || values[row] === null) continue;
    try {
      take(values[row], row, source.path(name, row));
    } catch (error) {
      source.skip(row, error);
    }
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
    if (value !== undefined && !isValid) throw outOfRange(field, `${path}.${name}`, value);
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

/**
 * One that throws leaves `rows` as they were, since its column may then be ignored.
 * @typedef {(source: Source, field: Field, rows: Rows) => void} FieldReader
 */

/** @type {FieldReader} */
function readNumberField(source, field, rows) {
  const numbers = readNumbers(source, field);
  if (numbers && field.member) rows.numbers[field.member] = numbers;
  else if (numbers) Object.assign(rows.wording, { [field.name]: Array.from(numbers) });
}

/** @type {Record<string, FieldReader | undefined>} by type, but for labels, ids and ends */
const READERS = {
  coordinate: readNumberField,
  number: readNumberField,

  font(source, field, rows) {
    const checked = new Set();
    let smallest = rows.smallestFont;
    forEachGiven(source, field, (css, _row, path) => {
      if (!checked.has(css)) smallest = Math.min(smallest, parseFont(path, css).size);
      checked.add(css);
    });
    rows.smallestFont = smallest;
    if (checked.size > 0)
      rows.wording.font = source.take(field.name)?.map((css) => css ?? undefined);
  },

  anchors(source, field, rows) {
    const { $size, count, anchors } = abi.dcl_anchor_list;
    /** @type {Uint8Array | undefined} */
    let lists;
    forEachGiven(source, field, (value, row, path) => {
      const own =
        typeof value === 'string'
          ? [check.choice(path, value, NODE_ANCHORS)]
          : readAnchors(path, value, NODE_ANCHORS);
      lists ??= new Uint8Array(rows.count * $size);
      lists[row * $size + count[0]] = own.length;
      lists.set(own, row * $size + anchors[0]);
    });
    if (lists) rows.packed[field.member ?? ''] = lists;
  },

  share(source, field, { numbers, count }) {
    forEachGiven(source, field, (value, row, path) => {
      const share = value === 'source' ? 0 : value === 'target' ? 1 : value;
      if (typeof share !== 'number' || !(share >= 0 && share <= 1)) {
        throw check.invalid(path, value, "'source', 'target' or a number from 0 to 1");
      }
      numbers[field.name] ??= new Float64Array(count).fill(NaN);
      numbers[field.name][row] = share;
    });
  },

  offset(source, field, { numbers, count }) {
    forEachGiven(source, field, (value, row, path) => {
      if (value.length !== 2) throw check.invalid(path, value, '[dx, dy]');
      for (const [i, member] of ['label_dx', 'label_dy'].entries()) {
        numbers[member] ??= new Float64Array(count).fill(NaN);
        numbers[member][row] = check.number(`${path}[${i}]`, value[i], -1e9, 1e9);
      }
    });
  },

  path(source, field, rows) {
    const { $size, first, count } = abi.dcl_path;
    /** @type {Uint32Array | undefined} */
    let paths;
    /** @type {number[]} */
    const all = [];
    forEachGiven(source, field, (value, row, path) => {
      const points = readPoints(value, path);
      paths ??= new Uint32Array((rows.count * $size) / 4);
      paths[(row * $size + first[0]) / 4] = all.length / 2;
      paths[(row * $size + count[0]) / 4] = points.length / 2;
      all.push(...points);
    });
    check.number('the number of points in all paths', all.length / 2, 0, abi.DCL_MAX_ITEMS);
    rows.points = all;
    if (paths) rows.packed[field.member ?? ''] = paths;
  },
};

/**
 * A label that is not simply a short string.
 * @param {Rows} rows
 * @param {number} row
 * @param {unknown} label
 * @param {Source} source
 */
function readLabel(rows, row, label, source) {
  if (label === null) return undefined;
  if (typeof label === 'number') return `${label}`;
  const path = source.path('label', row);
  if (!Array.isArray(label)) return readText(label, path);
  return Array.from(label.length > 0 ? label : [''], (entry, place) =>
    readAlternative(rows, row, entry, `${path}[${place}]`),
  );
}

/**
 * Reads the labels, and the length of each text that is to be measured.
 * @param {Source} source
 * @param {Rows} rows with their widths
 * @param {(row: number) => Id} idAt stands in for a node's missing label
 */
function readLabels(source, rows, idAt) {
  const [labels, { width }] = [source.take('label'), rows.numbers];
  // A typed array has no gaps, so every label is sized.
  if (!labels && !source.objects && check.isNumberArray(source.columns.width)) return;
  let lengths;
  for (let row = 0; row < rows.count; row++) {
    let label = labels?.[row];
    const isPlain = typeof label === 'string' && label.length <= MAX_TEXT_LENGTH;
    if (labels && label !== undefined && !isPlain) {
      try {
        label = labels[row] = readLabel(rows, row, label, source);
      } catch (error) {
        source.skip(row, error);
        continue;
      }
    }
    if (width && width[row] >= 0) continue;
    label ??= source.kind === abi.DCL_NODE ? `${idAt(row)}` : '';
    lengths ??= new Uint16Array(rows.count).fill(1);
    lengths[row] = Math.min(label.length, MAX_TEXT_LENGTH);
  }
  if (labels) rows.wording.label = labels;
  if (lengths) rows.packed.text_length = lengths;
}

/**
 * Leaves some rows with no text. They keep their places, so that indices stay those of the input.
 * @param {Rows} rows
 * @param {Set<number>} skipped
 */
function mute(rows, skipped) {
  const { wording, numbers, packed, count } = rows;
  wording.label ??= new Array(count);
  packed.text_length ??= new Uint16Array(count).fill(1);
  // The column may be the caller's own.
  if (numbers.width) numbers.width = Float64Array.from(numbers.width);
  for (const row of skipped) {
    wording.label[row] = '';
    /** @type {Uint16Array} */ (packed.text_length)[row] = 0;
    if (numbers.width) numbers.width[row] = NaN;
    if (wording.font) wording.font[row] = undefined;
  }
  rows.texts = rows.texts.filter(({ item }) => !skipped.has(item));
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
  for (const field of FIELDS_OF[kind]) {
    if (source.columns[field.name] === undefined) continue;
    source.read(field, () => READERS[field.type]?.(source, field, rows));
  }
  readLabels(source, rows, idAt);
  if (source.skipped.size > 0) mute(rows, source.skipped);
  const later = rows.texts.filter((text, i) => text.item === rows.texts[i - 1]?.item).length;
  check.number(`the number of texts in ${source.name}`, count + later, 0, abi.DCL_MAX_ITEMS);
  for (const size of rows.wording.fontSize ?? []) {
    if (size && size < rows.smallestFont) rows.smallestFont = size;
  }
  return rows;
}
