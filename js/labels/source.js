// Nodes or edges, given as objects or as columns: their columns, and their names in an error.

import { DCL_NODE } from '../generated/abi.js';
import { gatherEdges, gatherNodes } from '../generated/gather.js';
import { FIELDS } from '../generated/schema.js';
import * as check from '../runtime/check.js';

/** @import { Field } from './schema.js' */
/** @typedef {string | ((item: any, index: number) => any)} Accessor */
/** @typedef {Record<string, Accessor | undefined>} Accessors */

/** @typedef {(error: unknown) => void} OnBadItem if it returns, that item goes without a label */

/** @type {Record<string, Field>} */
export const FIELD = Object.fromEntries(FIELDS.map((field) => [field.name, field]));

/** By kind. */
export const FIELDS_OF = ['edge', 'node'].map((other) => FIELDS.filter(({ of }) => of !== other));

/** @type {(accessor: Accessor, item: any, index: number) => any} */
export const access = (accessor, item, index) =>
  typeof accessor === 'string' ? item[accessor] : accessor(item, index);

/**
 * The memory to take for `count` items, so that adding one does not copy them all.
 * @param {number} count
 */
export const withRoom = (count) => count + (count >> 6);

/** @type {(length: number) => any[]} of holes, with such room behind them */
export const roomyArray = (length) => Object.assign(new Array(withRoom(length)), { length });

/**
 * The error for a value that is not a number in the field's range.
 * @param {Field} field
 * @param {string} path
 * @param {unknown} value
 */
export function outOfRange({ range }, path, value) {
  if (!range) return check.invalid(path, value, 'a number');
  const [least, most] = range.map((limit) => (Math.abs(limit) < 1e300 ? limit : limit * Infinity));
  return check.invalid(path, value, check.numberFrom(least, most));
}

/** @typedef {[subject: string, warning: string]} Warning each subject is warned of once */

/**
 * Reads a column. A program may have a column of its own under the name of a field that came after
 * version 0.1.0, so one that cannot be read is ignored, unless an accessor names the field.
 * @template T
 * @param {string} path of the column
 * @param {Field} field
 * @param {Accessors} accessors
 * @param {Warning[]} warnings to add to
 * @param {() => T} read
 */
export function readColumn(path, { name, since }, accessors, warnings, read) {
  if (!since || accessors[name] !== undefined) return read();
  try {
    return read();
  } catch (error) {
    warnings.push([path, `declutter-wasm: ${path} is ignored, as ${Object(error).message}`]);
    return undefined;
  }
}

export class Source {
  /** @type {Warning[]} of the columns that are ignored */
  #ignored = [];
  /** @type {Set<number>} the rows that have a bad value */
  skipped = new Set();

  /**
   * @param {number} kind
   * @param {string} name of the argument
   * @param {any} input
   * @param {{ accessors: Accessors[], onBadItem: OnBadItem }} graph
   * @param {number[]} [indices] each row's index among all items, if that differs
   * @param {number[]} [positions] each row's position in the argument, likewise
   */
  constructor(kind, name, input, graph, indices, positions = indices) {
    const isArray = Array.isArray(input);
    this.kind = kind;
    this.name = name;
    this.accessors = graph.accessors[kind];
    this.onBadItem = graph.onBadItem;
    this.indices = indices;
    this.positions = positions;
    /** @type {Record<string, any>} by field; the caller's own lists, unless there are `objects` */
    this.columns = {};
    this.count = isArray ? check.list(name, input).length : this.#takeColumns(input);
    /** @type {any[] | undefined} a copy of the array, which the caller may go on to change */
    this.objects = isArray ? roomyArray(this.count) : undefined;
    if (isArray) (kind === DCL_NODE ? gatherNodes : gatherEdges)(input, this);
  }

  /**
   * The name of a field's column. One that came with version 3 of scenes needs an accessor.
   * @param {Field} field
   */
  #columnOf({ name, since = 1 }) {
    const accessor = this.accessors[name];
    if (since < 3) return name;
    return typeof accessor === 'function' ? name : accessor;
  }

  /**
   * @param {any} input
   * @returns {number} the number of rows
   */
  #takeColumns(input) {
    const { name } = this;
    const [first, second] = this.kind === DCL_NODE ? ['x', 'y'] : ['source', 'target'];
    if (typeof input !== 'object' || !input || Symbol.iterator in input) {
      throw check.invalid(name, input, 'an array of objects, or an object of columns');
    }
    const { length } = check.list(`${name}.${first}`, input[first]);
    for (const field of FIELDS_OF[this.kind]) {
      const key = this.#columnOf(field);
      const [path, column] = [`${name}.${key}`, key === undefined ? key : input[key]];
      this.columns[field.name] = column;
      if (column === undefined && field.name !== second) continue;
      this.read(field, () => {
        const own = check.list(path, column).length;
        if (own === length) return;
        throw check.invalid(`${path}.length`, own, `${length}, the length of ${first}`);
      });
    }
    return length;
  }

  /**
   * Runs a reader of one field, unless its column has turned out to be the program's own.
   * @param {Field} field
   * @param {() => void} reader
   */
  read(field, reader) {
    const path = `${this.name}.${field.name}`;
    if (this.#ignored.some(([subject]) => subject === path)) return;
    readColumn(path, field, this.accessors, this.#ignored, reader);
  }

  /**
   * A column in which no item has a value.
   * @param {string} field
   * @returns {any}
   */
  blank(field) {
    const { type, absent = NaN } = FIELD[field];
    const isNumber = type === 'number' || type === 'coordinate';
    return isNumber ? new Float64Array(this.count).fill(absent) : roomyArray(this.count);
  }

  /**
   * A column that may be changed and kept.
   * @param {string} field
   * @returns {any[] | undefined}
   */
  take(field) {
    const values = this.columns[field];
    return values && !this.objects ? Array.from(values) : values;
  }

  /**
   * Throws the error, or else notes that the row is to have no label. Its object is forgotten, so
   * that `sync` reads it again.
   * @param {number} row
   * @param {unknown} error
   */
  skip(row, error) {
    if (!this.skipped.has(row)) this.onBadItem(error);
    this.skipped.add(row);
    if (this.objects) this.objects[row] = undefined;
  }

  /** @type {(field: string, row: number, value: unknown) => Error} */
  refuse(field, row, value) {
    return outOfRange(FIELD[field], this.path(field, row), value);
  }

  /** @type {(row: number, value: unknown) => Error} */
  refuseObject(row, value) {
    return check.invalid(`${this.name}[${row}]`, value, 'an object');
  }

  /**
   * A warning for each column that is ignored, or each accessor that names a field which no object
   * has.
   * @returns {Warning[]}
   */
  warnings() {
    const { objects } = this;
    if (!objects) return this.#ignored;
    const [option, item] =
      this.kind === DCL_NODE ? ['accessors', 'node'] : ['edgeAccessors', 'edge'];
    return Object.entries(this.accessors).flatMap(([field, name]) => {
      // Positions may be missing only because the layout has not run yet.
      if (typeof name !== 'string' || FIELD[field].type === 'coordinate') return [];
      if (objects.length === 0 || this.skipped.size > 0 || objects.some((object) => name in object))
        return [];
      const subject = `options.${option}.${field} is ${check.describe(name)}`;
      const keys = Object.keys(objects[0]).slice(0, 20).join(', ');
      return [[subject, `declutter-wasm: ${subject}, which no ${item} has; the first has ${keys}`]];
    });
  }

  /**
   * @param {string} field
   * @param {number} row
   */
  path(field, row) {
    if (!this.objects) return `${this.name}.${this.#columnOf(FIELD[field])}[${row}]`;
    const own = typeof this.accessors[field] === 'string' ? this.accessors[field] : field;
    return `${this.name}[${this.positions?.[row] ?? row}].${own}`;
  }
}
