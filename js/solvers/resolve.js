// Moves boxes apart when none may be hidden.

import {
  DCL_ERROR_LIMIT,
  DCL_MAX_ELEMENTS,
  dcl_overlap,
  dcl_resolution,
} from '../generated/abi.js';
import { succeed } from '../runtime/heap.js';
import { solverHeap } from '../runtime/init.js';
import { STRATEGIES, writeOptions } from './resolve-options.js';
import { writeScene } from './resolve-scene.js';

/**
 * @typedef {'graph' | 'figure' | 'equation' | 'legend' | 'label' | 'text' | 'arrow'} ElementType
 */

/**
 * @typedef {object} SceneElement
 * @property {string | number} id
 * @property {ArrayLike<number>} bbox its edges, `[x0, y0, x1, y1]`
 * @property {ElementType} [type] gives the priority; `'text'` by default
 * @property {number} [layer] each layer adds 10 to the priority
 * @property {number} [priority] lower moves last; replaces what type, layer and dependencies give
 * @property {boolean} [locked] never moves
 * @property {readonly (string | number)[]} [dependencies] ids; each adds 20 to the priority
 * @property {ArrayLike<number> | { x: number, y: number }} [preferred] where its centre should be
 * @property {unknown} [preferred_position] stands in for `preferred`, if it is a point
 * @property {unknown} [is_label] `true` makes it a `'label'`, whatever its `type`
 * @property {string | number} [target] the id that a `'label'` sits beside; by default the nearest
 *   element that is neither text nor a label
 */

/**
 * @typedef {object} Scene
 * @property {number} [width] of the canvas; without it there are no bounds along x
 * @property {number} [height]
 * @property {number} [x] the canvas's least x; 0 by default
 * @property {number} [y]
 * @property {number} [padding] kept clear inside the canvas's edge
 * @property {number} [spacing] the least gap between two boxes
 * @property {readonly SceneElement[] | Record<string, Omit<SceneElement, 'id'>>} elements
 */

/** @typedef {'separate' | 'expand' | 'grid' | 'force' | 'hierarchical' | 'radial'} Strategy */

/**
 * @typedef {object} ResolveOptions
 * @property {Strategy | 'best' | 'auto' | 'optimized' | 'force_directed'} [strategy] `'separate'` by
 *   default. `'optimized'` is `'best'`, and `'force_directed'` is `'force'`
 * @property {number} [nearDistance] elements whose centres start this close should stay near
 * @property {number} [labelDistance] the gap between a label and its target
 * @property {boolean} [keepDependents] an element moves as those that it depends on have moved
 * @property {number} [iterations] of `'force'`; 100 by default
 * @property {ArrayLike<number> | { x: number, y: number }} [center] of `'radial'`; by default the
 *   middle of the canvas
 * @property {{ overlap?: number, distance?: number, outside?: number }} [weights] what the score
 *   charges for overlap area (100), distance moved (5) and each box outside (50)
 */

/**
 * The scene is solved when `overlaps` and `outside` are empty.
 * @typedef {object} Resolution
 * @property {Record<string, { x: number, y: number }>} positions each element's centre, by id
 * @property {Strategy} strategy the one that gave this result
 * @property {number} score overlap area, distance moved and boxes outside, summed by `weights`
 * @property {{ a: string | number, b: string | number, area: number }[]} overlaps the pairs left
 *   closer than the spacing, by id
 * @property {(string | number)[]} outside the ids of the boxes left out of bounds
 */

/**
 * @param {import('../runtime/heap.js').Heap} heap
 * @param {number} pointer to the result
 * @param {(string | number)[]} ids
 * @returns {Resolution}
 */
function readResolution(heap, pointer, ids) {
  const result = heap.read(dcl_resolution, pointer);
  // While it has no prototype, an id such as `__proto__` is a key like any other.
  const positions = Object.create(null);
  for (let i = 0, at = result.centers >> 3; i < ids.length; i++, at += 2) {
    positions[ids[i]] = { x: heap.f64[at], y: heap.f64[at + 1] };
  }
  return {
    positions: Object.setPrototypeOf(positions, Object.prototype),
    strategy: /** @type {Strategy} */ (STRATEGIES[result.strategy]),
    score: result.score,
    overlaps: Array.from({ length: result.overlap_count }, (_, i) => {
      const { a, b, area } = heap.read(dcl_overlap, result.overlaps + i * dcl_overlap.$size);
      return { a: ids[a], b: ids[b], area };
    }),
    outside: Array.from(
      { length: result.outside_count },
      (_, i) => ids[heap.u32[(result.outside >> 2) + i]],
    ),
  };
}

/**
 * Moves boxes until none overlap, keeping the spacing and the bounds. Locked ones stay, and a scene
 * that needs nothing is returned unmoved.
 * @param {Scene} scene
 * @param {ResolveOptions} [options]
 * @returns {Resolution}
 */
export function resolveOverlaps(scene, options = {}) {
  const heap = solverHeap();
  return heap.scoped((take) => {
    const { settings, ranked } = writeOptions(heap, take, options);
    const { pointer, ids } = writeScene(heap, take, scene, ranked);
    const result = take(dcl_resolution.$size);
    const status = heap.c.dcl_resolve(pointer, settings, result);
    if (status === DCL_ERROR_LIMIT) {
      throw new RangeError(`more than ${DCL_MAX_ELEMENTS} pairs cannot be parted; give them room`);
    }
    succeed(status);
    const resolution = readResolution(heap, result, ids);
    heap.c.dcl_resolution_free(result);
    return resolution;
  });
}
