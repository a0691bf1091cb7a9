// Draws the edges of a small graph as curves with arrowheads.

import { Graphics } from 'pixi.js';
import { pointsOf } from '../graph/curves.js';

/** @import { Graph } from '../graph/graph.js' */

const COLOR = '#56657c';
/** In screen pixels. */
const [WIDTH, HEAD_LENGTH, HEAD_WIDTH] = [1.25, 8, 6];

export class Arrows extends Graphics {
  /**
   * @param {Graph} graph
   * @param {number} scale of the camera
   */
  show(graph, scale) {
    this.clear();
    for (const [edge, target] of graph.data.curvatures ? graph.data.targets.entries() : []) {
      const points = pointsOf(graph, edge);
      if (!points) continue;
      this.poly(points, false).stroke({ color: COLOR, width: WIDTH / scale });
      const { radius } = graph.nodes[target];
      const [tip, base] = [0, HEAD_LENGTH].map((back) => shortOfEnd(points, radius + back / scale));
      if (!tip || !base) continue;
      const spread = HEAD_WIDTH / HEAD_LENGTH / 2;
      const [x, y] = [(tip.y - base.y) * spread, (base.x - tip.x) * spread];
      this.poly([tip.x, tip.y, base.x + x, base.y + y, base.x - x, base.y - y]).fill(COLOR);
    }
  }
}

/**
 * The last point of a line that is this far from its end.
 * @param {{ x: number, y: number }[]} points
 * @param {number} distance
 */
function shortOfEnd(points, distance) {
  const end = points[points.length - 1];
  const distances = points.map(({ x, y }) => Math.hypot(x - end.x, y - end.y));
  const i = distances.findLastIndex((own) => own > distance);
  if (i < 0) return undefined;
  const [a, b] = [points[i], points[i + 1]];
  const t = (distances[i] - distance) / (distances[i] - distances[i + 1]);
  return { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) };
}
