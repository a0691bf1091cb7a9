// Reads positions in each form that setPositions takes. It runs on every frame, so it reuses its
// buffers, and it checks everything before the engine sees any of it.

import * as check from '../runtime/check.js';
import { access } from './source.js';

/**
 * Coordinates: any number, with NaN for one that is absent. A typed array is used as it is.
 * @param {ArrayLike<any> | undefined} values
 * @param {() => Float64Array} buffer
 * @param {(index: number) => string} path
 * @returns {ArrayLike<number>}
 */
export function readCoordinates(values, buffer, path) {
  if (ArrayBuffer.isView(values) && typeof values[0] !== 'bigint') return values;
  const copy = buffer();
  for (let i = 0; i < copy.length; i++) {
    const value = values?.[i];
    copy[i] = typeof value === 'number' ? value : absent(value, path(i));
  }
  return copy;
}

/**
 * @param {unknown} value
 * @param {string} path
 */
function absent(value, path) {
  if (value === undefined || value === null) return NaN;
  throw check.invalid(path, value, 'a number');
}

export class PositionReader {
  /** @type {Float64Array[]} */
  #buffers = [];

  /**
   * @param {any} first objects, columns or x
   * @param {any} second y, if `first` is x
   * @param {number} count
   * @param {Record<string, any>} [accessors]
   * @returns {ArrayLike<number>[]} x and y
   */
  read(first, second, count, accessors = {}) {
    /** @param {number} axis */
    const buffer = (axis) => {
      if (this.#buffers[axis]?.length !== count) this.#buffers[axis] = new Float64Array(count);
      return this.#buffers[axis];
    };
    /** @type {(name: string, values: unknown) => ArrayLike<any>} */
    const sized = (name, values) => {
      const list = check.list(name, values);
      if (list.length === count) return list;
      throw check.invalid(`${name}.length`, list.length, `${count}, the number of nodes set`);
    };
    /** @type {(name: string, values: unknown, axis: number) => ArrayLike<number>} */
    const column = (name, values, axis) =>
      readCoordinates(
        sized(name, values),
        () => buffer(axis),
        (i) => `${name}[${i}]`,
      );

    if (second !== undefined || ArrayBuffer.isView(first))
      return [column('xs', first, 0), column('ys', second, 1)];
    if (!Array.isArray(first)) {
      const { x, y } = check.object('nodes', first);
      return [column('nodes.x', x, 0), column('nodes.y', y, 1)];
    }
    return readObjects(sized('nodes', first), buffer(0), buffer(1), accessors);
  }
}

/**
 * @param {ArrayLike<any>} nodes
 * @param {Float64Array} xs
 * @param {Float64Array} ys
 * @param {Record<string, any>} accessors
 */
function readObjects(nodes, xs, ys, { x: readX = 'x', y: readY = 'y' }) {
  const plain = readX === 'x' && readY === 'y';
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i];
    if (typeof node !== 'object' || !node) check.object(`nodes[${i}]`, node);
    const x = plain ? node.x : access(readX, node, i);
    const y = plain ? node.y : access(readY, node, i);
    xs[i] = typeof x === 'number' ? x : absent(x, `nodes[${i}].x`);
    ys[i] = typeof y === 'number' ? y : absent(y, `nodes[${i}].y`);
  }
  return [xs, ys];
}
