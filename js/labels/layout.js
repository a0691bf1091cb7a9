// The results of place and frame.

import * as abi from '../generated/abi.js';
import { ROW } from './records.js';

/** @import { Records } from './records.js' */
/** @import { Id, IdList, LabelOf } from './types.js' */

// A layout may be read through a Proxy, as in Vue's state, where private fields are out of reach.
// So it holds its records in a function, which such a Proxy hands over as it is.
const RECORDS = Symbol('records');

/** @type {(layout: any) => Records} */
const recordsOf = (layout) => layout[RECORDS]();

/**
 * The labels that show: as columns, which are fastest, or as objects by iteration.
 * @template [Node=any]
 * @template [Edge=any]
 */
export class Layout {
  /** @param {Records} records */
  constructor(records) {
    Object.defineProperty(this, RECORDS, { value: () => records });
    this.count = records.count;
    // As own properties, the columns survive a spread or a postMessage.
    Object.defineProperties(this, OWN_COLUMNS);
  }

  /** Into the nodes, or into the edges where `isEdge` is 1. */
  get index() {
    return recordsOf(this).column(Uint32Array, ROW.index);
  }

  get isEdge() {
    return recordsOf(this).column(Uint8Array, ROW.bytes);
  }

  /** Of the top-left corner, in screen pixels. */
  get x() {
    return recordsOf(this).column(Float64Array, ROW.x);
  }

  get y() {
    return recordsOf(this).column(Float64Array, ROW.y);
  }

  get width() {
    return recordsOf(this).column(Float64Array, ROW.width);
  }

  get height() {
    return recordsOf(this).column(Float64Array, ROW.height);
  }

  get opacity() {
    return recordsOf(this).column(Float64Array, ROW.opacity);
  }

  /**
   * Whether a node's label shows.
   * @param {Id} id
   */
  has(id) {
    return recordsOf(this).idSet(abi.DCL_NODE).has(id);
  }

  /**
   * Whether an edge's label shows.
   * @param {Id} id
   */
  hasEdge(id) {
    return recordsOf(this).idSet(abi.DCL_EDGE).has(id);
  }

  /** @returns {Generator<LabelOf<Node, Edge>, void, undefined>} */
  *[Symbol.iterator]() {
    const records = recordsOf(this);
    for (let i = 0; i < records.count; i++) yield records.label(i);
  }
}

const OWN_COLUMNS = Object.fromEntries(
  Object.entries(Object.getOwnPropertyDescriptors(Layout.prototype))
    .filter(([, { get }]) => get)
    .map(([name, { get }]) => [name, { get, enumerable: true }]),
);

/**
 * The ids of one kind that `records` has and `others` lacks.
 * @param {number} kind
 * @param {Records | undefined} records
 * @param {Records | undefined} others
 * @returns {any[]}
 */
function missingFrom(kind, records, others) {
  const [ids, otherIds] = [records?.ids(kind) ?? [], others?.ids(kind) ?? []];
  // From frame to frame most labels keep their positions, which spares building a set.
  return ids.filter((id, i) => id !== otherIds[i] && !others?.idSet(kind).has(id));
}

/**
 * A layout, and what changed since the frame before.
 * @template [Node=any]
 * @template [Edge=any]
 * @extends {Layout<Node, Edge>}
 */
export class FrameLayout extends Layout {
  /** Whether this frame chose labels anew, rather than moving those that showed. */
  recomputed = false;
  /** If false, more frames are needed even if nothing moves. */
  settled = false;

  /**
   * @param {Records} records
   * @param {Records | undefined} before those of the last frame that was returned
   */
  constructor(records, before) {
    super(records);
    /** @type {IdList<Node>} the nodes whose labels show now and did not in the frame before. */
    this.entered = missingFrom(abi.DCL_NODE, records, before);
    /** @type {IdList<Node>} the nodes whose labels showed in the frame before and do not now. */
    this.exited = missingFrom(abi.DCL_NODE, before, records);
    /** @type {IdList<Edge>} */
    this.enteredEdges = missingFrom(abi.DCL_EDGE, records, before);
    /** @type {IdList<Edge>} */
    this.exitedEdges = missingFrom(abi.DCL_EDGE, before, records);
  }
}
