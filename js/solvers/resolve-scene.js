// Checks a scene and copies it into wasm memory, with indices in place of ids.

import { DCL_MAX_ELEMENTS, dcl_element, dcl_scene } from '../generated/abi.js';
import * as check from '../runtime/check.js';

/** @typedef {import('../runtime/heap.js').Heap} Heap */

const TYPES = ['graph', 'figure', 'equation', 'legend', 'label', 'text', 'arrow'];
const FARTHEST = 1e12; // DCL_MAX_COORDINATE, which is too large for the table of constants

/**
 * @param {string} field
 * @param {unknown} value
 */
const coordinate = (field, value, min = -FARTHEST) => check.number(field, value, min, FARTHEST);

/**
 * A number within the limit, or undefined if none is given.
 * @param {string} field
 * @param {unknown} value
 * @param {number} [min]
 */
export const optional = (field, value, min) =>
  value == null ? undefined : coordinate(field, value, min);

/**
 * @param {string} field
 * @param {any} value `[x, y]` or `{ x, y }`
 */
export const point = (field, value) => [
  coordinate(`${field}.x`, value.x ?? value[0]),
  coordinate(`${field}.y`, value.y ?? value[1]),
];

/**
 * An element may carry fields of its owner's, so `preferred_position` counts only if it is a point.
 * @param {Record<string, any>} element
 */
function preferredOf({ preferred, preferred_position: position }) {
  if (preferred != null) return point('.preferred', preferred);
  const isPoint = typeof (position?.x ?? position?.[0]) === 'number';
  return isPoint ? point('.preferred_position', position) : undefined;
}

/**
 * Errors name fields from the element down, such as `.bbox`; the caller adds the rest.
 * @param {Heap} heap
 * @param {number} pointer to an element that holds the defaults
 * @param {Record<string, any>} element
 * @param {(field: string, id: any) => number} indexOf
 */
function writeElement(heap, pointer, element, indexOf) {
  const { bbox, type, layer, priority, locked, target } = element;
  if (bbox?.length !== 4) throw check.invalid('.bbox', bbox, '[x0, y0, x1, y1]');
  /** @type {(field: number[], value: number) => void} */
  const set = (field, value) => heap.set(pointer, field, value);
  set(dcl_element.x0, coordinate('.bbox[0]', bbox[0]));
  set(dcl_element.y0, coordinate('.bbox[1]', bbox[1]));
  set(dcl_element.x1, coordinate('.bbox[2]', bbox[2], bbox[0]));
  set(dcl_element.y1, coordinate('.bbox[3]', bbox[3], bbox[1]));
  if (type != null) set(dcl_element.type, check.choice('.type', type, TYPES));
  if (element.is_label === true) set(dcl_element.type, TYPES.indexOf('label'));
  if (layer != null) set(dcl_element.layer, coordinate('.layer', layer));
  if (priority != null) set(dcl_element.priority, coordinate('.priority', priority));
  if (locked != null) set(dcl_element.locked, +check.boolean('.locked', locked));
  if (target != null) set(dcl_element.target, indexOf('.target', target));
  const preferred = preferredOf(element);
  if (preferred) {
    set(dcl_element.preferred_x, preferred[0]);
    set(dcl_element.preferred_y, preferred[1]);
  }
}

/** @type {(a: any, b: any) => number} numbers by value, then strings by code units */
const byId = (a, b) => ((typeof a === typeof b ? a < b : typeof a === 'number') ? -1 : 1);

/**
 * @param {Heap} heap
 * @param {(bytes: number) => number} take
 * @param {import('./resolve.js').Scene} scene
 * @param {boolean} ranked whether the strategy needs the ids' order
 */
export function writeScene(heap, take, scene, ranked) {
  const { x, y, width, height, padding, spacing, elements } = check.object('scene', scene);
  const keys = Array.isArray(elements) ? null : Object.keys(check.object('elements', elements));
  const count = check.list('elements', keys ?? elements, DCL_MAX_ELEMENTS).length;
  const [pointer, first] = [take(dcl_scene.$size), take(count * dcl_element.$size)];

  /**
   * Spells out an element's path only if it is at fault.
   * @param {(element: Record<string, any>, index: number, pointer: number) => void} visit
   */
  function each(visit) {
    for (let i = 0; i < count; i++) {
      const key = keys?.[i] ?? i;
      try {
        visit(check.object('', elements[key]), i, first + i * dcl_element.$size);
      } catch (/** @type {any} */ error) {
        throw new error.constructor(`elements[${check.describe(key)}]${error.message}`);
      }
    }
  }

  /** @type {(string | number)[]} */
  const ids = [];
  /** @type {Record<string, number>} as in the result, 1 and '1' are the same id */
  const indices = Object.create(null);
  each((element, i) => {
    const id = keys?.[i] ?? element.id;
    if (!(typeof id === 'string' || check.isNumber(id)) || id in indices) {
      throw check.invalid('.id', id, 'a unique string or number');
    }
    indices[id] = i;
    ids.push(id);
  });

  /** @type {(field: string, id: any) => number} */
  const indexOf = (field, id) => {
    if (id in indices) return indices[id];
    throw check.invalid(field, id, 'the id of an element');
  };
  /** @type {number[]} */
  const links = [];
  each((element, i, at) => {
    heap.c.dcl_default_element(at);
    writeElement(heap, at, element, indexOf);
    if (element.dependencies == null) return;
    const list = check.list(
      '.dependencies',
      element.dependencies,
      DCL_MAX_ELEMENTS - links.length / 2,
    );
    for (let k = 0; k < list.length; k++) links.push(i, indexOf(`.dependencies[${k}]`, list[k]));
  });
  if (ranked) {
    for (const [rank, id] of [...ids].sort(byId).entries()) {
      heap.set(first + indices[id] * dcl_element.$size, dcl_element.id_rank, rank);
    }
  }

  const dependencies = take(links.length * 4);
  heap.u32.set(links, dependencies >> 2);
  heap.c.dcl_default_scene(pointer);
  heap.write(dcl_scene, pointer, {
    x: optional('scene.x', x),
    y: optional('scene.y', y),
    width: optional('scene.width', width, 0),
    height: optional('scene.height', height, 0),
    padding: optional('scene.padding', padding, 0),
    spacing: optional('scene.spacing', spacing, 0),
    elements: first,
    element_count: count,
    dependencies,
    dependency_count: links.length / 2,
  });
  return { pointer, ids };
}
