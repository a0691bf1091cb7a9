// The ids of the nodes or the edges, and the way from an id to its index.

import { DCL_NONE } from '../generated/abi.js';
import { invalid, iterable } from '../runtime/check.js';
import { IdTable } from './id-table.js';
import { roomyArray, withRoom } from './source.js';

/** @import { Id } from './types.js' */

/**
 * @param {unknown} value
 * @returns {value is Id}
 */
export const isId = (value) => typeof value === 'string' || Number.isFinite(value);

let spareIds = 0;

/** An id that nothing else has, for an item whose own is bad. */
export const spareId = () => `\0${spareIds++}`;

/** @param {Id} id */
export const isSpareId = (id) => typeof id === 'string' && id[0] === '\0';

export const AN_ID = 'a string or a finite number';

/** @type {(path: (index: number) => string, index: number, first: number, id: Id) => Error} */
export const duplicate = (path, index, first, id) =>
  invalid(path(index), id, `a unique id, but it is a duplicate of ${path(first)}`);

/**
 * A checked copy of an array or a set of ids.
 * @param {unknown} given
 */
export function readIds(given) {
  return iterable('ids', given, 'ids').map((id, i) => {
    if (isId(id)) return id;
    throw invalid(`ids[${i}]`, id, AN_ID);
  });
}

/**
 * Where the items that stay went, in runs that keep their order.
 * @typedef {{ from: number, to: number, count: number }[]} Runs
 */

/** @type {(runs: Runs, from: number, to: number, count: number) => void} by rising `to` or `from` */
export function addRun(runs, from, to, count) {
  const last = runs.at(-1);
  if (last && last.from + last.count === from && last.to + last.count === to) last.count += count;
  else runs.push({ from, to, count });
}

// After a change of order, this many look-ups search the slots before all are indexed anew.
const SEARCHES = 16;

/**
 * Removing one item changes the index of every later one. So each item also has a slot, which it
 * keeps for life and under which all that is known of it is stored, and a change only moves runs
 * of slots. Until then, the slot is the index.
 */
export class Ids {
  /** @type {(Id | null | undefined)[]} by slot: null if it is free, undefined if it is the id */
  #list = [];
  #table;
  #slotCount;
  /** @type {number[]} */
  #freeSlots = [];
  /** @type {Uint32Array | undefined} by index */
  #slots;
  /** @type {Uint32Array | undefined} the slots before the last change, for their memory */
  #spare;
  /** @type {Uint32Array | undefined} by slot */
  #indices;
  #searches = 0;

  /**
   * @param {number} count
   * @param {any[]} [values] to keep; one that is absent defaults to its index
   * @param {import('./source.js').Source} [source] of the values, which is told of a bad one
   */
  constructor(count, values, source) {
    this.count = this.#slotCount = count;
    /** Whether an item may have no id of its own, so that its id changes with its index. */
    this.anyIsDefault = !values;
    let plain = 0;
    for (; values && plain < count && (values[plain] ?? plain) === plain; plain++) {
      this.anyIsDefault ||= values[plain] !== plain;
    }
    if (!values || plain === count) return;
    this.#list = values;
    this.#table = new IdTable(values, count);
    const path = (/** @type {number} */ i) => source?.path('id', i) ?? '';
    /** @type {(i: number, error: Error) => Id} */
    const replace = (i, error) => {
      source?.skip(i, error);
      return spareId();
    };
    /** @param {number} i */
    const mend = (i) => {
      if (values[i] !== undefined && values[i] !== null)
        return replace(i, invalid(path(i), values[i], AN_ID));
      this.anyIsDefault = true;
      return source?.skipped.has(i) ? spareId() : i;
    };
    this.#table.fill(mend, (i, first) => replace(i, duplicate(path, i, first, values[i])));
  }

  get areIndices() {
    return !this.#table;
  }

  /** By index; it may be longer than `count`. */
  get slots() {
    if (!this.#slots) {
      const slots = new Uint32Array(withRoom(this.count));
      for (let index = 0; index < this.count; index++) slots[index] = index;
      this.#slots = slots;
    }
    return this.#slots;
  }

  /**
   * Whether these can stand for new ids with these values, which spares building them.
   * @param {number} count
   * @param {ArrayLike<unknown> | undefined} values
   */
  areSameAs(count, values) {
    if (!this.#table || !values || this.#spare || count !== this.count) return false;
    for (let i = 0; i < count; i++) if (values[i] !== this.#list[i]) return false;
    return true;
  }

  /** @param {number} index */
  slotAt(index) {
    return this.#slots ? this.#slots[index] : index;
  }

  /** @param {number} index */
  at(index) {
    const slot = this.slotAt(index);
    return this.#list[slot] ?? slot;
  }

  /**
   * @param {unknown} id
   * @param {number} [hash] if a table knows it
   * @returns {number} DCL_NONE if there is no such id
   */
  indexOf(id, hash) {
    const isSlot = typeof id === 'number' && id >>> 0 === id && id < this.#slotCount;
    if (isSlot && this.#list[id] === undefined) return this.#indexOfSlot(id);
    const slot =
      this.#table && (hash !== undefined || isId(id))
        ? this.#table.find(/** @type {Id} */ (id), hash)
        : DCL_NONE;
    return slot === DCL_NONE ? slot : this.#indexOfSlot(slot);
  }

  /** @param {number} slot in use */
  #indexOfSlot(slot) {
    const slots = this.#slots;
    if (!slots || (slot < this.count && slots[slot] === slot)) return slot;
    if (!this.#indices) {
      if (this.#searches++ < SEARCHES) return slots.indexOf(slot);
      this.#indices = new Uint32Array(this.#slotCount);
      for (let index = 0; index < this.count; index++) this.#indices[slots[index]] = index;
    }
    return this.#indices[slot];
  }

  /**
   * Where these ids stand among `others`.
   * @param {Ids} others
   */
  runsIn(others) {
    /** @type {Runs} */
    const runs = [];
    const shared = Math.min(this.count, others.count);
    if (shared === 0) return runs;
    if (others === this || (this.areIndices && others.areIndices)) {
      return [{ from: 0, to: 0, count: shared }];
    }
    for (let from = 0; from < this.count; from++) {
      const slot = this.slotAt(from);
      const id = this.#list[slot];
      const to =
        id === undefined ? others.indexOf(slot) : others.indexOf(id, this.#table?.hashAt(slot));
      if (to !== DCL_NONE) addRun(runs, from, to, 1);
    }
    return runs;
  }

  /**
   * Moves, drops and adds ids.
   * @param {import('./match.js').Change} change
   */
  renumber({ count, runs, dropped, added }) {
    const old = this.slots;
    const slots =
      this.#spare && this.#spare.length >= count ? this.#spare : new Uint32Array(withRoom(count));
    if (!this.#table) this.#list = roomyArray(this.count);
    this.#table ??= new IdTable(this.#list, added.size);
    for (const { from, to, count: length } of runs) {
      if (length === 1) slots[to] = old[from];
      else slots.set(old.subarray(from, from + length), to);
    }
    for (const index of dropped) {
      this.#list[old[index]] = null;
      this.#freeSlots.push(old[index]);
    }
    for (const [id, index] of added) {
      slots[index] = this.#freeSlots.pop() ?? this.#slotCount++;
      this.#list[slots[index]] = id;
      this.#table.add(slots[index]);
    }
    [this.count, this.#slots, this.#spare] = [count, slots, old];
    [this.#indices, this.#searches] = [undefined, 0];
  }
}
