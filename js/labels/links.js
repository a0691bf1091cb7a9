// What refers to items by id: the ends of edges, and the forced labels. C holds each as an index
// and carries it through every change. An id that has no item is remembered only here, and is given
// to C when an item takes it.

import * as abi from '../generated/abi.js';
import { invalid } from '../runtime/check.js';
import { isId, spareId } from './ids.js';
import { access } from './source.js';

/** @import { Core } from './core.js' */
/** @import { Items } from './items.js' */
/** @import { Id } from './types.js' */

/** @typedef {(Id | object)[][]} Ends sources and targets; the object itself if a node has no id */

const ENDS = ['source', 'target'];

/** @type {(nodes: Items, end: Id | object) => number} */
const nodeAt = (nodes, end) =>
  typeof end === 'object' ? nodes.indexOfObject(end) : nodes.ids.indexOf(end);

/** @param {Ends} ends */
const anyIsObject = (ends) => ends.some((list) => list.some((end) => typeof end === 'object'));

/**
 * Reads the edges' ends, and adds their nodes' indices to `rows`.
 * @param {import('./source.js').Source} source
 * @param {import('./source.js').Accessor} idAccessor of a node
 * @param {Items} nodes
 * @param {import('./rows.js').Rows} rows
 * @returns {Ends}
 */
export function readEnds(source, idAccessor, nodes, rows) {
  return ENDS.map((field) => {
    const values = source.columns[field];
    const [ends, indices] = [new Array(source.count), new Uint32Array(source.count)];
    for (let i = 0; i < ends.length; i++) {
      // d3-force replaces an id with the node itself.
      const given = values?.[i];
      const isNode = typeof given === 'object' && given !== null;
      try {
        const end = isNode
          ? (access(idAccessor, given, given.index) ?? given.index ?? given)
          : given;
        if (!isId(end) && !(isNode && end === given)) {
          throw invalid(source.path(field, i), given, 'a node or its id');
        }
        ends[i] = end;
      } catch (error) {
        source.skip(i, error);
        ends[i] = spareId();
      }
      indices[i] = nodeAt(nodes, ends[i]);
    }
    rows.packed[field] = indices;
    return ends;
  });
}

export class Links {
  #core;
  /** @type {Ends} */
  #ends = [[], []];
  #anyEndIsObject = false;
  /** @type {Map<number, Id[]>[]} by kind, then by dcl_force */
  #forced = [new Map(), new Map()];

  /** @param {Core} core */
  constructor(core) {
    this.#core = core;
  }

  /** @param {Ends} ends of all edges */
  setEnds(ends) {
    this.#ends = ends;
    this.#anyEndIsObject = anyIsObject(ends);
  }

  /**
   * @param {number[]} edges
   * @param {Ends} ends of those
   */
  updateEnds(edges, ends) {
    for (const [side, list] of this.#ends.entries()) {
      for (const [row, edge] of edges.entries()) list[edge] = ends[side][row];
    }
    this.#anyEndIsObject ||= anyIsObject(ends);
  }

  /**
   * @param {Items} items
   * @param {number} force a dcl_force
   * @param {Id[]} ids
   */
  setForced(items, force, ids) {
    const indices = ids.map((id) => items.ids.indexOf(id)).filter((i) => i !== abi.DCL_NONE);
    this.#core.setForced(force, indices);
    this.#forced[items.kind].set(force, ids);
  }

  /** @param {Items} items of which some are new */
  bindForced(items) {
    for (const [force, ids] of this.#forced[items.kind]) this.setForced(items, force, ids);
  }

  /**
   * @param {Items} nodes after a change
   * @param {boolean} anyAdded
   */
  bindNodes(nodes, anyAdded) {
    // C follows ids, and an object without one may now be at another index.
    const all = this.#anyEndIsObject;
    for (const [side, list] of anyAdded || all ? this.#ends.entries() : []) {
      this.#core.bindEnds(ENDS[side], (edge) => nodeAt(nodes, list[edge]), all);
    }
    if (anyAdded) this.bindForced(nodes);
  }
}
