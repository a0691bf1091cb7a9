// The slow, obvious versions of the overlap tools, shared by tests and benchmarks.

/** @typedef {import('declutter-wasm').Box} Box */

/**
 * @param {Box} p
 * @param {Box} q
 */
export const overlap = (p, q) =>
  p.x < q.x + q.width && q.x < p.x + p.width && p.y < q.y + q.height && q.y < p.y + p.height;

/**
 * @param {Box[]} boxes
 * @param {number} a
 * @param {number} b
 */
export function pairOf(boxes, a, b) {
  const p = boxes[a];
  const q = boxes[b];
  const width = Math.min(p.x + p.width, q.x + q.width) - Math.max(p.x, q.x);
  const height = Math.min(p.y + p.height, q.y + q.height) - Math.max(p.y, q.y);
  return { a, b, area: width * height };
}

/** @param {import('declutter-wasm').Overlap[]} pairs */
export const largestFirst = (pairs) =>
  pairs.sort((p, q) => q.area - p.area || p.a - q.a || p.b - q.b);

/** @param {Box[]} boxes */
export const byPriority = (boxes) =>
  boxes.map((_, i) => i).sort((a, b) => (boxes[b].priority ?? 0) - (boxes[a].priority ?? 0));

/** @param {Box[]} boxes */
export function findByAllPairs(boxes) {
  const pairs = [];
  for (let a = 0; a < boxes.length; a++) {
    for (let b = a + 1; b < boxes.length; b++) {
      if (overlap(boxes[a], boxes[b])) pairs.push(pairOf(boxes, a, b));
    }
  }
  return largestFirst(pairs);
}

/** @param {Box[]} boxes */
export function hideByAllPairs(boxes) {
  /** @type {number[]} */
  const kept = [];
  for (const i of byPriority(boxes)) {
    let k = 0;
    while (k < kept.length && !overlap(boxes[kept[k]], boxes[i])) k++;
    if (k === kept.length) kept.push(i);
  }
  return kept.sort((a, b) => a - b);
}

/**
 * The default LabelPlacer, as a list.
 * @param {number} viewWidth
 * @param {number} viewHeight
 * @returns {(x: number, y: number, width: number, height: number) => boolean} its `tryPlace`
 */
export function listPlacer(viewWidth, viewHeight) {
  /** @type {Box[]} */
  const placed = [];
  return (x, y, width, height) => {
    if (x + width < 5 || y + height < 5 || x > viewWidth - 5 || y > viewHeight - 5) return false;
    const padded = { x: x - 2, y: y - 2, width: width + 4, height: height + 4 };
    for (const box of placed) if (overlap(box, padded)) return false;
    placed.push(padded);
    return true;
  };
}

/**
 * Shapes that make a spatial search quadratic, each giving box `i` of `count`. Few boxes overlap.
 * @type {Record<string, (i: number, count: number) => Box>}
 */
export const HARD_SHAPES = {
  'one row': (i) => ({ x: i * 30, y: 0, width: 40, height: 10 }),
  'one column, rising priority': (i) => ({ x: 0, y: i * 8, width: 40, height: 10, priority: i }),
  'one huge box among tiny ones': (i) =>
    i === 0
      ? { x: -1e30, y: -1e30, width: 2e30, height: 2e30, priority: -1 }
      : { x: (i % 317) * 2, y: Math.floor(i / 317) * 2, width: 1, height: 1 },
  'long lines beside dots': (i, count) =>
    i % 2
      ? { x: 0, y: i, width: count, height: 1, priority: -i }
      : { x: (i * 7919) % count, y: i, width: 1, height: 1 },
  'empty boxes at one point': () => ({ x: 5, y: 5, width: 0, height: 0 }),
};
