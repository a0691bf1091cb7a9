// Reads positions in each form that setPositions takes. It runs on every frame, so it reuses its
// buffers, and it checks everything before the engine sees any of it.

import * as check from '../runtime/check.js';
import { access, withRoom } from './source.js';

/** @import { Accessors } from './source.js' */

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

  /**
   * @param {any} first columns, one typed array of all coordinates, or x
   * @param {any} second y, if `first` is x
   * @param {number} count
   * @returns {ArrayLike<number>[]} x and y, and z if it is given
   */
  readColumns(first, second, count) {
    if (second !== undefined) {
      return [this.#column('xs', first, 0, count), this.#column('ys', second, 1, count)];
    }
    if (ArrayBuffer.isView(first)) return this.#interleaved(first, count);
    const columns = check.object('nodes', first);
    const axes = columns.z === undefined ? AXES.slice(0, 2) : AXES;
    return axes.map((name, axis) => this.#column(`nodes.${name}`, columns[name], axis, count));
  }

  /**
   * @param {readonly any[]} nodes
   * @param {Accessors} accessors
   * @param {ArrayLike<number>} [indices] of the nodes, if they are in another order
   */
  readObjects(nodes, { x: ofX, y: ofY, z: ofZ }, indices) {
    const axes = (ofZ === undefined ? [0, 1] : [0, 1, 2]).map((axis) =>
      this.#buffer(axis, nodes.length),
    );
    const [xs, ys, zs] = axes;
    for (let i = 0; i < xs.length; i++) {
      const node = nodes[i];
      if (typeof node !== 'object' || !node) check.object(`nodes[${i}]`, node);
      const to = indices ? indices[i] : i;
      const x = ofX === undefined ? node.x : access(ofX, node, i);
      const y = ofY === undefined ? node.y : access(ofY, node, i);
      xs[to] = typeof x === 'number' ? x : absent(x, 0, `nodes[${i}].x`);
      ys[to] = typeof y === 'number' ? y : absent(y, 1, `nodes[${i}].y`);
      if (ofZ === undefined) continue;
      const z = access(ofZ, node, i);
      zs[to] = typeof z === 'number' ? z : absent(z, 2, `nodes[${i}].z`);
    }
    return axes;
  }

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
   * @param {unknown} values
   * @param {number} count
   */
  #interleaved(values, count) {
    if (!check.isNumberArray(values)) throw check.invalid('xy', values, 'an array of numbers');
    const stride = values.length === 2 * count ? 2 : 3;
    if (values.length !== stride * count) {
      const forms = `${2 * count} (x and y of each node) or ${3 * count} (x, y and z)`;
      throw check.invalid('xy.length', values.length, `${forms}, or else a second array of y`);
    }
    return AXES.slice(0, stride).map((_, axis) => {
      const copy = this.#buffer(axis, count);
      for (let i = 0, at = axis; i < count; i++, at += stride) copy[i] = values[at];
      return copy;
    });
  }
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
