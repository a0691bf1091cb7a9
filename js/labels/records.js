// A copy of C's labels, and the objects that users see of them.

import * as abi from '../generated/abi.js';
import { ANCHORS } from './options.js';

/**
 * What gives a record its id and text: the state of the engine when the record was made.
 * @typedef {object} Naming
 * @property {import('./items.js').Items[]} items by kind
 * @property {import('./typesetter.js').Typesetter} typesetter
 */

export class Records {
  /**
   * @param {import('../runtime/heap.js').Heap} heap
   * @param {number} labels a pointer to the first dcl_label
   * @param {number} count
   * @param {Naming} naming
   */
  constructor(heap, labels, count, naming) {
    const packed = heap.scratch(abi.DCL_PACK_FULL * count);
    const bytes = heap.c.dcl_pack(labels, count, packed) * count;
    this.buffer = heap.u8.slice(packed, packed + bytes).buffer;
    this.view = new DataView(this.buffer);
    this.count = count;
    this.naming = naming;
  }

  /** @param {number} column */
  numbers(column) {
    return new Float64Array(this.buffer, column * this.count, this.count);
  }

  /** @param {number} column */
  words(column) {
    return new Uint32Array(this.buffer, column * this.count, this.count);
  }

  /** @param {number} column */
  bytes(column) {
    return new Uint8Array(this.buffer, column * this.count, this.count);
  }

  /**
   * The ids of one kind's labels that have all of `wanted` among their flags.
   * @param {number} kind
   */
  ids(kind, wanted = 0) {
    const [kinds, flags] = [this.bytes(abi.DCL_PACK_KIND), this.bytes(abi.DCL_PACK_FLAGS)];
    const indices = this.words(abi.DCL_PACK_INDEX);
    const found = [];
    for (let slot = 0; slot < this.count; slot++) {
      if (kinds[slot] !== kind || (flags[slot] & wanted) !== wanted) continue;
      found.push(this.naming.items[kind].ids.at(indices[slot]));
    }
    return found;
  }

  /**
   * @param {number} slot
   * @returns {import('./types.js').Label}
   */
  label(slot) {
    const { view, count } = this;
    const { items, typesetter } = this.naming;
    /** @param {number} column */
    const number = (column) => view.getFloat64(column * count + 8 * slot, true);
    /** @param {number} column */
    const word = (column) => view.getUint32(column * count + 4 * slot, true);
    /** @param {number} column */
    const byte = (column) => view.getUint8(column * count + slot);
    const kind = byte(abi.DCL_PACK_KIND);
    const index = word(abi.DCL_PACK_INDEX);
    const flags = byte(abi.DCL_PACK_FLAGS);
    const { text, lines, font } = items[kind].typeset(word(abi.DCL_PACK_TEXT), typesetter);
    const sin = view.byteLength === abi.DCL_PACK_FULL * count ? number(abi.DCL_PACK_SIN) : 0;
    const line = abi.DCL_PACK_LEADER;
    return {
      id: items[kind].ids.at(index),
      kind: kind === abi.DCL_NODE ? 'node' : 'edge',
      index,
      text,
      lines,
      font: font.css,
      fontSize: font.size,
      lineHeight: font.size * typesetter.lineHeight,
      x: number(abi.DCL_PACK_X),
      y: number(abi.DCL_PACK_Y),
      width: number(abi.DCL_PACK_WIDTH),
      height: number(abi.DCL_PACK_HEIGHT),
      angle: sin ? Math.atan2(sin, number(abi.DCL_PACK_COS)) : 0,
      opacity: number(abi.DCL_PACK_OPACITY),
      anchor: ANCHORS[byte(abi.DCL_PACK_ANCHOR)],
      priority: number(abi.DCL_PACK_PRIORITY),
      forced: (flags & abi.DCL_LABEL_FORCED) > 0,
      overlapping: (flags & abi.DCL_LABEL_OVERLAPPING) > 0,
      leader:
        flags & abi.DCL_LABEL_LEADER
          ? { x1: number(line), y1: number(line + 8), x2: number(line + 16), y2: number(line + 24) }
          : null,
    };
  }
}
