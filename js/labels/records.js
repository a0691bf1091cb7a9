// A copy of C's labels, and the objects that users see of them.

import * as abi from '../generated/abi.js';
import { ANCHORS } from './options.js';

const { dcl_label: LABEL } = abi;

/**
 * What gives a record its id and text: the state of the engine when the record was made.
 * @typedef {object} Naming
 * @property {import('./items.js').Items[]} items by kind
 * @property {import('./typesetter.js').Typesetter} typesetter
 */

export class Records {
  /**
   * @param {import('../runtime/heap.js').Heap} heap
   * @param {number} pointer to the first dcl_label
   * @param {number} count
   * @param {Naming} naming
   */
  constructor(heap, pointer, count, naming) {
    const bytes = count * LABEL.$size;
    this.count = count;
    this.naming = naming;
    this.u8 = heap.u8.slice(pointer, pointer + bytes);
    this.u32 = new Uint32Array(this.u8.buffer);
    this.f64 = new Float64Array(this.u8.buffer);
  }

  /**
   * @param {number} slot
   * @param {number[]} field a double of dcl_label
   */
  number(slot, field) {
    return this.f64[(slot * LABEL.$size + field[0]) >> 3];
  }

  /** @param {number} slot */
  index(slot) {
    return this.u32[(slot * LABEL.$size + LABEL.index[0]) >> 2];
  }

  /** @param {number} slot */
  kind(slot) {
    return this.u8[slot * LABEL.$size + LABEL.kind[0]];
  }

  /**
   * The ids of one kind's labels that have all of `flags`.
   * @param {number} kind
   */
  ids(kind, flags = 0) {
    const found = [];
    for (let slot = 0; slot < this.count; slot++) {
      const has = (this.u8[slot * LABEL.$size + LABEL.flags[0]] & flags) === flags;
      if (has && this.kind(slot) === kind)
        found.push(this.naming.items[kind].ids.at(this.index(slot)));
    }
    return found;
  }

  /**
   * @param {number} slot
   * @returns {import('./types.js').Label}
   */
  label(slot) {
    const { items, typesetter } = this.naming;
    const at = slot * LABEL.$size;
    const [kind, index, flags] = [this.kind(slot), this.index(slot), this.u8[at + LABEL.flags[0]]];
    const { text, lines, font } = items[kind].typeset(
      this.u32[(at + LABEL.text[0]) >> 2],
      typesetter,
    );
    const sin = this.number(slot, LABEL.sin);
    return {
      id: items[kind].ids.at(index),
      kind: kind === abi.DCL_NODE ? 'node' : 'edge',
      index,
      text,
      lines,
      font: font.css,
      fontSize: font.size,
      lineHeight: font.size * typesetter.lineHeight,
      x: this.number(slot, LABEL.x),
      y: this.number(slot, LABEL.y),
      width: this.number(slot, LABEL.width),
      height: this.number(slot, LABEL.height),
      angle: sin ? Math.atan2(sin, this.number(slot, LABEL.cos)) : 0,
      opacity: this.number(slot, LABEL.opacity),
      anchor: ANCHORS[this.u8[at + LABEL.anchor[0]]],
      priority: this.number(slot, LABEL.priority),
      forced: (flags & abi.DCL_LABEL_FORCED) > 0,
      overlapping: (flags & abi.DCL_LABEL_OVERLAPPING) > 0,
      leader:
        flags & abi.DCL_LABEL_LEADER
          ? {
              x1: this.number(slot, LABEL.leader_x0),
              y1: this.number(slot, LABEL.leader_y0),
              x2: this.number(slot, LABEL.leader_x1),
              y2: this.number(slot, LABEL.leader_y1),
            }
          : null,
    };
  }
}
