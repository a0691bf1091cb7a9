// Which boxes overlap, and which to hide so that none do.

import {
  DCL_ERROR_LIMIT,
  DCL_MAX_PAIRS,
  dcl_box,
  dcl_overlap,
  dcl_overlap_options,
} from '../generated/abi.js';
import * as check from '../runtime/check.js';
import { succeed } from '../runtime/heap.js';
import { solverHeap } from '../runtime/init.js';

/**
 * A box by its top-left corner. Boxes that only touch do not overlap.
 * @typedef {object} Box
 * @property {number} x
 * @property {number} y
 * @property {number} width
 * @property {number} height
 * @property {number} [priority] for `hideOccluded`: the higher stays; 0 by default
 */

/**
 * @typedef {object} Overlap
 * @property {number} a index of the earlier box
 * @property {number} b index of the later box
 * @property {number} area of their intersection
 */

/**
 * @typedef {object} OverlapOptions
 * @property {'auto' | 'sweep' | 'grid'} [method] all give the same result; `'auto'` by default
 */

const METHODS = ['auto', 'sweep', 'grid'];

/**
 * @param {import('../runtime/heap.js').Heap} heap
 * @param {number} pointer to room for the options
 * @param {OverlapOptions} options
 */
function writeOptions(heap, pointer, options) {
  const { method = 'auto' } = check.options('options', options, ['method']);
  heap.set(pointer, dcl_overlap_options.method, check.choice('options.method', method, METHODS));
  return pointer;
}

/**
 * @param {import('../runtime/heap.js').Heap} heap
 * @param {number} pointer to room for the boxes
 * @param {readonly Box[]} boxes
 * @param {number} count
 */
function writeBoxes({ f64 }, pointer, boxes, count) {
  for (let i = 0, at = pointer; i < count; i++, at += dcl_box.$size) {
    const { x, y, width, height } = boxes[i] ?? check.box(`boxes[${i}]`, boxes[i]);
    const valid =
      check.isNumber(width, 0) &&
      check.isNumber(height, 0) &&
      check.isNumber(x) &&
      check.isNumber(y) &&
      check.isNumber(x + width) &&
      check.isNumber(y + height);
    if (!valid) check.box(`boxes[${i}]`, boxes[i]);
    f64[(at + dcl_box.x[0]) >> 3] = x;
    f64[(at + dcl_box.y[0]) >> 3] = y;
    f64[(at + dcl_box.width[0]) >> 3] = width;
    f64[(at + dcl_box.height[0]) >> 3] = height;
  }
  return pointer;
}

/**
 * @param {import('../runtime/heap.js').Heap} heap
 * @param {number} pointer to the pairs
 * @param {number} count
 * @returns {Overlap[]}
 */
function readPairs({ u32, f64 }, pointer, count) {
  const pairs = new Array(count);
  for (let i = 0, at = pointer; i < count; i++, at += dcl_overlap.$size) {
    pairs[i] = {
      a: u32[(at + dcl_overlap.a[0]) >> 2],
      b: u32[(at + dcl_overlap.b[0]) >> 2],
      area: f64[(at + dcl_overlap.area[0]) >> 3],
    };
  }
  return pairs;
}

/**
 * Each overlapping pair once, largest area first.
 * @param {readonly Box[]} boxes
 * @param {OverlapOptions} [options]
 * @returns {Overlap[]}
 */
export function findOverlaps(boxes, options = {}) {
  const count = check.list('boxes', boxes).length;
  const heap = solverHeap();
  return heap.scoped((take) => {
    const settings = writeOptions(heap, take(dcl_overlap_options.$size), options);
    const input = writeBoxes(heap, take(count * dcl_box.$size), boxes, count);
    const out = take(8);
    const status = heap.c.dcl_find_overlaps(input, count, settings, out, out + 4);
    if (status === DCL_ERROR_LIMIT) {
      throw new RangeError(`more than ${DCL_MAX_PAIRS} pairs overlap; pass fewer boxes`);
    }
    succeed(status);
    const pointer = heap.u32[out >> 2];
    const pairs = readPairs(heap, pointer, heap.u32[(out + 4) >> 2]);
    heap.c.free(pointer);
    return pairs;
  });
}

/**
 * Takes the boxes by falling priority, ties in input order, and keeps each that overlaps none kept
 * before it.
 * @param {readonly Box[]} boxes
 * @param {OverlapOptions} [options]
 * @returns {number[]} the indices that stay, ascending
 */
export function hideOccluded(boxes, options = {}) {
  const count = check.list('boxes', boxes).length;
  const heap = solverHeap();
  return heap.scoped((take) => {
    const settings = writeOptions(heap, take(dcl_overlap_options.$size), options);
    const input = writeBoxes(heap, take(count * dcl_box.$size), boxes, count);
    const [priorities, kept, out] = [take(count * 8), take(count * 4), take(4)];
    for (let i = 0; i < count; i++) {
      const priority = boxes[i].priority ?? 0;
      if (!check.isNumber(priority)) check.number(`boxes[${i}].priority`, priority);
      heap.f64[(priorities >> 3) + i] = priority;
    }
    succeed(heap.c.dcl_hide_occluded(input, priorities, count, settings, kept, out));
    const indices = new Array(heap.u32[out >> 2]);
    for (let i = 0; i < indices.length; i++) indices[i] = heap.u32[(kept >> 2) + i];
    return indices;
  });
}
