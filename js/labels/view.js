// Checks a view and writes it for C.

import { DCL_MAX_VIEW, dcl_view } from '../generated/abi.js';
import * as check from '../runtime/check.js';

/**
 * @param {string} path
 * @param {unknown} value
 * @param {number} length
 * @param {string} expected
 */
function readMatrix(path, value, length, expected) {
  const entries = check.list(path, value);
  if (entries.length !== length) throw check.invalid(path, value, expected);
  return Array.from(entries, (entry, i) =>
    check.isNumber(entry) ? entry : check.number(`${path}[${i}]`, entry),
  );
}

/**
 * @param {Record<string, any>} view
 * @returns {number[]} a, b, c, d, tx and ty
 */
function readTransform({ x = 0, y = 0, k, scale = k ?? 1, matrix }) {
  if (matrix !== undefined) {
    return readMatrix('view.matrix', matrix, 6, 'six numbers: [a, b, c, d, tx, ty]');
  }
  check.number('view.x', x);
  check.number('view.y', y);
  if (check.isNumber(scale, Number.MIN_VALUE)) return [scale, 0, 0, scale, x, y];
  throw check.invalid(Object.is(scale, k) ? 'view.k' : 'view.scale', scale, 'a number > 0');
}

/** The error for a projection that C cannot work with. */
export const singularProjection = () =>
  new RangeError('view.projection is singular; expected a matrix that has an inverse');

/**
 * A program's view may have a `projection` of its own, such as a name or a d3 projection. A three.js
 * matrix counts as ours, so that passing it in place of its `elements` is an error.
 * @param {any} value
 */
const isMatrix = (value) => Array.isArray(value) || ArrayBuffer.isView(value) || value?.isMatrix4;

const IDENTITY = [1, 0, 0, 1, 0, 0];

/**
 * @param {import('../runtime/heap.js').Heap} heap
 * @param {number} pointer to a dcl_view
 * @param {unknown} given
 * @returns {number} its `zoomScale`, or else its scale, which is 1 under a projection
 */
export function writeView(heap, pointer, given) {
  const view = check.object('view', given);
  const width = check.number('view.width', view.width, 0, DCL_MAX_VIEW);
  const height = check.number('view.height', view.height, 0, DCL_MAX_VIEW);
  const { radiusScale, projection, matrix } = view;
  const perRadius =
    radiusScale === undefined ? 0 : check.number('view.radiusScale', radiusScale, 1e-30, 1e30);
  const entries = isMatrix(projection)
    ? readMatrix('view.projection', projection, 16, '16 numbers, column by column')
    : undefined;
  if (entries?.every((entry) => entry === 0)) throw singularProjection();
  const [a, b, c, d, tx, ty] = entries ? IDENTITY : readTransform(view);
  const scale = matrix === undefined ? a : Math.sqrt(Math.abs(a * d - b * c));
  if (!check.isNumber(scale, Number.MIN_VALUE)) {
    throw check.invalid('the scale of view.matrix', scale, 'a number > 0');
  }

  // A program's view may have a `zoomScale` of another kind, such as a d3 scale.
  const zoom = typeof view.zoomScale === 'number' ? view.zoomScale : scale;
  if (!check.isNumber(zoom, Number.MIN_VALUE))
    throw check.invalid('view.zoomScale', zoom, 'a number > 0');

  heap.set(pointer, dcl_view.zoom_scale, zoom === scale ? 0 : zoom);
  heap.set(pointer, dcl_view.radius_scale, perRadius);
  heap.set(pointer, dcl_view.width, width);
  heap.set(pointer, dcl_view.height, height);
  heap.set(pointer, dcl_view.a, a);
  heap.set(pointer, dcl_view.b, b);
  heap.set(pointer, dcl_view.c, c);
  heap.set(pointer, dcl_view.d, d);
  heap.set(pointer, dcl_view.tx, tx);
  heap.set(pointer, dcl_view.ty, ty);
  const first = (pointer + dcl_view.projection[0]) >> 3;
  for (let i = 0; i < 16; i++) heap.f64[first + i] = entries ? entries[i] : 0;
  return zoom;
}
