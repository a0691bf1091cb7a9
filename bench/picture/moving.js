// The measures of the picture in motion. docs/performance.md defines them.

import { camera, FRAME_MS, FRAMES, HEIGHT, WIDTH } from './motions.js';

/** @import { Declutter } from 'declutter-wasm' */
/** @import { Drawing, Moment, MOTIONS } from './motions.js' */

/**
 * @typedef {ReturnType<Declutter['place']>} Layout
 * @typedef {ReturnType<typeof watch>} Counts
 */

const [HUBS, FIRST_HUB_FRAME, JUMP_PIXELS, FRAMES_PER_PLACE] = [10, 30, 12, 12];

/** @type {(moment: Moment, node: number) => { x: number, y: number }} */
function onScreen(moment, node) {
  const [x, y] = [moment.xs[node], moment.ys[node]];
  if ('zs' in moment) {
    const m = moment.view.projection;
    /** @param {number} row */
    const clip = (row) => m[row] * x + m[4 + row] * y + m[8 + row] * moment.zs[node] + m[12 + row];
    return { x: ((1 + clip(0) / clip(3)) * WIDTH) / 2, y: ((1 - clip(1) / clip(3)) * HEIGHT) / 2 };
  }
  const [a, b, c, d, tx, ty] = moment.view.matrix;
  return { x: a * x + c * y + tx, y: b * x + d * y + ty };
}

/** @type {(moment: Moment, node: number) => boolean} */
function isInside(moment, node) {
  const { x, y } = onScreen(moment, node);
  return x >= 80 && x <= WIDTH - 80 && y >= 40 && y <= HEIGHT - 40;
}

/** Counts the changes between shown and hidden, inside, that follow another within a window. */
class Blinks {
  count = 0;
  /** @type {Set<number> | undefined} */
  #shown;
  /** @type {Map<number, number>} */
  #changedAt = new Map();

  /** @param {number} windowMs */
  constructor(windowMs) {
    this.windowMs = windowMs;
  }

  /** @type {(shown: Set<number>, moment: Moment, now: number) => void} */
  add(shown, moment, now) {
    const before = this.#shown ?? shown;
    for (const node of new Set([...before, ...shown])) {
      if (before.has(node) === shown.has(node)) continue;
      const isSecond = now - (this.#changedAt.get(node) ?? -Infinity) < this.windowMs;
      if (isSecond && isInside(moment, node)) this.count++;
      this.#changedAt.set(node, now);
    }
    this.#shown = shown;
  }
}

/**
 * Each label's opacity, and where its box is against its node.
 * @param {Layout} layout
 * @param {Moment} moment
 */
function offsets({ index, x, y, opacity }, moment) {
  return new Map(
    Array.from(index, (node, i) => {
      const at = onScreen(moment, node);
      return [node, { x: x[i] - at.x, y: y[i] - at.y, opacity: opacity[i] }];
    }),
  );
}

/** @param {Layout} layout */
function countOverlaps({ count, x, y, width, height }) {
  let overlaps = 0;
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < i; j++) {
      const across = x[i] < x[j] + width[j] && x[j] < x[i] + width[i];
      if (across && y[i] < y[j] + height[j] && y[j] < y[i] + height[i]) overlaps++;
    }
  }
  return overlaps;
}

/**
 * Calls `frame` until it has settled, and returns the last layout and its time.
 * @param {Declutter} labels
 * @param {number} start
 * @param {Moment['view']} view
 */
export function settle(labels, start, view = camera()) {
  for (let now = start + FRAME_MS; now < start + 10_000; now += FRAME_MS) {
    const layout = labels.frame(view, now);
    if (layout.settled) return { layout, now };
  }
  throw new Error('The labels did not settle in ten seconds.');
}

/**
 * Plays a motion. Every motion but the simulation starts from a picture at rest.
 * @param {Declutter} labels holds the drawing's nodes
 * @param {Drawing} drawing
 * @param {(typeof MOTIONS)[string]} motion
 * @param {number} windowMs of a blink
 */
export function watch(labels, drawing, motion, windowMs) {
  const counts = { hubs: 0, missing: 0, exits: 0, pops: 0, jumps: 0, overlaps: 0 };
  const [framed, placed] = [new Blinks(windowMs), new Blinks(windowMs)];
  let [shown, possible] = [0, 0];
  const first = motion(drawing, 0);
  labels.setPositions(first.xs, first.ys);
  const start = first.xs === drawing.cooling[0].xs ? 0 : settle(labels, 0, first.view).now;
  /** @type {ReturnType<typeof offsets>} */
  let before = new Map();
  for (let frame = 0; frame < FRAMES; frame++) {
    const [moment, now] = [motion(drawing, frame), start + (frame + 1) * FRAME_MS];
    labels.setPositions(moment.xs, moment.ys);
    const exact = labels.place(moment.view).index;
    const layout = labels.frame(moment.view, now);
    const after = offsets(layout, moment);
    for (const hub of frame < FIRST_HUB_FRAME ? [] : exact.subarray(0, HUBS)) {
      counts.hubs++;
      if (!after.has(hub)) counts.missing++;
    }
    for (const [node, old] of before) {
      const label = after.get(node);
      if (label) {
        const moved = Math.hypot(label.x - old.x, label.y - old.y);
        if (moved > JUMP_PIXELS && Math.max(label.opacity, old.opacity) > 0.5) counts.jumps++;
      } else if (isInside(moment, node)) {
        counts.exits++;
        if (old.opacity > 0.5) counts.pops++;
      }
    }
    framed.add(new Set(after.keys()), moment, now);
    if (frame % FRAMES_PER_PLACE === 0) placed.add(new Set(exact), moment, now);
    counts.overlaps += countOverlaps(layout);
    shown += layout.count;
    possible += exact.length;
    before = after;
  }
  return { ...counts, shown, possible, blinks: framed.count, placeBlinks: placed.count };
}
