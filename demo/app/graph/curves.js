// The shapes of curved edges and of loops, as points in world units.

/** @import { Graph } from './graph.js' */

const STEPS = 24;
/** The radius of a loop, in radii of its node. */
const LOOP_SIZE = 1.3;

/**
 * A loop is a circle on the side of its node that faces away from the neighbours.
 * @param {Graph} graph
 * @param {number} id
 */
function loopPoints(graph, id) {
  const { xs, ys, nodes } = graph;
  let [awayX, awayY] = [0, -1e-9];
  for (const end of graph.endsAround([id])) {
    const length = Math.hypot(xs[id] - xs[end], ys[id] - ys[end]) || 1;
    awayX += (xs[id] - xs[end]) / length;
    awayY += (ys[id] - ys[end]) / length;
  }
  const [away, radius] = [Math.atan2(awayY, awayX), LOOP_SIZE * nodes[id].radius];
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const angle = away + (2 * Math.PI * step) / STEPS;
    return {
      x: xs[id] + radius * (Math.cos(away) - Math.cos(angle)),
      y: ys[id] + radius * (Math.sin(away) - Math.sin(angle)),
    };
  });
}

/**
 * @param {Graph} graph
 * @param {number} edge
 * @returns {{ x: number, y: number }[] | undefined} undefined until its ends have positions
 */
export function pointsOf(graph, edge) {
  const { xs, ys, data } = graph;
  const [a, b] = [data.sources[edge], data.targets[edge]];
  if (Number.isNaN(xs[a] + xs[b])) return undefined;
  if (a === b) return loopPoints(graph, a);
  const [dx, dy] = [xs[b] - xs[a], ys[b] - ys[a]];
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const t = step / STEPS;
    const bow = 2 * t * (1 - t) * (data.curvatures?.[edge] ?? 0);
    return { x: xs[a] + t * dx + bow * dy, y: ys[a] + t * dy - bow * dx };
  });
}
