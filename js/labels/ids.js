// The ids of the nodes or the edges, and the way from an id to its index.

import { DCL_NONE } from '../generated/abi.js';
import { invalid } from '../runtime/check.js';

/** @import { Id } from './types.js' */

/**
 * @param {unknown} value
 * @returns {value is Id}
 */
export const isId = (value) => typeof value === 'string' || Number.isFinite(value);

export const AN_ID = 'a string or a finite number';

/** @type {(path: (index: number) => string, index: number, first: number, id: Id) => Error} */
export const duplicate = (path, index, first, id) =>
  invalid(path(index), id, `a unique id, but it is a duplicate of ${path(first)}`);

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

/**
 * Removing one item changes the index of every later one, and renumbering a Map is slow. So each
 * item also has a slot, which it keeps for life and under which all that is known of it is stored.
 * Until items are renumbered, the slot is the index.
 */
export class Ids {
  /** @type {(Id | undefined)[] | undefined} by slot; absent while every id is its index */
  #list;
  /** @type {Map<unknown, number>} */
  #slotOfId = new Map();
  /** @type {Uint32Array | undefined} by index */
  #slots;
  /** @type {Uint32Array | undefined} by slot */
  #indices;
  /** @type {number[]} */
  #freeSlots = [];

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
    const list = new Array(count);
    for (let i = 0; i < count; i++) {
      const id = values[i] ?? i;
      if (!isId(id)) throw invalid(path(i), id, AN_ID);
      if (this.#slotOfId.set(id, i).size <= i) throw duplicate(path, i, list.indexOf(id), id);
      list[i] = id;
    }
    this.#list = list;
  }

  get areIndices() {
    return !this.#list;
  }

  /**
   * Whether these can stand for new ids with these values, which spares building them.
   * @param {number} count
   * @param {ArrayLike<unknown> | undefined} values
   */
  areSameAs(count, values) {
    const list = this.#list;
    if (!list || !values || this.#slots || count !== this.count) return false;
    for (let i = 0; i < count; i++) if (values[i] !== list[i]) return false;
    return true;
  }

  /** @param {number} index */
  slotAt(index) {
    return this.#slots ? this.#slots[index] : index;
  }

  /** @param {number} index */
  at(index) {
    return this.#list ? /** @type {Id} */ (this.#list[this.slotAt(index)]) : index;
  }

  /**
   * @param {unknown} id
   * @returns {number} DCL_NONE if there is no such id
   */
  indexOf(id) {
    if (!this.#list)
      return typeof id === 'number' && id >>> 0 === id && id < this.count ? id : DCL_NONE;
    const slot = this.#slotOfId.get(id);
    return slot === undefined ? DCL_NONE : (this.#indices?.[slot] ?? slot);
  }

  /**
   * Where each of these ids stands among `others`, or undefined if each keeps its index.
   * @param {Ids} others
   */
  indicesIn(others) {
    if (others === this || (!this.#list && !others.#list)) return undefined;
    const moved = new Uint32Array(this.count);
    for (let i = 0; i < this.count; i++) {
      const id = this.at(i);
      moved[i] = i < others.count && others.at(i) === id ? i : others.indexOf(id);
    }
    return moved;
  }

  /**
   * Moves, drops and adds ids.
   * @param {number} count afterwards
   * @param {Uint32Array | undefined} moved each old index's new one, or DCL_NONE
   * @param {Map<Id, number>} added the index of each new id
   * @param {(slot: number) => void} release is told of each slot that falls free
   */
  renumber(count, moved, added, release) {
    const old = this.count;
    if (!moved && !this.#list && [...added].every(([id, index]) => id === index)) {
      for (let slot = count; slot < old; slot++) release(slot);
      this.count = count;
      return;
    }
    if (!this.#list) {
      this.#list = Array.from({ length: old }, (_, index) => index);
      for (let index = 0; index < old; index++) this.#slotOfId.set(index, index);
    }
    const [list, oldSlots] = [this.#list, this.#slots];
    const slots = new Uint32Array(count);
    const most = list.length + added.size;
    const indices =
      this.#indices && this.#indices.length >= most ? this.#indices : new Uint32Array(most * 1.125);
    for (let from = 0; from < old; from++) {
      const slot = oldSlots ? oldSlots[from] : from;
      const to = moved ? moved[from] : from;
      if (to < count) {
        slots[to] = slot;
        indices[slot] = to;
      } else {
        this.#slotOfId.delete(list[slot]);
        list[slot] = undefined;
        this.#freeSlots.push(slot);
        release(slot);
      }
    }
    for (const [id, index] of added) {
      const slot = this.#freeSlots.pop() ?? list.length;
      this.#slotOfId.set(id, slot);
      list[slot] = id;
      slots[index] = slot;
      indices[slot] = index;
    }
    [this.count, this.#slots, this.#indices] = [count, slots, indices];
  }
}
