// A copy of C's labels, and the objects that users see of them.

import * as abi from '../generated/abi.js';
import { ANCHORS } from '../generated/schema.js';

/**
 * What gives a record its id and text: the state of the engine when the record was made.
 * @typedef {object} Naming
 * @property {import('./items.js').Items[]} items by kind
 * @property {import('./typesetter.js').Typesetter} typesetter
 */

/** The place of each number in a label's row. `tag` holds the flags, the anchor and the kind. */
export const ROW = {
  x: 0,
  y: 1,
  width: 2,
  height: 3,
  opacity: 4,
  priority: 5,
  index: 6,
  text: 7,
  tag: 8,
};
const STRIDE = 9;

// The rows are a plain array, which lives in the collector's young space. A new ArrayBuffer for
// each layout can cost a browser more than the layout does.
export class Records {
  /** @type {Record<string, number>[]} by slot, all fields of the labels that are turned or led */
  #rare = [];

  /**
   * @param {import('../runtime/heap.js').Heap} heap
   * @param {number} labels a pointer to the first dcl_label
   * @param {number} count
   * @param {Naming} naming
   */
  constructor(heap, labels, count, naming) {
    const { u8, u32, f64 } = heap;
    const label = abi.dcl_label;
    const [x, y, width, height] = [label.x[0], label.y[0], label.width[0], label.height[0]];
    const [opacity, priority, sin] = [label.opacity[0], label.priority[0], label.sin[0]];
    const [index, text] = [label.index[0], label.text[0]];
    const [kind, anchor, flags] = [label.kind[0], label.anchor[0], label.flags[0]];
    /** @type {number[]} */
    const rows = new Array(count * STRIDE);
    for (let slot = 0, i = 0, at = labels; slot < count; slot++, at += label.$size) {
      rows[i++] = f64[(at + x) >> 3];
      rows[i++] = f64[(at + y) >> 3];
      rows[i++] = f64[(at + width) >> 3];
      rows[i++] = f64[(at + height) >> 3];
      rows[i++] = f64[(at + opacity) >> 3];
      rows[i++] = f64[(at + priority) >> 3];
      rows[i++] = u32[(at + index) >> 2];
      rows[i++] = u32[(at + text) >> 2];
      rows[i++] = u8[at + flags] | (u8[at + anchor] << 8) | (u8[at + kind] << 16);
      if (f64[(at + sin) >> 3] || u8[at + flags] & abi.DCL_LABEL_LEADER)
        this.#rare[slot] = heap.read(label, at);
    }
    this.rows = rows;
    this.count = count;
    this.naming = naming;
  }

  /**
   * Fills a typed array with one number of every row, or with every kind.
   * @template {Float64Array | Uint32Array | Uint8Array} Column
   * @param {Column} column
   * @param {number} place
   */
  fill(column, place) {
    const { rows, count } = this;
    if (place === ROW.tag)
      for (let i = 0; i < count; i++) column[i] = rows[i * STRIDE + place] >> 16;
    else for (let i = 0; i < count; i++) column[i] = rows[i * STRIDE + place];
    return column;
  }

  /**
   * The ids of one kind's labels that have all of `wanted` among their flags.
   * @param {number} kind
   */
  ids(kind, wanted = 0) {
    const { rows } = this;
    const found = [];
    for (let at = 0; at < rows.length; at += STRIDE) {
      const tag = rows[at + ROW.tag];
      if (tag >> 16 !== kind || (tag & wanted) !== wanted) continue;
      found.push(this.naming.items[kind].ids.at(rows[at + ROW.index]));
    }
    return found;
  }

  /**
   * @param {number} slot
   * @returns {import('./types.js').Label}
   */
  label(slot) {
    const { rows } = this;
    const { items, typesetter } = this.naming;
    const at = slot * STRIDE;
    const tag = rows[at + ROW.tag];
    const index = rows[at + ROW.index];
    const kind = tag >> 16;
    const rare = this.#rare[slot];
    const { text, lines, font } = items[kind].typeset(rows[at + ROW.text], typesetter);
    return {
      id: items[kind].ids.at(index),
      kind: kind === abi.DCL_NODE ? 'node' : 'edge',
      index,
      text,
      lines,
      font: font.css,
      fontSize: font.size,
      lineHeight: font.size * typesetter.lineHeight,
      x: rows[at + ROW.x],
      y: rows[at + ROW.y],
      width: rows[at + ROW.width],
      height: rows[at + ROW.height],
      angle: rare?.sin ? Math.atan2(rare.sin, rare.cos) : 0,
      opacity: rows[at + ROW.opacity],
      anchor: ANCHORS[(tag >> 8) & 255],
      priority: rows[at + ROW.priority],
      forced: (tag & abi.DCL_LABEL_FORCED) > 0,
      overlapping: (tag & abi.DCL_LABEL_OVERLAPPING) > 0,
      leader:
        tag & abi.DCL_LABEL_LEADER
          ? { x1: rare.leader_x0, y1: rare.leader_y0, x2: rare.leader_x1, y2: rare.leader_y1 }
          : null,
    };
  }
}
