// Reads nodes or edges, as objects or as columns, into checked columns. Nothing here touches wasm
// memory, so bad input cannot harm what is already loaded.

import { DCL_MAX_ITEMS, DCL_NODE } from '../generated/abi.js';
import * as check from '../runtime/check.js';
import { Ids } from './ids.js';
import { readCoordinates } from './positions.js';

/** @import { Source } from './source.js' */

const SHARED_FIELDS = [
  'id',
  'label',
  'width',
  'height',
  'priority',
  'fontSize',
  'minZoom',
  'maxZoom',
];
export const NODE_FIELDS = ['x', 'y', 'radius', 'degree', ...SHARED_FIELDS];
export const EDGE_FIELDS = ['source', 'target', ...SHARED_FIELDS];

const MAX_TEXT_LENGTH = 10000;
const RECENT_ROWS = 8192;

/** @type {Record<string, [least: number, most: number, absent: number]>} */
const NUMBERS = {
  radius: [0, Number.MAX_VALUE, 0],
  degree: [0, Number.MAX_VALUE, 0],
  priority: [-Number.MAX_VALUE, Number.MAX_VALUE, NaN],
  width: [0, Number.MAX_VALUE, NaN],
  height: [0, Number.MAX_VALUE, NaN],
  fontSize: [0.01, 1e6, NaN],
  minZoom: [0, Infinity, 0],
  maxZoom: [0, Infinity, Infinity],
};

/**
 * @param {string} field
 * @param {unknown} value
 * @param {() => string} path
 * @returns {number}
 */
function readNumber(field, value, path) {
  const [least, most, absent] = NUMBERS[field];
  if (value === undefined || value === null) return absent;
  if (typeof value === 'number' && value >= least && value <= most) return value;
  return check.number(path(), value, least < 0 ? -Infinity : least, most < 1e300 ? most : Infinity);
}

/**
 * A column of valid numbers with no gaps. One that already is such a typed array is not copied.
 * @param {Source} source
 * @param {string} field
 * @returns {ArrayLike<number> | undefined}
 */
function readNumbers(source, field) {
  const values = source.column(field);
  if (!values) return undefined;
  const [least, most] = NUMBERS[field];
  const copy = ArrayBuffer.isView(values) ? undefined : new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    let value = values[i];
    if (typeof value !== 'number' || !(value >= least && value <= most)) {
      value = readNumber(field, value, source.path.bind(source, field, i));
    }
    if (copy) copy[i] = value;
  }
  return copy ?? values;
}

/**
 * @param {unknown} value
 * @param {() => string} path
 */
function readText(value, path) {
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string' && value.length <= MAX_TEXT_LENGTH) return value;
  throw check.invalid(path(), value, `a string of at most ${MAX_TEXT_LENGTH} characters`);
}

/** The nodes or edges that one call gave. Only `ids`, `texts` and what measuring needs are kept. */
export class Items {
  /** @type {(string | undefined)[]} by row: each item's first text, then the alternatives */
  texts = [];
  /** @type {Map<number, number>} the item of each alternative's row */
  owners = new Map();
  /** @type {ArrayLike<number> | undefined} */
  fontSizes;
  smallestFont = Infinity;
  /** @type {Map<number, import('./typesetter.js').Typeset>} by row, as every frame asks again */
  #typesets = new Map();
  /** @type {unknown} */
  #typesetter;

  /**
   * @param {number} kind
   * @param {Ids} ids
   */
  constructor(kind, ids = new Ids(0)) {
    this.kind = kind;
    this.ids = ids;
  }

  /**
   * The lines and the box of a row's text. A node without a label shows its id.
   * @param {number} row
   * @param {import('./typesetter.js').Typesetter} typesetter
   */
  typeset(row, typesetter) {
    if (typesetter !== this.#typesetter || this.#typesets.size > RECENT_ROWS)
      this.#typesets.clear();
    this.#typesetter = typesetter;
    let typeset = this.#typesets.get(row);
    if (!typeset) {
      const fallback = this.kind === DCL_NODE ? this.ids.at(row) : '';
      const text = this.texts[row] ?? String(fallback).slice(0, MAX_TEXT_LENGTH);
      typeset = typesetter.set(
        text,
        this.kind,
        this.fontSizes?.[this.owners.get(row) ?? row] ?? NaN,
      );
      this.#typesets.set(row, typeset);
    }
    return typeset;
  }
}

/**
 * Gives each alternative text a row after the items' own, linked from the text before it.
 * @param {Source} source
 * @param {[index: number, texts: any[]][]} lists
 * @param {Items} items
 * @param {Record<string, ArrayLike<number> | undefined>} numbers
 */
function addAlternatives(source, lists, items, numbers) {
  const rows = lists.reduce((sum, [, texts]) => sum + texts.length - 1, source.count);
  check.number(`the number of texts in ${source.name}`, rows, 0, DCL_MAX_ITEMS);
  const fields = ['width', 'height', 'minZoom', 'maxZoom'];
  const columns = fields.map((field) => {
    const column = new Float64Array(rows).fill(NUMBERS[field][2]);
    column.set(numbers[field] ?? []);
    numbers[field] = column;
    return column;
  });
  const next = new Uint32Array(rows);
  let free = source.count;
  for (const [index, texts] of lists) {
    const own = columns.map((column) => column[index]);
    let row = index;
    for (const [place, entry] of texts.entries()) {
      if (place > 0) {
        next[row] = free;
        row = free++;
        items.owners.set(row, index);
      }
      const path = `${source.path('label', index)}[${place}]`;
      const given =
        typeof entry === 'object'
          ? check.options(path, entry, ['text', ...fields])
          : { text: entry };
      items.texts[row] = readText(given.text, () => (entry === given ? `${path}.text` : path));
      const values = fields.map((field) =>
        readNumber(field, given[field], () => `${path}.${field}`),
      );
      // The item's own size is that of its first text, and its zoom range bounds them all.
      for (const side of [0, 1])
        columns[side][row] = place === 0 && Number.isNaN(values[side]) ? own[side] : values[side];
      columns[2][row] = Math.max(values[2], own[2]);
      columns[3][row] = Math.min(values[3], own[3]);
    }
  }
  numbers.nextText = next;
}

/**
 * @param {number} kind
 * @param {Source} source
 * @returns {[Items, Record<string, ArrayLike<number> | undefined>]} and the columns by C's names
 */
export function readItems(kind, source) {
  const { count } = source;
  const isNode = kind === DCL_NODE;
  const items = new Items(kind, new Ids(count, source.column('id'), (i) => source.path('id', i)));
  /** @type {Record<string, ArrayLike<number> | undefined>} */
  const numbers = {};
  for (const field of isNode ? NODE_FIELDS : EDGE_FIELDS) {
    if (field in NUMBERS) numbers[field] = readNumbers(source, field);
  }
  for (const axis of isNode ? ['x', 'y'] : []) {
    numbers[axis] = readCoordinates(
      source.column(axis),
      () => new Float64Array(count),
      (i) => source.path(axis, i),
    );
  }

  const labels = source.column('label');
  /** @type {[number, any[]][]} */
  const lists = [];
  if (labels) items.texts = new Array(count);
  for (let i = 0; labels && i < count; i++) {
    const label = labels[i];
    if (typeof label === 'string' && label.length <= MAX_TEXT_LENGTH) items.texts[i] = label;
    else if (Array.isArray(label)) lists.push([i, label.length > 0 ? label : ['']]);
    else if (label !== undefined && label !== null) {
      items.texts[i] = readText(label, source.path.bind(source, 'label', i));
    }
  }
  if (lists.length > 0) addAlternatives(source, lists, items, numbers);

  const { fontSize, minZoom, maxZoom, nextText, ...columns } = numbers;
  items.fontSizes = fontSize && Float64Array.from(fontSize);
  for (let i = 0; fontSize && i < count; i++) {
    if (fontSize[i] < items.smallestFont) items.smallestFont = fontSize[i];
  }
  return [items, { ...columns, min_zoom: minZoom, max_zoom: maxZoom, next_text: nextText }];
}
