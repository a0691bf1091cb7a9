// Nodes or edges, as objects or as columns, behind one way to read a field and name it in an error.

import { DCL_NODE } from '../generated/abi.js';
import { FIELDS } from '../generated/schema.js';
import * as check from '../runtime/check.js';

/** @import { Field } from './schema.js' */
/** @typedef {(item: any, index: number) => any} Reader */
/** @typedef {Record<string, string | Reader | undefined>} Accessors */

/** @type {Record<string, Field>} */
export const FIELD = Object.fromEntries(FIELDS.map((field) => [field.name, field]));

/** By kind. */
export const FIELDS_OF = ['edge', 'node'].map((other) => FIELDS.filter(({ of }) => of !== other));

/**
 * How to read a field of an object, if it is read at all.
 * @param {string} name
 * @param {Accessors} [accessors]
 * @returns {Reader | undefined}
 */
export function readerOf(name, accessors) {
  const accessor = accessors?.[name];
  if (typeof accessor !== 'string') return accessor ?? FIELD[name].read;
  return FIELD[accessor]?.read ?? ((item) => item[accessor]);
}

/** @type {Reader} */
const itself = (value) => value;

export class Source {
  /** @type {ArrayLike<number> | undefined} each row's index among all items, if that differs */
  indices;
  /** @type {ArrayLike<number> | undefined} each row's position in the argument, likewise */
  positions;

  /**
   * @param {number} kind
   * @param {string} name of the argument
   * @param {any} input
   * @param {Accessors} [accessors]
   */
  constructor(kind, name, input, accessors = {}) {
    this.kind = kind;
    this.name = name;
    this.input = input;
    this.accessors = accessors;
    /** @type {object[] | undefined} a copy of the array, which the caller may go on to change */
    this.objects = Array.isArray(input) ? this.#copyObjects() : undefined;
    this.count = this.objects?.length ?? this.#countRows();
  }

  #copyObjects() {
    const items = Array.prototype.slice.call(check.list(this.name, this.input));
    for (let i = 0; i < items.length; i++) {
      if (typeof items[i] !== 'object' || !items[i]) check.object(`${this.name}[${i}]`, items[i]);
    }
    return items;
  }

  #countRows() {
    const { name, input } = this;
    const [first, second] = this.kind === DCL_NODE ? ['x', 'y'] : ['source', 'target'];
    if (typeof input !== 'object' || !input || Symbol.iterator in input) {
      throw check.invalid(name, input, 'an array of objects, or an object of columns');
    }
    const { length } = check.list(`${name}.${first}`, input[first]);
    for (const { name: field } of FIELDS_OF[this.kind]) {
      if (input[field] === undefined && field !== second) continue;
      const own = check.list(`${name}.${field}`, input[field]).length;
      if (own === length) continue;
      throw check.invalid(`${name}.${field}.length`, own, `${length}, the length of ${first}`);
    }
    return length;
  }

  /**
   * A list and the function that gets the field from each of its rows, unless the field is not read.
   * @param {string} field
   * @returns {[ArrayLike<any>, Reader] | undefined}
   */
  open(field) {
    const { objects, indices } = this;
    if (!objects) return this.input[field] && [this.input[field], itself];
    const read = readerOf(field, this.accessors);
    return read && [objects, indices ? (item, row) => read(item, indices[row]) : read];
  }

  /**
   * A field's values, unchecked, or undefined if no item has one.
   * @param {string} field
   * @returns {ArrayLike<any> | undefined}
   */
  column(field) {
    const [list, read] = this.open(field) ?? [];
    if (!list || !read || read === itself) return list;
    let values;
    for (let i = 0; i < list.length; i++) {
      const value = read(list[i], i);
      if (value === undefined) continue;
      values ??= new Array(list.length);
      values[i] = value;
    }
    return values;
  }

  /**
   * A warning for each accessor that names a field which no object has.
   * @returns {[subject: string, warning: string][]}
   */
  warnings() {
    const { objects = [] } = this;
    const [option, item] =
      this.kind === DCL_NODE ? ['accessors', 'node'] : ['edgeAccessors', 'edge'];
    return Object.entries(this.accessors).flatMap(([field, name]) => {
      // Positions may be missing only because the layout has not run yet.
      if (typeof name !== 'string' || FIELD[field].type === 'coordinate') return [];
      if (objects.length === 0 || objects.some((object) => name in object)) return [];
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
    if (!this.objects) return `${this.name}.${field}[${row}]`;
    const own = typeof this.accessors[field] === 'string' ? this.accessors[field] : field;
    return `${this.name}[${this.positions?.[row] ?? row}].${own}`;
  }
}
