// Finds an id in a list. A Map would do, but it cannot be given its size beforehand, and in Chromium
// takes four times as long to fill with strings that it has not seen, which is longer than all the
// rest of setNodes.

import { DCL_NONE } from '../generated/abi.js';
import { withRoom } from './source.js';

/** @import { Id } from './types.js' */

// Unknown to whoever chooses the ids, so that they cannot be made to collide.
const SEED = (Math.random() * 2 ** 32) | 0;

/** @type {(hash: number, value: number) => number} */
function mix(hash, value) {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** @type {(id: Id) => number} 31 bits, which V8 can pass around without allocating */
function hashOf(id) {
  if (typeof id === 'number' && (id | 0) === id) return mix(mix(SEED, id), 0) >> 1;
  const text = `${id}`;
  let hash = SEED;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash >> 1;
}

// A page's first graph is read before any of this is compiled. So each loop over all ids is a small
// function, which V8 compiles soon, and it returns at a rare case, which would undo the compiling.

/**
 * @param {any[]} list
 * @param {Int32Array} hashes
 * @param {number} place to start at
 * @returns {number} that of the first value which is no id, or the end
 */
function hashIds(list, hashes, place) {
  for (; place < list.length; place++) {
    const id = list[place];
    if (typeof id !== 'string' && !Number.isFinite(id)) break;
    hashes[place] = hashOf(id);
  }
  return place;
}

/**
 * Apart from the hashing, the look-ups' cache misses overlap.
 * @param {Int32Array} entries
 * @param {Int32Array} hashes
 * @param {number} place to start at
 * @param {number} end
 * @returns {number} the first place whose hash the table has already, or the end
 */
function enterHashes(entries, hashes, place, end) {
  const mask = entries.length - 1;
  for (; place < end; place++) {
    let at = hashes[place] & mask;
    for (; entries[at] !== 0; at = (at + 1) & mask) {
      if (hashes[entries[at] - 1] === hashes[place]) return place;
    }
    entries[at] = place + 1;
  }
  return place;
}

// Memory that is first read and then written costs two page faults, so it is written first.
/** @param {number} count */
const entriesFor = (count) => new Int32Array(2 ** Math.ceil(Math.log2(2 * count + 8))).fill(0);

/**
 * Open addressing with linear probing. To remove an id, overwrite it in the list: its entry then
 * matches nothing, and goes when the table is next rebuilt.
 */
export class IdTable {
  #list;
  /** By place in the list. They spare most comparisons of ids, and any second reading of one. */
  #hashes;
  /** Each is a place plus 1, or 0. */
  #entries;
  #used = 0;

  /**
   * @param {(Id | null | undefined)[]} list
   * @param {number} count of the ids to make room for
   */
  constructor(list, count) {
    this.#list = list;
    this.#hashes = new Int32Array(withRoom(list.length));
    this.#entries = entriesFor(count);
  }

  /**
   * @param {Id} id
   * @returns {number} its place in the list, or DCL_NONE
   */
  find(id, hash = hashOf(id)) {
    const entry = this.#entries[this.#probe(id, hash)];
    return entry === 0 ? DCL_NONE : entry - 1;
  }

  /** @param {number} place of an id that was added */
  hashAt(place) {
    return this.#hashes[place];
  }

  /**
   * Enters all ids of the list in an empty table.
   * @param {(place: number) => Id} mend gives an id for a value that is none
   * @param {(place: number, first: number) => Id} replace gives a new id for one that is a repeat
   */
  fill(mend, replace) {
    const [list, hashes, entries] = [this.#list, this.#hashes, this.#entries];
    const { length } = list;
    for (let place = 0; place < length; ) {
      place = hashIds(list, hashes, place);
      if (place < length) list[place] = mend(place);
    }
    for (let place = 0; place < length; ) {
      place = enterHashes(entries, hashes, place, length);
      const first = place < length ? this.add(place) : place;
      if (first === place) place++;
      else {
        list[place] = replace(place, first);
        hashes[place] = hashOf(/** @type {Id} */ (list[place]));
      }
    }
    this.#used = length;
  }

  /**
   * Enters the id at this place in the list, unless the table has it.
   * @param {number} place
   * @returns {number} the place at which it is now found
   */
  add(place, hash = hashOf(/** @type {Id} */ (this.#list[place]))) {
    if (place >= this.#hashes.length) {
      const old = this.#hashes;
      this.#hashes = new Int32Array(2 * place + 1);
      this.#hashes.set(old);
    }
    this.#hashes[place] = hash;
    const at = this.#probe(this.#list[place], hash);
    if (this.#entries[at] !== 0) return this.#entries[at] - 1;
    this.#entries[at] = place + 1;
    if (4 * ++this.#used >= 3 * this.#entries.length) this.#rebuild();
    return place;
  }

  /** @type {(id: unknown, hash: number) => number} where the id's entry is, or would go */
  #probe(id, hash) {
    const entries = this.#entries;
    const mask = entries.length - 1;
    for (let at = hash & mask; ; at = (at + 1) & mask) {
      const place = entries[at] - 1;
      if (place < 0 || (this.#hashes[place] === hash && this.#list[place] === id)) return at;
    }
  }

  #rebuild() {
    const entries = this.#entries.filter((entry) => entry > 0 && this.#list[entry - 1] !== null);
    this.#entries = entriesFor(Math.min(entries.length, this.#list.length));
    this.#used = 0;
    for (const entry of entries) this.add(entry - 1, this.#hashes[entry - 1]);
  }
}
