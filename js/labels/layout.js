// The results of place and frame.

import * as abi from '../generated/abi.js';

/** @import { Id, Label } from './types.js' */

/** The labels that show: as columns, which are fastest, or as objects by iteration. */
export class Layout {
  #records;
  /** @type {Set<Id>[]} */
  #ids = [];

  /** @param {import('./records.js').Records} records */
  constructor(records) {
    this.#records = records;
    this.count = records.count;
    /** Into the nodes, or into the edges where `isEdge` is 1. */
    this.index = records.words(abi.DCL_PACK_INDEX);
    this.isEdge = records.bytes(abi.DCL_PACK_KIND);
    /** Of the top-left corner, in screen pixels. */
    this.x = records.numbers(abi.DCL_PACK_X);
    this.y = records.numbers(abi.DCL_PACK_Y);
    this.width = records.numbers(abi.DCL_PACK_WIDTH);
    this.height = records.numbers(abi.DCL_PACK_HEIGHT);
    this.opacity = records.numbers(abi.DCL_PACK_OPACITY);
  }

  /**
   * Whether a node's label shows.
   * @param {Id} id
   */
  has(id) {
    return this.#shown(abi.DCL_NODE).has(id);
  }

  /**
   * Whether an edge's label shows.
   * @param {Id} id
   */
  hasEdge(id) {
    return this.#shown(abi.DCL_EDGE).has(id);
  }

  /** @param {number} kind */
  #shown(kind) {
    this.#ids[kind] ??= new Set(this.#records.ids(kind));
    return this.#ids[kind];
  }

  /** @returns {Generator<Label, void, undefined>} */
  *[Symbol.iterator]() {
    for (let slot = 0; slot < this.count; slot++) yield this.#records.label(slot);
  }
}

/** A layout, and what changed since the frame before. */
export class FrameLayout extends Layout {
  /** Whether this frame chose labels anew, rather than moving those that showed. */
  recomputed = false;
  /** If false, more frames are needed even if nothing moves. */
  settled = false;

  /**
   * @param {import('./records.js').Records} records
   * @param {import('./records.js').Records | undefined} before those of the frame before
   * @param {{ kind: number, index: number }[]} exits of items that still exist
   */
  constructor(records, before, exits) {
    super(records);
    /** @param {number} kind */
    const exited = (kind) => {
      const { ids } = records.naming.items[kind];
      const replaced = before && before.naming.items[kind].ids !== ids;
      const removed = replaced
        ? before.ids(kind).filter((id) => ids.indexOf(id) === abi.DCL_NONE)
        : [];
      return [
        ...removed,
        ...exits.filter((exit) => exit.kind === kind).map(({ index }) => ids.at(index)),
      ];
    };
    /** The nodes whose labels show now and did not in the frame before. */
    this.entered = records.ids(abi.DCL_NODE, abi.DCL_LABEL_ENTERED);
    /** The nodes whose labels showed in the frame before and do not now. */
    this.exited = exited(abi.DCL_NODE);
    this.enteredEdges = records.ids(abi.DCL_EDGE, abi.DCL_LABEL_ENTERED);
    this.exitedEdges = exited(abi.DCL_EDGE);
  }
}
