// Checks a view and writes it for C.

import { DCL_MAX_VIEW, dcl_view } from '../generated/abi.js';
import * as check from '../runtime/check.js';

/**
 * @param {import('../runtime/heap.js').Heap} heap
 * @param {number} pointer to a dcl_view
 * @param {import('./types.js').View} view
 * @returns {number} its scale
 */
export function writeView(heap, pointer, view) {
  const {
    width,
    height,
    x = 0,
    y = 0,
    scale = 1,
    matrix,
    radiusScale,
    k,
  } = check.object('view', view);
  check.number('view.width', width, 0, DCL_MAX_VIEW);
  check.number('view.height', height, 0, DCL_MAX_VIEW);
  let [a, b, c, d, tx, ty] = [scale, 0, 0, scale, x, y];
  let size = scale;
  if (matrix === undefined) {
    check.number('view.x', x);
    check.number('view.y', y);
    // A d3-zoom transform spread into the view would otherwise pass for one of scale 1.
    if (!check.isNumber(scale, Number.MIN_VALUE) || (k !== undefined && view.scale === undefined)) {
      throw check.invalid('view.scale', view.scale, 'a number > 0');
    }
  } else {
    if (check.list('view.matrix', matrix).length !== 6) {
      throw check.invalid('view.matrix', matrix, 'six numbers: [a, b, c, d, tx, ty]');
    }
    [a, b, c, d, tx, ty] = Array.from(matrix, (value, i) =>
      check.number(`view.matrix[${i}]`, value),
    );
    size = Math.sqrt(Math.abs(a * d - b * c));
    if (!check.isNumber(size, Number.MIN_VALUE)) {
      throw check.invalid('the scale of view.matrix', size, 'a number > 0');
    }
  }
  const perRadius =
    radiusScale === undefined ? 0 : check.number('view.radiusScale', radiusScale, 1e-30, 1e30);
  heap.set(pointer, dcl_view.radius_scale, perRadius);
  heap.set(pointer, dcl_view.width, width);
  heap.set(pointer, dcl_view.height, height);
  heap.set(pointer, dcl_view.a, a);
  heap.set(pointer, dcl_view.b, b);
  heap.set(pointer, dcl_view.c, c);
  heap.set(pointer, dcl_view.d, d);
  heap.set(pointer, dcl_view.tx, tx);
  heap.set(pointer, dcl_view.ty, ty);
  return size;
}
