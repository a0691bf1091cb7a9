// Positions that the caller keeps. C asks for those of the labelled nodes on each frame, and for the
// rest only when it recomputes.

/** @import { Heap } from '../runtime/heap.js' */
/** @import { Graph } from './graph.js' */
/** @import { PositionReader } from './positions.js' */

/**
 * @typedef {object} Live
 * @property {(first: number, end: number, x: number, y: number, z: number) => void} read writes the
 *   positions of the nodes from `first` up to `end` to C's columns; `z` is 0 if there is none
 * @property {readonly any[]} [nodes] the array of objects, if that is what is kept
 * @property {boolean} [syncs] nodes may come and go in it
 * @property {boolean} [hasOthers] it was seen to hold other objects than the engine knows
 * @property {boolean} [hasSkipped] a node that an adapter skipped as bad may be mended by now
 */

/** @type {(options: any) => boolean} */
export const isLive = (options) => options?.live === true;

/**
 * @param {Heap} heap
 * @param {ArrayLike<number>[]} axes
 * @param {number} stride 1, unless each axis is the same array of interleaved coordinates
 * @returns {Live}
 */
export function liveColumns(heap, axes, stride) {
  const [xs, ys, zs] = axes;
  const step = stride > 1 ? 1 : 0;
  return {
    read(first, end, x, y, z) {
      // An array that was transferred to a worker is empty, and the nodes then stay where they are.
      if (xs.length < end || ys.length < end) return;
      const { f64 } = heap;
      for (let i = first, at = stride * first; i < end; i++, at += stride) {
        f64[(x >> 3) + i] = xs[at];
        f64[(y >> 3) + i] = ys[at + step];
        if (z && zs) f64[(z >> 3) + i] = zs[at + 2 * step];
      }
    },
  };
}

/**
 * @param {Heap} heap
 * @param {Graph} graph
 * @param {PositionReader} positions
 * @param {readonly any[]} nodes
 * @param {readonly any[]} [byIndex] the same objects, unless the array is followed as `sync` does
 * @returns {Live}
 */
export function liveObjects(heap, graph, positions, nodes, byIndex) {
  /** @type {Live} */
  const live = {
    nodes,
    syncs: !byIndex,
    read(first, end, x, y, z) {
      const [items] = graph.items;
      const axes = positions.start(items.ids.count, graph.accessors[0]);
      for (let i = first; i < end; i++) {
        if (!byIndex) i += positions.readKnown(items, nodes, i, i, end);
        if (i === end) break;
        const node = byIndex ? byIndex[i] : items.objectAt(i);
        if (node) positions.read(node, i, i);
        else axes[0][i] = NaN;
        live.hasOthers ||= !byIndex && node !== undefined;
        live.hasSkipped ||= !node;
      }
      const { f64 } = heap;
      for (let i = first; i < end; i++) {
        f64[(x >> 3) + i] = axes[0][i];
        f64[(y >> 3) + i] = axes[1][i];
        if (z && axes.length > 2) f64[(z >> 3) + i] = axes[2][i];
      }
    },
  };
  return live;
}
