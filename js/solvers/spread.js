// Labels along one axis.

import { DCL_ERROR_NO_ROOM, dcl_spread_item, dcl_spread_options } from '../generated/abi.js';
import * as check from '../runtime/check.js';
import { succeed } from '../runtime/heap.js';
import { solverHeap } from '../runtime/init.js';

/**
 * @typedef {object} SpreadItem
 * @property {number} position of the centre
 * @property {number} size along the axis
 * @property {number} [priority] the lowest is hidden first; 0 by default
 */

/**
 * @typedef {object} SpreadOptions
 * @property {number} [gap] least length between neighbours; 0 by default
 * @property {number} [min] bound on the lowest edge
 * @property {number} [max] bound on the highest edge
 * @property {'optimal' | 'relax'} [method] `'relax'` is the method of trading charts
 * @property {'distance' | 'squares' | 'longest'} [objective] what the optimal method minimises: the
 *   total distance moved (by default), the sum of the moves' squares, or the longest move
 * @property {'error' | 'hide'} [overflow] when the items do not fit: by default an error
 */

/**
 * @typedef {object} SpreadResult
 * @property {number[]} positions centres in input order; a hidden item keeps its own
 * @property {number[]} hidden indices, ascending
 */

const LONGEST = 1e100;

// In the order of the C enums.
const CHOICES = {
  method: ['optimal', 'relax'],
  objective: ['distance', 'squares', 'longest'],
  overflow: ['error', 'hide'],
};

/**
 * The fields of the C struct that the options set.
 * @param {SpreadOptions} options
 */
function fieldsOf(options) {
  const given = check.options('options', options, ['gap', 'min', 'max', ...Object.keys(CHOICES)]);
  const { gap, min = -Infinity, max = Infinity } = given;
  if (gap !== undefined) check.number('options.gap', gap, 0, LONGEST);
  if (min !== -Infinity) check.number('options.min', min, -LONGEST, LONGEST);
  if (max !== Infinity) check.number('options.max', max, Math.max(min, -LONGEST), LONGEST);
  /** @type {Record<string, number>} */
  const fields = { gap, min, max };
  for (const [key, names] of Object.entries(CHOICES)) {
    if (given[key] !== undefined) fields[key] = check.choice(`options.${key}`, given[key], names);
  }
  return fields;
}

/**
 * @param {import('../runtime/heap.js').Heap} heap
 * @param {number} pointer to room for the items
 * @param {readonly SpreadItem[]} items
 * @param {number} count
 */
function writeItems({ f64 }, pointer, items, count) {
  for (let i = 0, at = pointer; i < count; i++, at += dcl_spread_item.$size) {
    const item = items[i] ?? check.object(`items[${i}]`, items[i]);
    const { position, size } = item;
    const priority = item.priority ?? 0;
    const valid = check.isNumber(position) && check.isNumber(size, 0) && check.isNumber(priority);
    if (!valid || Math.abs(position) + size > LONGEST) {
      check.object(`items[${i}]`, item);
      check.number(`items[${i}].position`, position, -LONGEST, LONGEST);
      check.number(`items[${i}].size`, size, 0, LONGEST);
      check.number(`items[${i}].priority`, priority);
    }
    f64[(at + dcl_spread_item.position[0]) >> 3] = position;
    f64[(at + dcl_spread_item.size[0]) >> 3] = size;
    f64[(at + dcl_spread_item.priority[0]) >> 3] = priority;
  }
  return pointer;
}

/**
 * Moves items apart along an axis, keeping their order.
 * @param {readonly SpreadItem[]} items in any order
 * @param {SpreadOptions} [options]
 * @returns {SpreadResult}
 */
export function spread(items, options = {}) {
  const count = check.list('items', items).length;
  const fields = fieldsOf(options);
  const heap = solverHeap();
  return heap.scoped((take) => {
    const input = writeItems(heap, take(count * dcl_spread_item.$size), items, count);
    const [settings, moved, flags] = [take(dcl_spread_options.$size), take(count * 8), take(count)];
    heap.c.dcl_default_spread_options(settings);
    heap.write(dcl_spread_options, settings, fields);
    const status = heap.c.dcl_spread(input, count, settings, moved, flags);
    if (status === DCL_ERROR_NO_ROOM) {
      const gap = heap.get(settings, dcl_spread_options.gap);
      throw new RangeError(
        `the items need ${heap.c.dcl_spread_length(input, count, gap)} but only ` +
          `${fields.max - fields.min} is available; widen min and max, or pass overflow: 'hide'`,
      );
    }
    succeed(status);
    /** @type {SpreadResult} */
    const result = { positions: new Array(count), hidden: [] };
    for (let i = 0; i < count; i++) {
      result.positions[i] = heap.f64[(moved >> 3) + i];
      if (heap.u8[flags + i]) result.hidden.push(i);
    }
    return result;
  });
}
