// Sends checked rows to the C engine a few thousand at a time, so that wasm memory never holds a
// large graph twice.

import * as abi from '../generated/abi.js';
import { succeed } from '../runtime/heap.js';

/** @import { Heap } from '../runtime/heap.js' */
/** @import { Rows } from './rows.js' */

/**
 * @typedef {object} Edit
 * @property {number} kind
 * @property {number} scope a dcl_edit_scope
 * @property {number} count of the items afterwards
 * @property {Uint32Array | undefined} moved each old item's new index
 * @property {Rows} rows
 * @property {Uint32Array} [items] that the rows go to; all, in order, if absent
 * @property {Uint8Array} [sameText] by row
 */

const CHUNK = 4096;

const MEMBERS = /** @type {Record<string, any>} */ (abi.dcl_columns);

/**
 * A buffer for one chunk of a column.
 * @typedef {{ at: number, fill: (first: number, end: number) => void }} Stage
 */

/** @type {(heap: Heap, take: (bytes: number) => number, values: Float64Array) => Stage} */
function stageNumbers(heap, take, values) {
  const at = take(8 * Math.min(values.length, CHUNK));
  return { at, fill: (first, end) => heap.f64.set(values.subarray(first, end), at >> 3) };
}

/**
 * @type {(heap: Heap, take: (bytes: number) => number, values: ArrayBufferView, rows: number)
 *   => Stage}
 */
function stageBytes(heap, take, values, rows) {
  const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  const size = rows && bytes.length / rows;
  const at = take(size * Math.min(rows, CHUNK));
  return { at, fill: (first, end) => heap.u8.set(bytes.subarray(first * size, end * size), at) };
}

/**
 * @param {Heap} heap
 * @param {number} handle
 * @param {Edit} edit
 */
export function upload(heap, handle, { kind, scope, count, moved, rows, items, sameText }) {
  heap.scoped((take) => {
    const { texts, points } = rows;
    const shape = take(abi.dcl_columns.$size);
    /** @type {Stage[]} */
    const stages = [];
    /** @param {Stage} stage */
    const add = (stage) => stages.push(stage) && stage.at;
    for (const [member, values] of Object.entries(rows.numbers))
      heap.set(shape, MEMBERS[member], add(stageNumbers(heap, take, values)));
    for (const [member, values] of Object.entries(rows.packed))
      heap.set(shape, MEMBERS[member], add(stageBytes(heap, take, values, rows.count)));
    const [itemsAt, sameAt] = [items, sameText].map((values) =>
      values ? add(stageBytes(heap, take, values, rows.count)) : 0,
    );

    const [textsAt, pointsAt] = [take(texts.length * abi.dcl_text.$size), take(8 * points.length)];
    const movedAt = moved ? take(moved.byteLength) : 0;
    const [chunk, edit] = [take(abi.dcl_columns.$size), take(abi.dcl_edit.$size)];
    for (const [i, text] of texts.entries()) {
      heap.write(abi.dcl_text, textsAt + i * abi.dcl_text.$size, {
        ...text,
        item: text.item % CHUNK,
      });
    }
    heap.f64.set(points, pointsAt >> 3);
    if (moved) heap.u32.set(moved, movedAt >> 2);
    heap.write(abi.dcl_columns, shape, {
      count,
      listed_count: texts.length,
      points: pointsAt,
      point_count: points.length / 2,
    });
    heap.u8.copyWithin(chunk, shape, shape + abi.dcl_columns.$size);
    heap.write(abi.dcl_edit, edit, { kind, scope, moved: movedAt, shape });

    succeed(heap.c.dcl_start_edit(handle, edit));
    for (let first = 0, listed = 0; first < rows.count; first += CHUNK) {
      const [end, firstListed] = [Math.min(first + CHUNK, rows.count), listed];
      while (listed < texts.length && texts[listed].item < end) listed++;
      for (const stage of stages) stage.fill(first, end);
      heap.write(abi.dcl_columns, chunk, {
        count: end - first,
        texts: textsAt + firstListed * abi.dcl_text.$size,
        listed_count: listed - firstListed,
      });
      heap.c.dcl_write_rows(handle, edit, chunk, itemsAt, first, sameAt);
    }
    heap.c.dcl_finish_edit(handle, edit);
  });
}
