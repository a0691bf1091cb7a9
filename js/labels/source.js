import * as check from '../runtime/check.js';
import { isId } from './ids.js';

/**
 * @param {string | ((item: any, index: number) => unknown)} accessor
 * @param {any} item
 * @param {number} index
 */
export const access = (accessor, item, index) =>
  typeof accessor === 'string' ? item[accessor] : accessor(item, index);

/** @type {Record<string, (item: any) => unknown>} several times faster than `item[field]` */
const PLAIN = {
  id: (item) => item.id,
  label: (item) => item.label,
  x: (item) => item.x,
  y: (item) => item.y,
  width: (item) => item.width,
  height: (item) => item.height,
  radius: (item) => item.radius,
  degree: (item) => item.degree,
  priority: (item) => item.priority,
  fontSize: (item) => item.fontSize,
  minZoom: (item) => item.minZoom,
  maxZoom: (item) => item.maxZoom,
};

/** Objects or columns behind one way to read a field and to name it in an error. */
export class Source {
  /**
   * @param {string} name of the argument
   * @param {unknown} input
   * @param {readonly string[]} fields of which columns must have the first two
   * @param {Record<string, any>} [accessors]
   */
  constructor(name, input, fields, accessors = {}) {
    this.name = name;
    this.input = /** @type {any} */ (input);
    this.accessors = accessors;
    this.isList = Array.isArray(input);
    this.count = this.isList ? this.#countObjects() : this.#countRows(fields);
  }

  #countObjects() {
    const items = check.list(this.name, this.input);
    for (let i = 0; i < items.length; i++) {
      if (typeof items[i] !== 'object' || !items[i]) check.object(`${this.name}[${i}]`, items[i]);
    }
    return items.length;
  }

  /** @param {readonly string[]} fields */
  #countRows(fields) {
    const { name, input } = this;
    const needed = fields.slice(0, 2);
    if (typeof input !== 'object' || !input || Symbol.iterator in input) {
      throw check.invalid(name, input, 'an array of objects, or an object of columns');
    }
    const { length } = check.list(`${name}.${needed[0]}`, input[needed[0]]);
    for (const field of fields.filter((f) => input[f] !== undefined || f === needed[1])) {
      const own = check.list(`${name}.${field}`, input[field]).length;
      if (own === length) continue;
      throw check.invalid(`${name}.${field}.length`, own, `${length}, the length of ${needed[0]}`);
    }
    return length;
  }

  /**
   * A field's values, or undefined if no item has one.
   * @param {string} field
   * @returns {ArrayLike<any> | undefined}
   */
  column(field) {
    const { input, count } = this;
    if (!this.isList) return input[field];
    const read = this.accessors[field] ?? PLAIN[field] ?? field;
    let values;
    for (let i = 0; i < count; i++) {
      const value = access(read, input[i], i);
      if (value === undefined) continue;
      values ??= new Array(count);
      values[i] = value;
    }
    return values;
  }

  /**
   * The node ids at one end of the edges. d3-force replaces an id with the node itself.
   * @param {string} field
   * @param {Parameters<typeof access>[0]} idOfNode
   */
  ends(field, idOfNode = 'id') {
    const values = this.column(field);
    return Array.from({ length: this.count }, (_, i) => {
      const end = values?.[i];
      const id =
        typeof end === 'object' && end ? (access(idOfNode, end, end.index) ?? end.index) : end;
      if (isId(id)) return id;
      throw check.invalid(this.path(field, i), end, 'a node or its id');
    });
  }

  /**
   * @param {string} field
   * @param {number} index
   */
  path(field, index) {
    const own = typeof this.accessors[field] === 'string' ? this.accessors[field] : field;
    return this.isList ? `${this.name}[${index}].${own}` : `${this.name}.${field}[${index}]`;
  }
}
