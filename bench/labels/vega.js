// vega-label, which places labels on a bitmap. It has no margin, so its boxes grow by ours.

// @ts-expect-error vega-label has no types
import { label as Label } from 'vega-label';
// @ts-expect-error nor has the copy of vega-scenegraph that it brings
import { textMetrics } from 'vega-scenegraph';
import { HEIGHT, MARGIN, OFFSET, VIEW } from './scenes.js';

textMetrics.width = (/** @type {{ boxWidth: number }} */ item) => item.boxWidth;

/**
 * How many labels vega-label places.
 * @param {{ x: ArrayLike<number>, y: ArrayLike<number>, width: ArrayLike<number>,
 *   priority: ArrayLike<number> }} nodes
 * @param {readonly string[]} anchors
 */
export function vegaLabel({ x, y, width, priority }, anchors, margin = MARGIN) {
  const source = Array.from(priority, (rank, i) => ({
    x: x[i],
    y: y[i],
    rank,
    boxWidth: width[i] + margin,
    fontSize: HEIGHT + margin,
    opacity: 0,
  }));
  const pulse = { source, materialize: () => pulse, reflow: () => pulse, modifies: () => pulse };
  const parameters = {
    modified: () => true,
    size: [VIEW.width, VIEW.height],
    sort: (/** @type {{ rank: number }} */ a, /** @type {{ rank: number }} */ b) => b.rank - a.rank,
    anchor: anchors,
    offset: OFFSET - margin / 2,
    avoidBaseMark: false,
  };
  new Label().transform(parameters, pulse);
  return source.filter((item) => item.opacity > 0).length;
}
