// GTree, from Microsoft's MSAGL.

import { buildSync } from 'esbuild';
import { centreOf } from '../../tests/support/diagrams.js';

/** @import { Diagram, Positions } from '../../tests/support/diagrams.js' */

// The package is written for bundlers, and its index leaves GTree out.
const { outputFiles } = buildSync({
  stdin: {
    contents: `
      export { CurveFactory, GeomNode, Node, Point } from '@msagl/core';
      export * from '@msagl/core/dist/layout/gTreeOverlapRemoval/gTreeOverlapRemoval.js';
      export * from '@msagl/core/dist/layout/gTreeOverlapRemoval/OverlapRemovalSettings.js';`,
    resolveDir: import.meta.dirname,
  },
  bundle: true,
  format: 'esm',
  write: false,
});
const { CurveFactory, GeomNode, GTreeOverlapRemoval, Node, OverlapRemovalSettings, Point } =
  await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

/**
 * The time is GTree's alone, without the making of its nodes.
 * @param {Diagram} scene
 * @returns {{ positions: Positions, ms: number }}
 */
export function withGTree({ elements }) {
  const nodes = elements.map((item) => {
    const [x0, y0, x1, y1] = item.bbox;
    const box = CurveFactory.createRectangle(x1 - x0, y1 - y0, new Point(...centreOf(item)));
    return GeomNode.mkNode(box, new Node(String(item.id)));
  });
  const settings = Object.assign(new OverlapRemovalSettings(), { NodeSeparation: 0 });
  const start = performance.now();
  new GTreeOverlapRemoval(settings, nodes).RemoveOverlaps();
  const ms = performance.now() - start;
  return { positions: Object.fromEntries(elements.map(({ id }, i) => [id, nodes[i].center])), ms };
}
