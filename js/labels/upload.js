// Sends checked rows to the C engine a few thousand at a time, so that wasm memory never holds a
// large graph twice.

import * as abi from '../generated/abi.js';
import { succeed } from '../runtime/heap.js';

/**
 * @typedef {object} Edit
 * @property {number} kind
 * @property {number} scope a dcl_edit_scope
 * @property {number} oldCount of the items
 * @property {number} count afterwards
 * @property {import('./ids.js').Runs} runs
 * @property {import('./rows.js').Rows} rows
 * @property {Uint32Array} [items] that the rows go to; all, in order, if absent
 * @property {Uint8Array} [sameText] by row
 */

const CHUNK = 4096;

const MEMBERS = /** @type {Record<string, any>} */ (abi.dcl_columns);

/**
 * Writes each old item's new index, unless all that can keep theirs.
 * @param {import('../runtime/heap.js').Heap} heap
 * @param {(bytes: number) => number} take
 * @param {Edit} edit
 */
function writeMoved(heap, take, { oldCount, count, runs }) {
  const shared = Math.min(oldCount, count);
  if (shared === 0 || (runs[0]?.count === shared && runs[0].from === 0 && runs[0].to === 0))
    return 0;
  const at = take(4 * oldCount);
  heap.u32.fill(abi.DCL_NONE, at >> 2, (at >> 2) + oldCount);
  for (const run of runs) heap.c.dcl_move_run(at, run.from, run.to, run.count);
  return at;
}

/**
 * @param {import('./core.js').Core} core
 * @param {Edit} given
 */
export function upload({ heap, handle }, given) {
  const { kind, scope, count, rows, items, sameText } = given;
  const { texts, points } = rows;
  heap.scoped((take) => {
    /** @type {((first: number, end: number) => void)[]} each copies a chunk of one column */
    const copiers = [];
    /** @param {Float64Array} values of any type, which C takes as doubles */
    function stageNumbers(values) {
      const at = take(8 * Math.min(rows.count, CHUNK));
      copiers.push((first, end) => heap.f64.set(values.subarray(first, end), at >> 3));
      return at;
    }
    /** @param {ArrayBufferView} [values] */
    function stageBytes(values) {
      if (!values) return 0;
      const [bytes, size] = [new Uint8Array(values.buffer), values.byteLength / rows.count || 0];
      const at = take(size * Math.min(rows.count, CHUNK));
      copiers.push((first, end) => heap.u8.set(bytes.subarray(first * size, end * size), at));
      return at;
    }

    const shape = take(abi.dcl_columns.$size);
    for (const [member, values] of Object.entries(rows.numbers))
      heap.set(shape, MEMBERS[member], stageNumbers(values));
    for (const [member, values] of Object.entries(rows.packed))
      heap.set(shape, MEMBERS[member], stageBytes(values));
    const [itemsAt, sameAt] = [items, sameText].map(stageBytes);
    const [textsAt, pointsAt] = [take(texts.length * abi.dcl_text.$size), take(8 * points.length)];
    const [chunk, edit] = [take(abi.dcl_columns.$size), take(abi.dcl_edit.$size)];
    for (const [i, text] of texts.entries()) {
      const item = text.item % CHUNK;
      heap.write(abi.dcl_text, textsAt + i * abi.dcl_text.$size, { ...text, item });
    }
    heap.f64.set(points, pointsAt >> 3);
    heap.write(abi.dcl_columns, shape, {
      count,
      listed_count: texts.length,
      points: pointsAt,
      point_count: points.length / 2,
    });
    heap.u8.copyWithin(chunk, shape, shape + abi.dcl_columns.$size);
    heap.write(abi.dcl_edit, edit, { kind, scope, shape, moved: writeMoved(heap, take, given) });

    succeed(heap.c.dcl_start_edit(handle, edit));
    for (let first = 0, listed = 0; first < rows.count; first += CHUNK) {
      const [end, firstListed] = [Math.min(first + CHUNK, rows.count), listed];
      while (listed < texts.length && texts[listed].item < end) listed++;
      for (const copy of copiers) copy(first, end);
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
