// Turns the curves that hosts draw into the paths that the engine takes.

const STEPS = 12;

/**
 * Points along a Bézier curve of any degree, by de Casteljau's method.
 * @param {{ x: number, y: number }[]} controls from the curve's start to its end
 */
export function bezierPath(controls) {
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const t = step / STEPS;
    let points = controls;
    while (points.length > 1) {
      const level = points;
      points = level.slice(1).map((end, i) => between(level[i], end, t));
    }
    return points[0];
  });
}

/**
 * @param {{ x: number, y: number }} a
 * @param {{ x: number, y: number }} b
 */
export const between = (a, b, t = 0.5) => ({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });

/** @param {{ x: number, y: number }[]} path undefined if any point is not finite */
export const finitePath = (path) =>
  path.every(({ x, y }) => Number.isFinite(x + y)) ? path : undefined;
