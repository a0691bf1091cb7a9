// Reads positions in each form that setPositions takes. It runs on every frame, so it reuses its
// buffers, and it checks everything before the engine sees any of it.

import * as check from '../runtime/check.js';
import { access, FIELD, readColumn, withRoom } from './source.js';

/** @import { Accessors, Warning } from './source.js' */

const AXES = ['x', 'y', 'z'];

/**
 * A coordinate that is not a number: absent, or an error.
 * @param {unknown} value
 * @param {number} axis
 * @param {string} path
 */
function absent(value, axis, path) {
  if (value === undefined || value === null) return axis < 2 ? NaN : 0;
  throw check.invalid(path, value, 'a number');
}

export class PositionReader {
  /** @type {Float64Array[]} by axis */
  #buffers = [];
  /** @type {Accessors} */
  #accessors = {};
  #graph;

  /** @param {{ onBadItem: import('./source.js').OnBadItem }} graph */
  constructor(graph) {
    this.#graph = graph;
  }

  /**
   * @param {any} first columns, one typed array of all coordinates, or x
   * @param {any} second y, if `first` is x
   * @param {number} count
   * @param {Accessors} accessors
   * @param {Warning[]} warnings to add to
   * @returns {ArrayLike<number>[]} x and y, and z if it is given
   */
  readColumns(first, second, count, accessors, warnings) {
    if (second !== undefined) {
      return [this.#column('xs', first, 0, count), this.#column('ys', second, 1, count)];
    }
    if (ArrayBuffer.isView(first)) return this.#interleaved(first, count);
    const columns = check.object('nodes', first);
    const axes = columns.z === undefined ? AXES.slice(0, 2) : AXES;
    return axes.flatMap((name, axis) => {
      const path = `nodes.${name}`;
      const read = () => [this.#column(path, columns[name], axis, count)];
      return readColumn(path, FIELD[name], accessors, warnings, read) ?? [];
    });
  }

  /**
   * Starts to read objects.
   * @param {number} count
   * @param {Accessors} accessors
   * @returns {Float64Array[]} the axes that `read` and `readKnown` fill
   */
  start(count, accessors) {
    this.#accessors = accessors;
    const axes = accessors.z === undefined ? 2 : 3;
    this.#buffers.length = axes;
    for (let axis = 0; axis < axes; axis++) this.#buffer(axis, count);
    return this.#buffers;
  }

  /**
   * @param {any} node
   * @param {number} i its place in the array given
   * @param {number} to its index
   */
  read(node, i, to) {
    try {
      this.#read(node, i, to);
    } catch (error) {
      this.#graph.onBadItem(error);
      this.#buffers[0][to] = NaN;
    }
  }

  /** @type {(node: any, i: number, to: number) => void} */
  #read(node, i, to) {
    if (typeof node !== 'object' || !node) check.object(`nodes[${i}]`, node);
    const { x: ofX, y: ofY, z: ofZ } = this.#accessors;
    const buffers = this.#buffers;
    const x = ofX === undefined ? node.x : access(ofX, node, i);
    const y = ofY === undefined ? node.y : access(ofY, node, i);
    buffers[0][to] = typeof x === 'number' ? x : absent(x, 0, `nodes[${i}].x`);
    buffers[1][to] = typeof y === 'number' ? y : absent(y, 1, `nodes[${i}].y`);
    if (ofZ === undefined) return;
    const z = access(ofZ, node, i);
    buffers[2][to] = typeof z === 'number' ? z : absent(z, 2, `nodes[${i}].z`);
  }

  /**
   * Reads objects from `first` on, while they are the very ones that are set from index `old` on.
   * This is the only loop over all nodes that a small change needs, and since it runs on every
   * frame, it has been compiled by then.
   * @param {import('./items.js').Items} items
   * @param {readonly any[]} nodes
   * @returns {number} how many they are
   */
  readKnown({ ids, objects }, nodes, first = 0, old = 0, most = nodes.length) {
    if (!objects) return 0;
    const { slots } = ids;
    const end = Math.min(most, first + ids.count - old);
    const { x: ofX, y: ofY, z: ofZ } = this.#accessors;
    const isPlain = ofX === undefined && ofY === undefined && ofZ === undefined;
    const [xs, ys] = this.#buffers;
    let i = first;
    for (; i < end; i++) {
      const node = nodes[i];
      if (node !== objects[slots[old + i - first]] || node === undefined) break;
      // The usual case is spelled out, which saves a third of the time.
      if (isPlain && typeof node.x === 'number' && typeof node.y === 'number') {
        xs[i] = node.x;
        ys[i] = node.y;
      } else this.read(node, i, i);
    }
    return i - first;
  }

  /** @type {(values: unknown) => boolean} whether they are a copy that was made here */
  owns = (values) => this.#buffers.some((buffer) => buffer === values);

  /**
   * @param {number} axis
   * @param {number} count
   */
  #buffer(axis, count) {
    const old = this.#buffers[axis];
    if (old?.length === count) return old;
    const room = old?.buffer.byteLength / 8;
    const memory =
      room >= count && room < 2 * count ? old.buffer : new ArrayBuffer(8 * withRoom(count));
    this.#buffers[axis] = new Float64Array(memory, 0, count);
    return this.#buffers[axis];
  }

  /**
   * @param {string} name
   * @param {unknown} given
   * @param {number} axis
   * @param {number} count
   */
  #column(name, given, axis, count) {
    const values = withLength(name, given, count);
    if (check.isNumberArray(values)) return values;
    const copy = this.#buffer(axis, count);
    for (let i = 0; i < count; i++) {
      const value = values[i];
      copy[i] = typeof value === 'number' ? value : absent(value, axis, `${name}[${i}]`);
    }
    return copy;
  }

  /**
   * @param {any} values
   * @param {number} count
   */
  #interleaved(values, count) {
    const stride = strideOf(values, count);
    return AXES.slice(0, stride).map((_, axis) => {
      const copy = this.#buffer(axis, count);
      for (let i = 0, at = axis; i < count; i++, at += stride) copy[i] = values[at];
      return copy;
    });
  }
}

/**
 * How many coordinates each node has in one typed array of them all.
 * @param {unknown} values
 * @param {number} count
 */
export function strideOf(values, count) {
  if (!check.isNumberArray(values)) throw check.invalid('xy', values, 'an array of numbers');
  const stride = values.length === 2 * count ? 2 : 3;
  if (values.length === stride * count) return stride;
  const forms = `${2 * count} (x and y of each node) or ${3 * count} (x, y and z)`;
  throw check.invalid('xy.length', values.length, `${forms}, or else a second array of y`);
}

/**
 * A list with one entry for each node.
 * @param {string} name
 * @param {unknown} values
 * @param {number} count
 */
export function withLength(name, values, count) {
  const list = check.list(name, values);
  if (list.length === count) return list;
  const expected = `${count}, the number of nodes set; to add or remove nodes, call sync`;
  throw check.invalid(`${name}.length`, list.length, expected);
}
