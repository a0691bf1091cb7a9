// Finds out which of the nodes that are set an array of objects stands for.

import { DCL_NONE } from '../generated/abi.js';
import * as check from '../runtime/check.js';
import { AN_ID, addRun, duplicate, isId, isSpareId, spareId } from './ids.js';
import { access } from './source.js';

/** @import { Items } from './items.js' */
/** @import { Accessor } from './source.js' */
/** @import { Id } from './types.js' */

/**
 * @typedef {object} Change
 * @property {number} count of the nodes afterwards
 * @property {import('./ids.js').Runs} runs
 * @property {number[]} dropped the old indices that are in no run
 * @property {Map<Id, number>} added the index of each new id
 * @property {number[]} unread the indices of the objects that are not known
 * @property {number[]} before the old index of each of those, or DCL_NONE
 * @property {Map<number, unknown>} badIds the error for each object whose id is bad, by index
 */

/**
 * Matches objects to nodes by id, and reads their positions. Most changes keep the order, so an
 * object is first compared with the node after the last match, and its id is read only if it is
 * another.
 * @param {Items} items
 * @param {readonly any[]} nodes
 * @param {number} known how many `positions.readKnown` has read
 * @param {Accessor} idAccessor
 * @param {import('./positions.js').PositionReader} positions
 * @returns {Change | undefined} none if a known object's id turns out to have changed in place, so
 *   that all must be read anew
 */
export function matchNodes(items, nodes, known, idAccessor, positions) {
  const { ids } = items;
  const name = typeof idAccessor === 'string' ? idAccessor : 'id';
  const path = (/** @type {number} */ i) => `nodes[${i}].${name}`;
  /** @type {Change} */
  const change = {
    count: nodes.length,
    runs: [],
    dropped: [],
    added: new Map(),
    unread: [],
    before: [],
    badIds: new Map(),
  };
  const { count, runs, added } = change;
  const stays = new Uint8Array(ids.count);

  /** @type {(i: number, next: number) => [Id, number] | undefined} an object's id and old index */
  function identify(i, next) {
    if (typeof nodes[i] !== 'object' || !nodes[i]) check.object(`nodes[${i}]`, nodes[i]);
    const own = access(idAccessor, nodes[i], i);
    const id = own ?? i;
    if (!isId(id)) throw check.invalid(path(i), id, AN_ID);
    ids.anyIsDefault ||= id !== own;
    const old = next < ids.count && ids.at(next) === id ? next : ids.indexOf(id);
    if (!(old === DCL_NONE ? added.has(id) : stays[old])) return [id, old];
    const hasId = (/** @type {any} */ node, /** @type {number} */ at) =>
      !change.badIds.has(at) && (access(idAccessor, node, at) ?? at) === id;
    const first = nodes.findIndex(hasId);
    if (first === i) return undefined;
    throw duplicate(path, i, first, id);
  }

  /** @type {(i: number, next: number) => number | undefined} the old index of an object's id */
  function lookUp(i, next) {
    positions.read(nodes[i], i, i);
    let found;
    try {
      found = identify(i, next);
    } catch (error) {
      change.badIds.set(i, error);
      // It keeps the id that it was given before, so that an array that stays bad is no change.
      const stayed = next < ids.count && !stays[next] && isSpareId(ids.at(next));
      found = /** @type {const} */ ([spareId(), stayed ? next : DCL_NONE]);
    }
    if (!found) return undefined;
    const [id, old] = found;
    if (old === DCL_NONE) added.set(id, i);
    if (old === DCL_NONE || !nodes[i] || nodes[i] !== items.objectAt(old)) {
      change.unread.push(i);
      change.before.push(old);
    }
    return old;
  }

  /** @type {(old: number, i: number, length: number) => void} */
  function keep(old, i, length) {
    addRun(runs, old, i, length);
    stays.fill(1, old, old + length);
  }

  if (known > 0) keep(0, 0, known);
  for (let i = known, next = known; i < count; ) {
    let length = ids.anyIsDefault && next !== i ? 0 : positions.readKnown(items, nodes, i, next);
    const repeated = length > 0 ? stays.subarray(next, next + length).indexOf(1) : -1;
    if (repeated >= 0) length = repeated;
    const old = length > 0 ? next : lookUp(i, next);
    if (old === undefined) return undefined;
    length ||= 1;
    if (old !== DCL_NONE) {
      keep(old, i, length);
      next = old + length;
    }
    i += length;
  }
  for (let old = stays.indexOf(0); old >= 0; old = stays.indexOf(0, old + 1)) {
    change.dropped.push(old);
  }
  return change;
}

/**
 * The index of each object's node, if they have the ids of all nodes in another order.
 * @param {Items} items
 * @param {readonly any[]} nodes as many as are set
 * @param {number} known how many of the first are in place
 * @param {Accessor} idAccessor
 */
export function findOrder({ ids }, nodes, known, idAccessor) {
  // Objects that hold only a position may lack what an accessor for the id relies on.
  const idAt = (/** @type {number} */ i) => {
    try {
      return access(idAccessor, nodes[i], i);
    } catch {
      return undefined;
    }
  };
  let same = known;
  while (same < ids.count && idAt(same) === ids.at(same)) same++;
  if (same === ids.count || ids.indexOf(idAt(same)) === DCL_NONE) return undefined;
  const [indices, seen] = [new Uint32Array(ids.count), new Uint8Array(ids.count)];
  for (let i = 0; i < ids.count; i++) {
    indices[i] = i < same ? i : ids.indexOf(idAt(i));
    if (indices[i] === DCL_NONE || seen[indices[i]]++) return undefined;
  }
  return indices;
}
