// What a user would write in place of this package: a greedy pass over rbush five times a second.

import RBush from 'rbush';

/** @import { City, View } from './main.js' */

/** @typedef {{ node: City, dx: number, dy: number }} Choice from the node to the text's centre */

export const FONT = '12px sans-serif';
const INTERVAL_MS = 200;
/** The box of a text with the adapters' default padding and margin. */
const [EXTRA_WIDTH, HEIGHT] = [8, 20.4];
const ANCHORS = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
];

/**
 * Sorts the nodes once, and measures each text when it is first needed.
 * @param {City[]} nodes
 * @returns {(view: View, now: number) => Choice[]}
 */
export function greedyChooser(nodes) {
  const sorted = nodes.toSorted((a, b) => b.priority - a.priority);
  const widths = new Float64Array(sorted.length);
  const ruler = /** @type {OffscreenCanvasRenderingContext2D} */ (
    new OffscreenCanvas(1, 1).getContext('2d')
  );
  ruler.font = FONT;
  /** @type {Choice[]} */
  let chosen = [];
  let chosenAt = -Infinity;

  return (view, now) => {
    if (now - chosenAt < INTERVAL_MS) return chosen;
    [chosen, chosenAt] = [[], now];
    const tree = new RBush();
    for (let i = 0; i < sorted.length; i++) {
      const node = sorted[i];
      const x = node.x * view.scale + view.x;
      const y = node.y * view.scale + view.y;
      if (x < 0 || y < 0 || x > view.width || y > view.height) continue;
      widths[i] ||= ruler.measureText(node.label).width + EXTRA_WIDTH;
      for (const anchor of ANCHORS) {
        const dx = (anchor[0] * widths[i]) / 2;
        const dy = (anchor[1] * HEIGHT) / 2;
        const minX = x + dx - widths[i] / 2;
        const minY = y + dy - HEIGHT / 2;
        const box = { minX, minY, maxX: minX + widths[i], maxY: minY + HEIGHT };
        if (tree.collides(box)) continue;
        tree.insert(box);
        chosen.push({ node, dx, dy });
        break;
      }
    }
    return chosen;
  };
}

/** @type {(choice: Choice, view: View) => number} on a whole pixel, where text is cheapest to draw */
export const screenX = ({ node, dx }, view) => Math.round(node.x * view.scale + view.x + dx);

/** @type {(choice: Choice, view: View) => number} */
export const screenY = ({ node, dy }, view) => Math.round(node.y * view.scale + view.y + dy);

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Choice[]} chosen
 * @param {View} view
 */
export function drawHaloText(context, chosen, view) {
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.font = FONT;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  context.lineWidth = 3;
  context.strokeStyle = '#fff';
  context.fillStyle = '#1f2328';
  for (const choice of chosen) {
    const [x, y] = [screenX(choice, view), screenY(choice, view)];
    context.strokeText(choice.node.label, x, y);
    context.fillText(choice.node.label, x, y);
  }
}
