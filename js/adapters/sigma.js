// declutter-wasm/sigma: labels for sigma.js 3 and 4.

import { DCL_EDGE, DCL_NODE } from '../generated/abi.js';
import { invalid } from '../runtime/check.js';
import { intercept } from './intercept.js';
import { Mirror } from './mirror.js';
import { Entries } from './sigma/entries.js';
import { SigmaReader } from './sigma/reader.js';
import { canvasOf, checkRenderer, silence } from './sigma/renderer.js';
import { Surface } from './surface.js';

/** @import { Attributes, Sigma } from './sigma/reader.js' */

/** @typedef {import('./adapter.js').AdapterOptions<Attributes, Attributes>} SigmaLabelsOptions */

/** Sigma's private methods that compute an item's display data. No event tells of that. */
const RESTYLES = /** @type {const} */ ({
  node: ['addNode', 'refreshNodeState'],
  edge: ['addEdge', 'refreshEdgeState'],
});

/**
 * Draws a Sigma's labels in place of its own, until `destroy` or `sigma.kill`.
 *
 * It ignores `labelDensity`, `labelGridCellSize`, `labelRenderedSizeThreshold` and
 * `hideLabelsOnMove`. In version 3 it also ignores `defaultDrawNodeLabel`, `defaultDrawEdgeLabel`
 * and a program's `drawLabel`. In version 4 it ignores an edge's `labelFont`, `labelSize` and
 * `labelPosition`; `edgeLabelAnchors`; `labelBackgroundPadding` and the backdrop's padding, border,
 * corners and shadow; label events, `labelCursor` and `labelPickingPadding`; and `labelAngle`,
 * `labelRotationAlignment`, `labelDepth`, attachments, `zoomToLabelSizeRatioFunction` and
 * `labelPixelSnapping`.
 * @extends {Surface<Attributes, Attributes>}
 */
export class SigmaLabels extends Surface {
  #sigma;
  #reader;
  #mirrors;
  #nodes;
  #edges;
  /** @type {Record<'node' | 'edge', string[]>} the keys that sigma restyled since it last rendered */
  #restyled = { node: [], edge: [] };
  /** Whether any node may have moved, come or gone since then. */
  #processed = true;

  /**
   * @param {Sigma} sigma
   * @param {SigmaLabelsOptions} [options] accessors read graphology attributes
   */
  constructor(sigma, options = {}) {
    if (!sigma?.framedGraphToViewport) throw invalid('sigma', sigma, 'a Sigma');
    if (!canvasOf(sigma)?.parentNode) throw new Error('this Sigma was killed; give one that runs');
    checkRenderer(sigma);
    super(options);
    const reader = new SigmaReader(sigma, this.engine);
    this.#sigma = sigma;
    this.#reader = reader;
    this.#nodes = new Entries(sigma, 'node');
    this.#edges = new Entries(sigma, 'edge');
    this.#mirrors = {
      nodes: new Mirror(DCL_NODE, reader.nodes, this.engine, this.reporter),
      edges: new Mirror(DCL_EDGE, reader.edges, this.engine, this.reporter),
    };
    this.engine.onStale = () => sigma.scheduleRender();
    if (reader.isVersion4) this.engine.setDefaults({ edgeAnchors: ['center', 'top', 'bottom'] });
    silence(sigma, reader, this.signal, () => this.wake());
    this.#watch();
    sigma.scheduleRender();
  }

  destroy() {
    if (this.signal.aborted) return;
    super.destroy();
    this.#sigma.scheduleRender();
  }

  #watch() {
    const sigma = this.#sigma;
    for (const kind of /** @type {const} */ (['node', 'edge'])) {
      for (const method of RESTYLES[kind]) {
        intercept(sigma, method, this.signal, (restyle, key, ...rest) => {
          this.#restyled[kind].push(key);
          return restyle(key, ...rest);
        });
      }
    }
    const listeners = Object.entries({
      afterProcess: () => {
        this.#processed = true;
      },
      afterRender: () => this.follow(() => this.#read()),
      enterNode: (/** @type {{ node: string }} */ { node }) => this.#hover(node),
      leaveNode: () => this.#hover(undefined),
      kill: () => super.destroy(),
    });
    for (const [event, listener] of listeners) {
      sigma.on(event, listener);
      this.signal.addEventListener('abort', () => sigma.off(event, listener));
    }
  }

  /** @param {string | undefined} key */
  #hover(key) {
    const reader = this.#reader;
    const keys = [reader.hovered, key].filter((key) => key !== undefined);
    reader.hovered = key;
    // Version 3 does not render for a hover, and display data is whole only after a render.
    const willRender = reader.isVersion4 || this.#processed || this.#restyled.node.length > 0;
    if (willRender) this.#restyled.node.push(...keys);
    else this.#mirrors.nodes.update(this.#nodes.some(keys) ?? []);
  }

  #read() {
    const [reader, mirror, graph] = [this.#reader, this.#mirrors, this.#sigma.getGraph()];
    const [{ node: nodeKeys, edge: edgeKeys }, processed] = [this.#restyled, this.#processed];
    const isWhole = [reader.reframe(), this.engine.takeStale()].includes(true);
    [this.#restyled, this.#processed] = [{ node: [], edge: [] }, false];

    // A loop is as large as its node on the screen, so it changes with the camera.
    for (const key of reader.takeLoops()) edgeKeys.push(key);
    const [allNodes, allEdges] = processed ? [this.#nodes.all(), this.#edges.all()] : [];
    const edges = isWhole ? undefined : this.#edges.some(edgeKeys);
    if (allNodes && edges && nodeKeys.length < allNodes.length) {
      // A new edge changes its ends' degrees, and a new extent all positions.
      for (const { key } of edges) nodeKeys.push(...graph.extremities(key));
      for (const [index, item] of mirror.nodes.items.entries()) {
        if (reader.hasMoved(item.key, mirror.nodes.fieldsOf(item, index))) nodeKeys.push(item.key);
      }
    }
    const nodes = isWhole || (processed && !edges) ? undefined : this.#nodes.some(nodeKeys);
    if (nodes && !processed) mirror.nodes.update(nodes);
    else mirror.nodes.set(allNodes ?? mirror.nodes.items, nodes);
    if (edges && !processed) mirror.edges.update(edges);
    else mirror.edges.set(allEdges ?? mirror.edges.items, edges);

    return {
      element: /** @type {HTMLElement} */ (canvasOf(this.#sigma)),
      view: reader.view(),
      lookOf: reader.lookOf.bind(reader),
    };
  }
}
