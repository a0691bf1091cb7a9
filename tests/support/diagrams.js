// Scenes for resolveOverlaps, and a slow, obvious judge of its results. Tests and benchmarks share them.

import { seeded } from './random.js';

/** @typedef {{ id: number, bbox: number[], locked?: boolean }} Item */
/** @typedef {{ width?: number, height?: number, padding?: number, spacing?: number, elements: Item[] }} Diagram */
/** @typedef {Record<string, { x: number, y: number }>} Positions */

export const STRATEGIES = [
  'separate',
  'expand',
  'grid',
  'force',
  'hierarchical',
  'radial',
  'best',
  'auto',
];

/** @type {(id: number, x: number, y: number, width: number, height: number) => Item} */
export const centred = (id, x, y, width, height) => ({
  id,
  bbox: [x - width / 2, y - height / 2, x + width / 2, y + height / 2],
});

/** @type {(item: Item) => number[]} */
export const centreOf = ({ bbox }) => [(bbox[0] + bbox[2]) / 2, (bbox[1] + bbox[3]) / 2];

/**
 * Boxes of 20 to 100 by 10 to 40, strewn evenly over a square that they cover `fill` of.
 * @param {number} count
 * @param {number} fill
 * @returns {Required<Pick<Diagram, 'width' | 'height' | 'elements'>>}
 */
export function strewn(count, fill, seed = 1) {
  const random = seeded(seed);
  const sizes = Array.from({ length: count }, () => [20 + 80 * random(), 10 + 30 * random()]);
  const side = Math.sqrt(sizes.reduce((sum, [w, h]) => sum + w * h, 0) / fill);
  const elements = sizes.map(([w, h], id) =>
    centred(id, w / 2 + (side - w) * random(), h / 2 + (side - h) * random(), w, h),
  );
  return { width: side, height: side, elements };
}

/** @type {(count: number, place: (i: number) => [number, number, number, number]) => Diagram} */
const made = (count, place) => ({
  elements: Array.from({ length: count }, (_, i) => centred(i, ...place(i))),
});

/** @type {(count: number, change: (item: Item, side: number) => Item) => Diagram} */
function altered(count, change) {
  const { width, elements } = strewn(count, 0.4);
  return { elements: elements.map((item) => change(item, width)) };
}

/**
 * Crowds of about a hundred, each densest in its middle, and some ten times as dense as others.
 * @param {number} count
 */
function unevenCrowds(count) {
  const [random, side] = [seeded(1), 40 * Math.sqrt(count)];
  const crowds = Array.from({ length: Math.ceil(count / 100) }, () => [
    side * random(),
    side * random(),
    60 + 140 * random(),
  ]);
  return made(count, (i) => {
    const [x, y, reach] = crowds[i % crowds.length];
    const offset = () => reach * (random() - random());
    return [x + offset(), y + offset(), 30 + 60 * random(), 16];
  });
}

/**
 * An ordinary scene, and the shapes that make naive methods quadratic.
 * @type {Record<string, (count: number) => Diagram>}
 */
export const shapes = {
  'strewn, 40% full': (count) => strewn(count, 0.4),
  'strewn, 60% full': (count) => strewn(count, 0.6),
  'a crowd, 4 deep': (count) => ({ elements: strewn(count, 4).elements }),
  'uneven crowds': unevenCrowds,
  'one point': (count) => made(count, () => [0, 0, 60, 20]),
  'one point, no size': (count) => made(count, (i) => (i ? [0, 0, 0, 0] : [0, 0, 60, 20])),
  'one row': (count) => made(count, (i) => [i * 40, 0, 60, 20]),
  'one column': (count) => made(count, (i) => [0, i * 5, 60, 20]),
  'one huge box': (count) =>
    altered(count, (item, side) =>
      item.id ? item : centred(0, side / 2, side / 2, side / 2, side / 2),
    ),
  'two far clusters': (count) =>
    altered(count, ({ id, bbox }) => ({ id, bbox: bbox.map((edge) => edge + (id % 2) * 1e7) })),
  'sorted priorities': (count) => altered(count, (item) => ({ ...item, priority: item.id })),
  'reversed priorities': (count) => altered(count, (item) => ({ ...item, priority: -item.id })),
  'half labels': (count) =>
    altered(count, (item) => ({ ...item, type: item.id % 2 ? 'label' : 'figure' })),
  'one long cycle': (count) =>
    altered(count, (item) => ({ ...item, dependencies: [(item.id + 1) % count] })),
};

/**
 * The total distance between where the elements start and the given centres.
 * @param {Diagram} scene
 * @param {Positions} positions
 */
export const movement = ({ elements }, positions) =>
  elements.reduce((sum, item) => {
    const [x, y] = centreOf(item);
    return sum + Math.hypot(positions[item.id].x - x, positions[item.id].y - y);
  }, 0);

/**
 * Everything that is wrong with a result, with no tolerance. The spacing is tested in both of the
 * ways that a caller might write it, by edges and by centres.
 * @param {Diagram} scene
 * @param {Positions} positions
 */
export function faults({ width, height, padding = 0, spacing = 0, elements }, positions) {
  const found = [];
  const boxes = elements.map(({ id, bbox }) => ({
    at: [positions[id].x, positions[id].y],
    size: [bbox[2] - bbox[0], bbox[3] - bbox[1]],
  }));
  for (const [i, a] of boxes.entries()) {
    const { id, locked } = elements[i];
    if (!a.at.every(Number.isFinite)) found.push(`${id} is nowhere`);
    if (locked && `${a.at}` !== `${centreOf(elements[i])}`) found.push(`${id} moved`);
    for (const [axis, limit] of [width, height].entries()) {
      const [low, high] = [a.at[axis] - a.size[axis] / 2, a.at[axis] + a.size[axis] / 2];
      if (limit !== undefined && (low < padding || high > limit - padding)) {
        found.push(`${id} is outside`);
      }
    }
    for (let j = 0; j < i; j++) {
      if (!apart(a, boxes[j], 0, spacing) && !apart(a, boxes[j], 1, spacing)) {
        found.push(`${elements[j].id} meets ${id}`);
      }
    }
  }
  return found;
}

/**
 * @param {{ at: number[], size: number[] }} a
 * @param {{ at: number[], size: number[] }} b
 * @param {number} axis
 * @param {number} spacing
 * @returns {boolean}
 */
function apart(a, b, axis, spacing) {
  if (a.at[axis] > b.at[axis]) return apart(b, a, axis, spacing);
  return (
    a.at[axis] + a.size[axis] / 2 + spacing <= b.at[axis] - b.size[axis] / 2 &&
    b.at[axis] - a.at[axis] >= (a.size[axis] + b.size[axis]) / 2 + spacing
  );
}

/**
 * The indices of the `count` points nearest to each, by comparing all pairs.
 * @param {number[][]} points
 * @param {number} count
 */
function nearest(points, count) {
  return points.map(([x, y], i) => {
    /** @type {{ index: number, distance: number }[]} */
    const found = [];
    for (let index = 0; index < points.length; index++) {
      const distance = (points[index][0] - x) ** 2 + (points[index][1] - y) ** 2;
      if (index === i || distance >= found[count - 1]?.distance) continue;
      found.push({ index, distance });
      found.sort((a, b) => a.distance - b.distance).splice(count);
    }
    return found.map(({ index }) => index);
  });
}

/**
 * The share of each box's 8 nearest neighbours, by centres, that are still among its 8 nearest.
 * @param {Diagram} scene
 * @param {Positions} positions
 */
export function neighboursKept({ elements }, positions) {
  const before = nearest(elements.map(centreOf), 8);
  const moved = elements.map(({ id }) => [positions[id].x, positions[id].y]);
  const kept = nearest(moved, 8).flatMap((after, i) => after.filter((k) => before[i].includes(k)));
  return kept.length / before.flat().length;
}

/**
 * The area of the rectangle around all the boxes, over the boxes' own.
 * @param {Diagram} scene
 * @param {Positions} positions
 */
export function areaTaken({ elements }, positions) {
  let [left, top, right, bottom, covered] = [Infinity, Infinity, -Infinity, -Infinity, 0];
  for (const { id, bbox } of elements) {
    const [{ x, y }, width, height] = [positions[id], bbox[2] - bbox[0], bbox[3] - bbox[1]];
    [left, right] = [Math.min(left, x - width / 2), Math.max(right, x + width / 2)];
    [top, bottom] = [Math.min(top, y - height / 2), Math.max(bottom, y + height / 2)];
    covered += width * height;
  }
  return ((right - left) * (bottom - top)) / covered;
}
