// The one copy of C's labels that a layout holds, and the objects that users see of them.

import * as abi from '../generated/abi.js';
import { ANCHORS } from '../generated/schema.js';

/** @import { Core } from './core.js' */
/** @import { Items, LabelSource } from './items.js' */
/** @import { Typeset, Typesetter } from './typesetter.js' */
/** @import { Id, Label, Marker } from './types.js' */

/** The place of each number in a label's row. `bytes` is its kind, anchor and flags, as in C, and then its alignment. */
export const ROW = { x: 0, y: 1, width: 2, height: 3, opacity: 4, priority: 5, index: 6, bytes: 7 };
const STRIDE = 8;

const LABEL = abi.dcl_label;
const [ANCHOR_SHIFT, FLAGS_SHIFT] = [LABEL.anchor, LABEL.flags].map(
  ([offset]) => 8 * (offset - LABEL.kind[0]),
);
const ALIGN_SHIFT = 24;
const ALIGNS = /** @type {const} */ (['center', 'left', 'right']);
const LEADER_BIT = abi.DCL_LABEL_LEADER << FLAGS_SHIFT;

// A label keeps its node or edge under this key, which is not enumerable, so that it stays fit for
// JSON and postMessage whatever the object holds. A private field cannot be read through a Proxy.
const OBJECT = Symbol('object');

/** @type {(label: object, key: string, value: unknown) => void} as assigning a new field does */
function addField(label, key, value) {
  Object.defineProperty(label, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** @implements {Label} */
class PlacedLabel {
  /**
   * @param {number[]} rows
   * @param {number} at where its row starts
   * @param {LabelSource} source
   * @param {Record<string, number> | undefined} whole the C label, if it is turned or has a leader
   * @param {Marker | undefined} marker
   * @param {Typeset} [typeset] if the text is not in its usual form
   */
  constructor(rows, at, source, whole, marker, typeset = source.typeset()) {
    const { text, lines, font, direction } = typeset;
    const bytes = rows[at + ROW.bytes];
    const flags = bytes >> FLAGS_SHIFT;
    this.id = source.id;
    /** @type {'node' | 'edge'} */
    this.kind = source.kind === abi.DCL_NODE ? 'node' : 'edge';
    this.index = rows[at + ROW.index];
    this.text = text;
    this.lines = lines;
    this.font = font.css;
    this.fontSize = font.size;
    this.lineHeight = font.size * source.typesetter.lineHeight;
    this.direction = direction;
    this.align = ALIGNS[bytes >> ALIGN_SHIFT];
    this.inset = source.typesetter.padding[0];
    this.x = rows[at + ROW.x];
    this.y = rows[at + ROW.y];
    this.width = rows[at + ROW.width];
    this.height = rows[at + ROW.height];
    this.angle = whole?.sin ? Math.atan2(whole.sin, whole.cos) : 0;
    this.opacity = rows[at + ROW.opacity];
    this.anchor = ANCHORS[(bytes >> ANCHOR_SHIFT) & 255];
    this.priority = rows[at + ROW.priority];
    this.forced = (flags & abi.DCL_LABEL_FORCED) > 0;
    this.overlapping = (flags & abi.DCL_LABEL_OVERLAPPING) > 0;
    this.leader =
      whole && bytes & LEADER_BIT
        ? { x1: whole.leader_x0, y1: whole.leader_y0, x2: whole.leader_x1, y2: whole.leader_y1 }
        : null;
    this.marker = marker ? { ...marker } : null;
    // Only a writable value may be wrapped by a Proxy, as Vue's does.
    if (source.object)
      Object.defineProperty(this, OBJECT, { value: source.object, writable: true });
  }

  /** @returns {any} */
  get node() {
    return this.kind === 'node' ? Object(this)[OBJECT] : undefined;
  }

  set node(value) {
    addField(this, 'node', value);
  }

  /** @returns {any} */
  get edge() {
    return this.kind === 'edge' ? Object(this)[OBJECT] : undefined;
  }

  set edge(value) {
    addField(this, 'edge', value);
  }
}

// The rows are a plain array, which lives in the collector's young space. A new ArrayBuffer for
// each layout can cost a browser more than the layout does.
export class Records {
  /** @type {Record<string, number>[]} by position, the labels that are turned or have a leader */
  #whole = [];
  /** @type {Marker[]} by position */
  #markers = [];
  /** @type {Typeset[]} by position, the texts that are not in their usual form */
  #forms = [];
  /** @type {LabelSource[]} by position; for bare items, which never change, found when needed */
  #sources = [];
  /** @type {any[]} by place in a row */
  #columns = [];
  /** @type {Id[][]} by kind */
  #ids = [];
  /** @type {Set<Id>[]} by kind */
  #idSets = [];
  /** @type {(Items | undefined)[]} by kind, those that are bare */
  #items;
  #typesetter;
  #anyForm = false;

  /**
   * @param {Core} core
   * @param {number} labels a pointer to the first dcl_label
   * @param {number} count
   * @param {Items[]} items by kind
   * @param {Typesetter} typesetter
   */
  constructor(core, labels, count, items, typesetter) {
    this.count = count;
    this.rows = this.#copy(core.heap, labels);
    this.#items = items.map((own) => (own.isBare ? own : undefined));
    this.#typesetter = typesetter;
    const wraps =
      typesetter.settings.maxWidth < Infinity || items.some((own) => own.wording.maxWidth);
    if (!wraps && !this.#anyForm && this.#items.every(Boolean)) return;

    const { heap, handle } = core;
    for (let i = 0; i < count; i++) {
      const [kind, index] = [this.kindAt(i), this.rows[i * STRIDE + ROW.index]];
      const at = labels + i * LABEL.$size;
      const text = heap.u32[(at + LABEL.text[0]) >> 2];
      const place = text === index ? 0 : heap.c.dcl_text_place(handle, kind, text, 0);
      this.#sources[i] = items[kind].sourceAt(index, place, typesetter);
      // Wrapping measures, which no layout may do after the call that made it.
      const form = heap.u8[at + LABEL.form[0]];
      if (form) this.#forms[i] = this.#sources[i].typeset(form, heap.get(at, LABEL.room));
      else if (wraps) this.#sources[i].typeset();
    }
  }

  /**
   * @param {import('../runtime/heap.js').Heap} heap
   * @param {number} labels
   */
  #copy(heap, labels) {
    const { u8, u32, f64 } = heap;
    const { x, y, width, height, opacity, priority, sin, index, kind, $size } = LABEL;
    const [atX, atY, atWidth, atHeight] = [x[0], y[0], width[0], height[0]];
    const [atOpacity, atPriority, atSin] = [opacity[0], priority[0], sin[0]];
    const [atIndex, atBytes] = [index[0], kind[0]];
    const [atAlign, atShape, atMarker] = [LABEL.align[0], LABEL.marker_shape[0], LABEL.marker[0]];
    const atForm = LABEL.form[0];
    /** @type {number[]} */
    const rows = new Array(this.count * STRIDE);
    for (let i = 0, at = labels; i < rows.length; at += $size) {
      const bytes = (u32[(at + atBytes) >> 2] & 0xffffff) | (u8[at + atAlign] << ALIGN_SHIFT);
      if (f64[(at + atSin) >> 3] || bytes & LEADER_BIT)
        this.#whole[i / STRIDE] = heap.read(LABEL, at);
      if (u8[at + atForm]) this.#anyForm = true;
      if (u8[at + atShape]) {
        const box = (at + atMarker) >> 3;
        this.#markers[i / STRIDE] = {
          x: f64[box],
          y: f64[box + 1],
          width: f64[box + 2],
          height: f64[box + 3],
          round: u8[at + atShape] === abi.DCL_ROUND_MARKER,
        };
      }
      rows[i++] = f64[(at + atX) >> 3];
      rows[i++] = f64[(at + atY) >> 3];
      rows[i++] = f64[(at + atWidth) >> 3];
      rows[i++] = f64[(at + atHeight) >> 3];
      rows[i++] = f64[(at + atOpacity) >> 3];
      rows[i++] = f64[(at + atPriority) >> 3];
      rows[i++] = u32[(at + atIndex) >> 2];
      rows[i++] = bytes;
    }
    return rows;
  }

  /** @param {number} position */
  kindAt(position) {
    return this.rows[position * STRIDE + ROW.bytes] & 255;
  }

  /**
   * One number of every row, copied when first asked for. A byte array takes the kind from `bytes`.
   * @template {Float64Array | Uint32Array | Uint8Array} Column
   * @param {new (length: number) => Column} Type
   * @param {number} place
   * @returns {Column}
   */
  column(Type, place) {
    if (this.#columns[place]) return this.#columns[place];
    const { rows, count } = this;
    const column = new Type(count);
    for (let i = 0; i < count; i++) column[i] = rows[i * STRIDE + place];
    this.#columns[place] = column;
    return column;
  }

  /** @param {number} kind */
  ids(kind) {
    if (this.#ids[kind]) return this.#ids[kind];
    const ids = [];
    for (let i = 0; i < this.count; i++) {
      if (this.kindAt(i) === kind)
        ids.push(this.#sources[i]?.id ?? this.rows[i * STRIDE + ROW.index]);
    }
    this.#ids[kind] = ids;
    return ids;
  }

  /** @param {number} kind */
  idSet(kind) {
    this.#idSets[kind] ??= new Set(this.ids(kind));
    return this.#idSets[kind];
  }

  /**
   * @param {number} position
   * @returns {any}
   */
  label(position) {
    const at = position * STRIDE;
    const bare = /** @type {Items} */ (this.#items[this.kindAt(position)]);
    const source =
      this.#sources[position] ?? bare.sourceAt(this.rows[at + ROW.index], 0, this.#typesetter);
    return new PlacedLabel(
      this.rows,
      at,
      source,
      this.#whole[position],
      this.#markers[position],
      this.#forms[position],
    );
  }
}
