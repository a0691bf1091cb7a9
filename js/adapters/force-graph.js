// declutter-wasm/force-graph: labels for force-graph, also under react-force-graph-2d.

import { invalid } from '../runtime/check.js';
import { ForceGraphReader, redraw, wholeGraphOf } from './force-graph/reader.js';
import { intercept } from './intercept.js';
import { Surface, WHOLE } from './surface.js';

/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {import('./adapter.js').AdapterOptions<Node, Edge>} ForceGraphLabelsOptions
 */

/**
 * A force-graph, or the `ref.current` of a react-force-graph-2d.
 * @typedef {{ d3Force(name: string, force: null): unknown, zoom(): number }} ForceGraph
 */

/**
 * Follows a force-graph's data, radii, links and camera, until `destroy` or the graph's end.
 * `onRenderFramePost` stays the program's, and the graph may pause.
 *
 * It follows `graphData`, `nodeId`, `nodeVal`, `nodeRelSize`, `nodeVisibility`, `linkSource`,
 * `linkTarget`, `linkVisibility`, `nodeLabel`, a `linkLabel` that names a field, and
 * `linkCurvature`. It ignores a `linkLabel` function, `linkCurveRotation`, `linkSelfCurveRotation`,
 * `linkWidth`, arrows, and what `…CanvasObject`, `…ThreeObject` or `linkPositionUpdate` draw.
 * @template {object} [Node=any]
 * @template {object} [Edge=any]
 * @extends {Surface<Node, Edge>}
 */
export class ForceGraphLabels extends Surface {
  /** @type {any} */
  #graph;
  #reader;

  /**
   * @param {ForceGraph} graph
   * @param {ForceGraphLabelsOptions<Node, Edge>} [options]
   */
  constructor(graph, options = {}) {
    const whole = wholeGraphOf(graph);
    if (!whole?.onRenderFramePost) throw invalid('graph', graph, 'a force-graph');
    super(options);
    this.#graph = whole;
    this.#reader = new ForceGraphReader(whole, 2, this.engine, this.reporter);
    this.#followFrames();
    intercept(whole, '_destructor', this.signal, (end) => {
      this.destroy();
      return end();
    });
    redraw(whole);
  }

  /** @protected */
  refresh() {
    return this.#reader.refresh(this.layout);
  }

  /** The graph has room for one `onRenderFramePost`. The program can still get and set its own. */
  #followFrames() {
    const graph = this.#graph;
    const property = graph.onRenderFramePost.bind(graph);
    let own = property();
    property((/** @type {CanvasRenderingContext2D} */ context, /** @type {number} */ scale) => {
      own?.(context, scale);
      this.follow(() => {
        this.#reader.noteFrame();
        const { x, y } = graph.graph2ScreenCoords(0, 0);
        const view = { width: graph.width(), height: graph.height(), x, y, scale };
        return { element: context.canvas, share: WHOLE, view };
      });
    });
    intercept(graph, 'onRenderFramePost', this.signal, (_, ...given) => {
      if (given.length === 0) return own;
      [own] = given;
      return graph;
    });
    this.signal.addEventListener('abort', () => property(own));
  }
}
