// The results of place and frame.

import { DCL_EDGE, DCL_LABEL_ENTERED, DCL_NODE, DCL_NONE, dcl_label } from '../generated/abi.js';

/** @import { Id, Label } from './types.js' */

/** The labels that show: as columns, which are fastest, or as objects by iteration. */
export class Layout {
  #records;
  /** @type {Set<Id>[]} */
  #ids = [];

  /** @param {import('./records.js').Records} records */
  constructor(records) {
    const { count, f64, u32, u8 } = records;
    const buffer = new ArrayBuffer(45 * count);
    /** @param {number} place */
    const column = (place) => new Float64Array(buffer, place * 8 * count, count);
    const [x, y, width, height, opacity] = [column(0), column(1), column(2), column(3), column(4)];
    const index = new Uint32Array(buffer, 40 * count, count);
    const isEdge = new Uint8Array(buffer, 44 * count, count);
    const { $size } = dcl_label;
    const [atX, atY, atWidth, atHeight, atOpacity, atIndex, atKind] = OFFSETS;
    for (let i = 0, at = 0; i < count; i++, at += $size) {
      x[i] = f64[(at + atX) >> 3];
      y[i] = f64[(at + atY) >> 3];
      width[i] = f64[(at + atWidth) >> 3];
      height[i] = f64[(at + atHeight) >> 3];
      opacity[i] = f64[(at + atOpacity) >> 3];
      index[i] = u32[(at + atIndex) >> 2];
      isEdge[i] = u8[at + atKind];
    }
    this.#records = records;
    this.count = count;
    /** Into the nodes, or into the edges where `isEdge` is 1. */
    this.index = index;
    this.isEdge = isEdge;
    /** Of the top-left corner, in screen pixels. */
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    this.opacity = opacity;
  }

  /**
   * Whether a node's label shows.
   * @param {Id} id
   */
  has(id) {
    return this.#shown(DCL_NODE).has(id);
  }

  /**
   * Whether an edge's label shows.
   * @param {Id} id
   */
  hasEdge(id) {
    return this.#shown(DCL_EDGE).has(id);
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

const OFFSETS = /** @type {const} */ ([
  'x',
  'y',
  'width',
  'height',
  'opacity',
  'index',
  'kind',
]).map((name) => dcl_label[name][0]);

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
      const removed = replaced ? before.ids(kind).filter((id) => ids.indexOf(id) === DCL_NONE) : [];
      return [
        ...removed,
        ...exits.filter((exit) => exit.kind === kind).map(({ index }) => ids.at(index)),
      ];
    };
    /** The nodes whose labels show now and did not in the frame before. */
    this.entered = records.ids(DCL_NODE, DCL_LABEL_ENTERED);
    /** The nodes whose labels showed in the frame before and do not now. */
    this.exited = exited(DCL_NODE);
    this.enteredEdges = records.ids(DCL_EDGE, DCL_LABEL_ENTERED);
    this.exitedEdges = exited(DCL_EDGE);
  }
}
