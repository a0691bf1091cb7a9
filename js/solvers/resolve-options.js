// Checks the options of resolveOverlaps and copies them into wasm memory.

import { DCL_MAX_ITERATIONS, dcl_resolve_options, dcl_score_weights } from '../generated/abi.js';
import * as check from '../runtime/check.js';
import { optional, point } from './resolve-scene.js';

/** @typedef {import('../runtime/heap.js').Heap} Heap */

/** In the order of the C enum. */
export const STRATEGIES = [
  'separate',
  'grid',
  'force',
  'hierarchical',
  'radial',
  'best',
  'auto',
  'expand',
];

/** The names that Manim pipelines use. */
const ALIASES = new Map([
  ['optimized', 'best'],
  ['force_directed', 'force'],
]);

/** Those that may deal out places by the order of the ids. */
const RANKED = ['grid', 'radial', 'best', 'auto'];

const KEYS = [
  'strategy',
  'nearDistance',
  'labelDistance',
  'keepDependents',
  'iterations',
  'center',
  'weights',
];
const WEIGHTS = ['overlap', 'distance', 'outside'];

/** @param {any} value */
function checkIterations(value) {
  if (Number.isInteger(value) && value >= 1 && value <= DCL_MAX_ITERATIONS) return value;
  const expected = `a whole number from 1 to ${DCL_MAX_ITERATIONS}`;
  throw check.invalid('options.iterations', value, expected);
}

/**
 * @param {Heap} heap
 * @param {number} pointer to room for the weights
 * @param {unknown} weights
 */
function writeWeights(heap, pointer, weights) {
  const given = check.options('options.weights', weights, WEIGHTS);
  const fields = WEIGHTS.map((key) => [key, optional(`options.weights.${key}`, given[key], 0)]);
  heap.c.dcl_default_score_weights(pointer);
  return heap.write(dcl_score_weights, pointer, Object.fromEntries(fields));
}

/**
 * @param {Heap} heap
 * @param {number} pointer to room for two doubles
 * @param {unknown} center
 */
function writeCenter(heap, pointer, center) {
  const xy = point('options.center', center);
  heap.f64.set(xy, pointer >> 3);
  return pointer;
}

/**
 * @param {Heap} heap
 * @param {(bytes: number) => number} take
 * @param {import('./resolve.js').ResolveOptions} options
 * @returns {{ settings: number, ranked: boolean }} the struct, and whether it needs the ids' order
 */
export function writeOptions(heap, take, options) {
  const given = check.options('options', options, KEYS);
  const { keepDependents, iterations, center, weights } = given;
  check.choice('options.strategy', given.strategy ?? 'separate', [
    ...STRATEGIES,
    ...ALIASES.keys(),
  ]);
  const strategy = ALIASES.get(given.strategy) ?? given.strategy ?? 'separate';
  const settings = take(dcl_resolve_options.$size);
  heap.c.dcl_default_resolve_options(settings);
  heap.write(dcl_resolve_options, settings, {
    strategy: STRATEGIES.indexOf(strategy),
    near_distance: optional('options.nearDistance', given.nearDistance, 0),
    label_distance: optional('options.labelDistance', given.labelDistance, 0),
    keep_dependents: check.boolean('options.keepDependents', keepDependents ?? false),
    iterations: iterations == null ? undefined : checkIterations(iterations),
    center: center == null ? undefined : writeCenter(heap, take(16), center),
    weights:
      weights == null ? undefined : writeWeights(heap, take(dcl_score_weights.$size), weights),
  });
  return { settings, ranked: RANKED.includes(strategy) };
}
