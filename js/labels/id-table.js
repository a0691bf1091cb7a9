// Finds an id in a list. A Map would do, but it cannot be given its size beforehand, takes four
// times the memory, and in Chromium four times as long to fill with strings that it has not seen:
// longer than all the rest of setNodes.

import { DCL_NONE } from '../generated/abi.js';

/** @import { Id } from './types.js' */

// An entry is 0, or a place in the list plus 1 under nine bits of its id's hash, which spare most
// comparisons of ids.
const PLACE_BITS = 23;
const PLACE_MASK = (1 << PLACE_BITS) - 1;

// Unknown to whoever chooses the ids, so that they cannot be made to collide.
const SEED = (Math.random() * 2 ** 32) | 0;

/** @type {(hash: number, value: number) => number} */
function mix(hash, value) {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** @param {Id} id */
function hashOf(id) {
  if (typeof id === 'number' && (id | 0) === id) return mix(mix(SEED, id), 0);
  const text = `${id}`;
  let hash = SEED;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

/** @param {number} count */
const entriesFor = (count) => new Int32Array(2 ** Math.ceil(Math.log2(2 * count + 8)));

/**
 * Open addressing with linear probing. To remove an id, overwrite it in the list: its entry then
 * matches nothing, and goes when the table is next rebuilt.
 */
export class IdTable {
  #list;
  #entries;
  #used = 0;

  /**
   * @param {(Id | null | undefined)[]} list
   * @param {number} count of the ids to make room for
   */
  constructor(list, count) {
    this.#list = list;
    this.#entries = entriesFor(count);
  }

  /**
   * @param {Id} id
   * @returns {number} its place in the list, or DCL_NONE
   */
  find(id) {
    const entry = this.#entries[this.#probe(id, hashOf(id))];
    return entry === 0 ? DCL_NONE : (entry & PLACE_MASK) - 1;
  }

  /**
   * Enters the id at this place in the list, unless the table has it.
   * @param {number} place
   * @returns {number} the place at which it is now found
   */
  add(place) {
    if (4 * this.#used >= 3 * this.#entries.length) this.#rebuild();
    const id = /** @type {Id} */ (this.#list[place]);
    const hash = hashOf(id);
    const at = this.#probe(id, hash);
    if (this.#entries[at] !== 0) return (this.#entries[at] & PLACE_MASK) - 1;
    this.#entries[at] = (hash << PLACE_BITS) | (place + 1);
    this.#used++;
    return place;
  }

  /** @type {(id: Id, hash: number) => number} where the id's entry is, or would go */
  #probe(id, hash) {
    const entries = this.#entries;
    const mask = entries.length - 1;
    for (let at = hash >>> Math.clz32(mask); ; at = (at + 1) & mask) {
      const entry = entries[at];
      if (entry === 0) return at;
      const isLikely = (entry & ~PLACE_MASK) === hash << PLACE_BITS;
      if (isLikely && this.#list[(entry & PLACE_MASK) - 1] === id) return at;
    }
  }

  #rebuild() {
    const places = this.#entries
      .map((entry) => (entry & PLACE_MASK) - 1)
      .filter((place) => place >= 0 && this.#list[place] !== null);
    this.#entries = entriesFor(Math.min(places.length, this.#list.length));
    this.#used = 0;
    for (const place of places) this.add(place);
  }
}
