// The greedy rule in JavaScript over several indexes. Each takes a scene and returns a function
// from positions to the indices placed. Like the engine, they sort fixed priorities once.

import RBush from 'rbush';
import { HEIGHT, MARGIN, OFFSET } from './scenes.js';

/** @import { Scene } from './scenes.js' */
/** @typedef {(x: Float64Array, y: Float64Array) => ArrayLike<number>} Placer */

/**
 * @typedef {object} Index
 * @property {(x0: number, y0: number, x1: number, y1: number) => boolean} hits
 * @property {(x0: number, y0: number, x1: number, y1: number) => unknown} add
 */

/** @type {Record<string, number[]>} */
const SIDES = { bottom: [0, 1], top: [0, -1], right: [1, 0], left: [-1, 0] };
const TOLERANCE = 1e-6;

/**
 * The priorities by degree and centre.
 * @param {Pick<Scene, 'count' | 'degree' | 'view'>} scene
 * @param {Float64Array} x
 * @param {Float64Array} y
 */
export function scores({ count, degree, view }, x, y) {
  const half = Math.sqrt(view.width ** 2 + view.height ** 2) / 2;
  const result = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    const dx = x[i] * view.scale + view.x - view.width / 2;
    const dy = y[i] * view.scale + view.y - view.height / 2;
    const closeness = Math.max(1 - Math.sqrt(dx * dx + dy * dy) / half, 0);
    result[i] = 0.7 * Math.min((degree ? degree[i] : 0) / 20, 1) + 0.3 * closeness;
  }
  return result;
}

/** @param {Float64Array} keys */
const comparisonSort = (keys) => Array.from(keys.keys()).sort((a, b) => keys[b] - keys[a]);

/**
 * A stable sort by falling key that reuses its buffers. Three radix passes sort the keys rounded to
 * single precision, and an insertion sort mends the few that tied. Keys must not be negative.
 * @param {number} count
 */
function radixSorter(count) {
  const rounded = new Float32Array(count);
  const bits = new Uint32Array(rounded.buffer);
  const [first, second, next] = [
    new Uint32Array(count),
    new Uint32Array(count),
    new Uint32Array(3 << 11),
  ];
  return (/** @type {Float64Array} */ keys) => {
    rounded.set(keys);
    next.fill(0);
    for (let i = 0; i < count; i++) {
      next[~bits[i] & 2047]++;
      next[2048 + ((~bits[i] >>> 11) & 2047)]++;
      next[4096 + (~bits[i] >>> 22)]++;
    }
    for (let digit = 0, sum = 0; digit < next.length; digit++) {
      if (digit % 2048 === 0) sum = 0;
      sum += next[digit];
      next[digit] = sum - next[digit];
    }
    for (let i = 0; i < count; i++) first[next[~bits[i] & 2047]++] = i;
    for (let i = 0; i < count; i++)
      second[next[2048 + ((~bits[first[i]] >>> 11) & 2047)]++] = first[i];
    for (let i = 0; i < count; i++) first[next[4096 + (~bits[second[i]] >>> 22)]++] = second[i];
    for (let i = 1; i < count; i++) {
      const index = first[i];
      let j = i;
      for (; j > 0 && keys[first[j - 1]] < keys[index]; j--) first[j] = first[j - 1];
      first[j] = index;
    }
    return first;
  };
}

/**
 * @param {Scene} scene
 * @param {() => Index} emptyIndex
 * @param {(keys: Float64Array) => ArrayLike<number>} sort
 * @returns {Placer}
 */
function greedy(scene, emptyIndex, sort = comparisonSort) {
  const { view, width, height, priority } = scene;
  const sides = scene.anchors.flatMap((anchor) => SIDES[anchor]);
  const fixedOrder = priority && Uint32Array.from(sort(priority));
  const gap = MARGIN - TOLERANCE;
  return (x, y) => {
    const order = fixedOrder || sort(priority ?? scores(scene, x, y));
    const index = emptyIndex();
    const placed = [];
    for (let rank = 0; rank < order.length; rank++) {
      const i = order[rank];
      for (let side = 0; side < sides.length; side += 2) {
        const x0 =
          x[i] * view.scale + view.x + sides[side] * OFFSET + ((sides[side] - 1) / 2) * width[i];
        const y0 =
          y[i] * view.scale +
          view.y +
          sides[side + 1] * OFFSET +
          ((sides[side + 1] - 1) / 2) * height[i];
        const x1 = x0 + width[i];
        const y1 = y0 + height[i];
        if (x0 < -TOLERANCE || x1 > view.width + TOLERANCE) continue;
        if (y0 < -TOLERANCE || y1 > view.height + TOLERANCE) continue;
        if (index.hits(x0 - gap, y0 - gap, x1 + gap, y1 + gap)) continue;
        index.add(x0, y0, x1, y1);
        placed.push(i);
        break;
      }
    }
    return placed;
  };
}

/** @param {Scene} scene */
export const overRBush = (scene) =>
  greedy(scene, () => {
    const tree = new RBush();
    return {
      hits: (minX, minY, maxX, maxY) => tree.collides({ minX, minY, maxX, maxY }),
      add: (minX, minY, maxX, maxY) => tree.insert({ minX, minY, maxX, maxY }),
    };
  });

/**
 * @param {Scene} scene
 * @param {any} GridIndex MapLibre's class
 * @param {number} cellSize
 */
export const overGridIndex = (scene, GridIndex, cellSize) =>
  greedy(scene, () => {
    const grid = new GridIndex(scene.view.width, scene.view.height, cellSize);
    const key = { overlapMode: 'never' };
    return {
      hits: (x0, y0, x1, y1) => grid.hitTest(x0, y0, x1, y1, 'never'),
      add: (x0, y0, x1, y1) => grid.insert(key, x0, y0, x1, y1),
    };
  });

/** @param {Scene} scene */
export const overList = (scene) =>
  greedy(scene, () => {
    /** @type {number[]} */
    const edges = [];
    return {
      hits(x0, y0, x1, y1) {
        for (let i = 0; i < edges.length; i += 4) {
          if (edges[i + 1] < y1 && y0 < edges[i + 3] && edges[i] < x1 && x0 < edges[i + 2])
            return true;
        }
        return false;
      },
      add: (x0, y0, x1, y1) => edges.push(x0, y0, x1, y1),
    };
  });

/**
 * A radix sort, and a flat grid that keeps each cell's boxes side by side and allocates nothing.
 * @param {Scene} scene
 */
export function overTypedGrid(scene) {
  const [cellWidth, cellHeight, slots] = [128, 2 * HEIGHT, 16];
  const columns = Math.ceil(scene.view.width / cellWidth) + 1;
  const counts = new Uint8Array(columns * (Math.ceil(scene.view.height / cellHeight) + 1));
  const edges = new Float64Array(counts.length * slots * 4);
  /** @type {Index} */
  const index = {
    hits(x0, y0, x1, y1) {
      for (let row = (y0 / cellHeight) | 0; row <= ((y1 / cellHeight) | 0); row++) {
        for (let column = (x0 / cellWidth) | 0; column <= ((x1 / cellWidth) | 0); column++) {
          const cell = row * columns + column;
          for (let i = cell * slots * 4, end = i + counts[cell] * 4; i < end; i += 4) {
            if (edges[i + 1] < y1 && y0 < edges[i + 3] && edges[i] < x1 && x0 < edges[i + 2])
              return true;
          }
        }
      }
      return false;
    },
    add(x0, y0, x1, y1) {
      for (let row = (y0 / cellHeight) | 0; row <= ((y1 / cellHeight) | 0); row++) {
        for (let column = (x0 / cellWidth) | 0; column <= ((x1 / cellWidth) | 0); column++) {
          const cell = row * columns + column;
          const i = (cell * slots + counts[cell]++) * 4;
          edges[i] = x0;
          edges[i + 1] = y0;
          edges[i + 2] = x1;
          edges[i + 3] = y1;
        }
      }
    },
  };
  return greedy(scene, () => counts.fill(0) && index, radixSorter(scene.count));
}
