// The results of place and frame.

import * as abi from '../generated/abi.js';
import { ROW } from './records.js';

/** @import { Id, Label } from './types.js' */

/** The labels that show: as columns, which are fastest, or as objects by iteration. */
export class Layout {
  #records;
  /** @type {Set<Id>[]} */
  #ids = [];
  /** @type {any[]} */
  #columns = [];

  /** @param {import('./records.js').Records} records */
  constructor(records) {
    this.#records = records;
    this.count = records.count;
    // As own properties, the columns survive a spread or a postMessage.
    Object.defineProperties(this, OWN_COLUMNS);
  }

  /** Into the nodes, or into the edges where `isEdge` is 1. */
  get index() {
    return this.#column(Uint32Array, ROW.index);
  }

  get isEdge() {
    return this.#column(Uint8Array, ROW.tag);
  }

  /** Of the top-left corner, in screen pixels. */
  get x() {
    return this.#column(Float64Array, ROW.x);
  }

  get y() {
    return this.#column(Float64Array, ROW.y);
  }

  get width() {
    return this.#column(Float64Array, ROW.width);
  }

  get height() {
    return this.#column(Float64Array, ROW.height);
  }

  get opacity() {
    return this.#column(Float64Array, ROW.opacity);
  }

  /**
   * A column is made when it is first read.
   * @template {Float64Array | Uint32Array | Uint8Array} Column
   * @param {new (length: number) => Column} Type
   * @param {number} place
   * @returns {Column}
   */
  #column(Type, place) {
    this.#columns[place] ??= this.#records.fill(new Type(this.count), place);
    return this.#columns[place];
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

const OWN_COLUMNS = Object.fromEntries(
  Object.entries(Object.getOwnPropertyDescriptors(Layout.prototype))
    .filter(([, { get }]) => get)
    .map(([name, { get }]) => [name, { get, enumerable: true }]),
);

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
