// Finds out which of the nodes that are set an array of objects stands for.

import { DCL_NONE } from '../generated/abi.js';
import * as check from '../runtime/check.js';
import { AN_ID, duplicate, isId } from './ids.js';

/** @import { Items } from './items.js' */
/** @import { Reader } from './source.js' */
/** @import { Id } from './types.js' */

/**
 * @typedef {object} Match
 * @property {Uint32Array | undefined} moved each old node's new index or DCL_NONE; absent if
 *   indices stay
 * @property {Map<Id, number>} added the index of each new id
 * @property {number[]} unread the indices of the objects that are not known
 * @property {number[]} before the old index of each of those, or DCL_NONE
 */

/**
 * How many of the first objects are the very ones that are set, in their order.
 * @param {Items} items
 * @param {readonly unknown[]} nodes
 */
export function countKnown({ ids, objects }, nodes) {
  const most = objects ? Math.min(nodes.length, ids.count) : 0;
  let known = 0;
  while (objects && known < most && nodes[known] === objects[ids.slotAt(known)]) known++;
  return known;
}

/**
 * Matches objects to nodes by id. Most changes keep the order, so an object is first compared with
 * the node after the last match, and its id is read only if it is another.
 * @param {Items} items
 * @param {readonly any[]} nodes
 * @param {number} known as from `countKnown`
 * @param {Reader} readId
 * @param {(index: number) => string} path of an id
 * @returns {Match}
 */
export function matchNodes(items, nodes, known, readId, path) {
  const { ids } = items;
  const moved = new Uint32Array(ids.count).fill(DCL_NONE, known);
  for (let i = 0; i < known; i++) moved[i] = i;
  /** @type {Match} */
  const match = { moved, added: new Map(), unread: [], before: [] };
  let inPlace = known;
  for (let i = known, next = known; i < nodes.length; i++) {
    const node = nodes[i];
    let old = next;
    const isNext = old < ids.count && moved[old] === DCL_NONE && node === items.objectAt(old);
    // An id that equals its index may be a default, which changes with the index.
    if (!isNext || (old !== i && ids.at(old) === old)) {
      const id = readId(node, i) ?? i;
      if (!isId(id)) throw check.invalid(path(i), id, AN_ID);
      old = ids.indexOf(id);
      const first = old === DCL_NONE ? (match.added.get(id) ?? DCL_NONE) : moved[old];
      if (first !== DCL_NONE) throw duplicate(path, i, first, id);
      if (old === DCL_NONE) match.added.set(id, i);
      if (old === DCL_NONE || node !== items.objectAt(old)) {
        match.unread.push(i);
        match.before.push(old);
      }
      if (old === DCL_NONE) continue;
    }
    moved[old] = i;
    next = old + 1;
    if (old === i) inPlace++;
  }
  if (inPlace === Math.min(ids.count, nodes.length)) match.moved = undefined;
  return match;
}

/**
 * The index of each object's node, if they have the ids of all nodes in another order.
 * @param {Items} items
 * @param {readonly any[]} nodes as many as are set
 * @param {Reader} readId
 */
export function findOrder(items, nodes, readId) {
  const { ids } = items;
  const known = countKnown(items, nodes);
  if (known === ids.count) return undefined;
  // Objects that hold only a position may lack what an accessor for the id relies on.
  const idAt = (/** @type {number} */ i) => {
    try {
      return readId(nodes[i], i);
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
