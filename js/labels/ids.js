// The ids of the nodes or the edges, and the way from an id to its index.

import { DCL_NONE } from '../generated/abi.js';
import { invalid } from '../runtime/check.js';

/** @import { Id } from './types.js' */

/**
 * @param {unknown} value
 * @returns {value is Id}
 */
export const isId = (value) => typeof value === 'string' || Number.isFinite(value);

const AN_ID = 'a string or a finite number';

/**
 * A checked copy of an array or a set of ids.
 * @param {any} given
 */
export function readIds(given) {
  if (typeof given !== 'object' || !given?.[Symbol.iterator]) {
    throw invalid('ids', given, 'an array or a set of ids');
  }
  return Array.from(given, (id, i) => {
    if (isId(id)) return id;
    throw invalid(`ids[${i}]`, id, AN_ID);
  });
}

export class Ids {
  /** @type {Id[] | undefined} absent while every id is its index */
  #list;
  /** @type {Map<unknown, number> | undefined} */
  #indices;

  /**
   * @param {number} count
   * @param {ArrayLike<any>} [values] one that is absent defaults to its index
   * @param {(index: number) => string} [path] names a value in an error
   */
  constructor(count, values, path = String) {
    this.count = count;
    let plain = 0;
    while (values && plain < count && (values[plain] ?? plain) === plain) plain++;
    if (!values || plain === count) return;
    this.#list = new Array(count);
    this.#indices = new Map();
    for (let i = 0; i < count; i++) {
      const id = values[i] ?? i;
      if (!isId(id)) throw invalid(path(i), id, AN_ID);
      if (this.#indices.set(id, i).size <= i) {
        throw invalid(
          path(i),
          id,
          `a unique id, but it is a duplicate of ${path(this.#list.indexOf(id))}`,
        );
      }
      this.#list[i] = id;
    }
  }

  /**
   * @param {number} index
   * @returns {Id}
   */
  at(index) {
    return this.#list ? this.#list[index] : index;
  }

  /**
   * @param {unknown} id
   * @returns {number} DCL_NONE if there is no such id
   */
  indexOf(id) {
    if (this.#indices) return this.#indices.get(id) ?? DCL_NONE;
    return typeof id === 'number' && id >>> 0 === id && id < this.count ? id : DCL_NONE;
  }

  /**
   * Where each of these ids stands among `others`, or undefined if each keeps its index.
   * @param {Ids} others
   */
  indicesIn(others) {
    if (!this.#list && !others.#list) return undefined;
    const moved = new Uint32Array(this.count);
    for (let i = 0; i < this.count; i++) {
      const id = this.at(i);
      moved[i] = i < others.count && others.at(i) === id ? i : others.indexOf(id);
    }
    return moved;
  }
}
