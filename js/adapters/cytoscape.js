// declutter-wasm/cytoscape: labels for Cytoscape.js.

import { DCL_EDGE, DCL_NODE } from '../generated/abi.js';
import { invalid } from '../runtime/check.js';
import { CytoscapeReader, lookOf } from './cytoscape/reader.js';
import { checkRenderer, silence, topCanvasOf } from './cytoscape/renderer.js';
import { intercept } from './intercept.js';
import { Mirror } from './mirror.js';
import { Surface } from './surface.js';

/** @import { Collection, Core, EdgeSingular, EventObject, NodeSingular } from 'cytoscape' */
/** @import { Label } from '../labels/types.js' */
/** @import { Element } from './cytoscape/reader.js' */

/** @typedef {import('./adapter.js').AdapterOptions<NodeSingular, EdgeSingular>} CytoscapeLabelsOptions */

/** What Cytoscape tells its renderer when elements have come or gone. */
const REGROUPINGS = ['add', 'remove', 'move', 'moveout'];

/**
 * Draws a graph's labels in place of Cytoscape's own, until `destroy` or `cy.destroy`. It lasts
 * through `unmount` and `mount`.
 *
 * It follows the renderer rather than events, which a program may remove, and reads elements only
 * after a render: reading a style any earlier would make Cytoscape compute it from half-made data.
 * @extends {Surface<NodeSingular, EdgeSingular>}
 */
export class CytoscapeLabels extends Surface {
  #cy;
  #reader;
  #nodes;
  #edges;
  /** @type {Set<Element>} those that may have changed since the last render */
  #touched = new Set();
  /** Whether elements came or went since then, and whether any at all may have changed. */
  #regrouped = false;
  #reloaded = true;
  /** Lasts as long as the renderer, which `mount` and `unmount` replace. */
  #mounting = new AbortController();

  /**
   * @param {Core} cy
   * @param {CytoscapeLabelsOptions} [options] an accessor is a data field's name, or a function of
   *   the element
   */
  constructor(cy, options = {}) {
    if (!cy?.container?.() || /** @type {any} */ (cy).headless()) {
      throw invalid('cy', cy, 'a Cytoscape instance with a container');
    }
    checkRenderer(cy);
    super(options);
    const reader = new CytoscapeReader(this.engine);
    this.#cy = cy;
    this.#reader = reader;
    this.#nodes = new Mirror(DCL_NODE, reader.nodes, this.engine, this.reporter);
    this.#edges = new Mirror(DCL_EDGE, reader.edges, this.engine, this.reporter);
    this.engine.onStale = () => cy.forceRender();
    this.engine.setDefaults({ edgeAnchors: ['center', 'top', 'bottom'] });
    this.#attach();
  }

  destroy() {
    super.destroy();
    this.#mounting.abort();
    this.#listen(false);
  }

  #attach() {
    const cy = this.#cy;
    const renderer = /** @type {any} */ (cy).renderer();
    this.#mounting.abort();
    this.#mounting = new AbortController();
    const { signal } = this.#mounting;
    this.#reloaded = true;
    intercept(renderer, 'notify', signal, (notify, event, elements) => {
      this.#note(event, elements);
      return notify(event, elements);
    });
    intercept(renderer, 'render', signal, (render, options) => {
      render(options);
      if (!options?.forcedContext) this.follow(() => this.#read());
    });
    silence(cy, signal);
    this.#listen(true);
  }

  /**
   * @param {string} event
   * @param {Collection} [elements]
   */
  #note(event, elements) {
    if (REGROUPINGS.includes(event)) this.#regrouped = true;
    if (event === 'load') this.#reloaded = true;
    for (let i = 0; elements && i < elements.length; i++) this.#touched.add(elements[i]);
    if (event !== 'destroy') return;
    this.follow(() => undefined);
    // The next renderer, if there is one, is made straight after.
    queueMicrotask(() => {
      if (this.#cy.destroyed()) this.destroy();
      else if (!this.signal.aborted) this.#attach();
    });
  }

  /** @param {boolean} isOn */
  #listen(isOn) {
    const events = 'mouseover mouseout destroy';
    this.#cy.off(events, this.#onEvent);
    if (isOn) this.#cy.on(events, this.#onEvent);
  }

  /** @param {EventObject} event */
  #onEvent = ({ type, target }) => {
    if (type === 'destroy') return this.destroy();
    const hovered = type === 'mouseover' && target.isNode?.() ? [target.id()] : [];
    this.engine.force('setHighlighted', 'host', hovered);
  };

  #read() {
    const cy = this.#cy;
    const { maxWidth } = this.engine.given;
    // Cytoscape has wrapped the text already, unless the options say how to.
    this.engine.setDefaults({ maxLines: maxWidth === undefined ? Infinity : undefined });
    const isWhole = this.engine.takeStale() || this.#reloaded;
    const [nodes, edges] = this.#takeTouched();
    if (isWhole || this.#regrouped) {
      this.#nodes.set(cy.nodes().toArray(), isWhole ? undefined : nodes);
      this.#edges.set(cy.edges().toArray(), isWhole ? undefined : edges);
    } else {
      this.#nodes.update(nodes);
      this.#edges.update(edges);
    }
    this.#regrouped = this.#reloaded = false;
    // `removeAllListeners` may have taken ours.
    this.#listen(true);
    const view = { width: cy.width(), height: cy.height(), ...cy.pan(), scale: cy.zoom() };
    this.engine.setDefaults({
      obstacles: this.#reader.obstacles(view),
      edgeOrientation: this.#reader.edgeOrientation(),
    });
    return {
      element: /** @type {HTMLElement} */ (topCanvasOf(cy)),
      view,
      lookOf: (/** @type {Label} */ label) => lookOf(label, this.engine.given),
    };
  }

  /**
   * What was touched, and what follows from it: an edge's curve depends on its ends and on the edges
   * beside it, a node's degree on its edges, and whether it shows on its parents.
   * @returns {[Set<NodeSingular>, Set<EdgeSingular>]}
   */
  #takeTouched() {
    const [nodes, edges] = [new Set(), new Set()];
    for (const element of this.#touched) {
      if (element.isNode()) {
        nodes.add(element);
        if (element.isParent()) for (const child of element.descendants()) nodes.add(child);
        if (element.isChild()) for (const parent of element.ancestors()) nodes.add(parent);
      } else {
        edges.add(element);
        if (this.#regrouped) nodes.add(element.source()).add(element.target());
      }
    }
    if (edges.size < this.#edges.items.length || this.#regrouped) {
      const beside = [...edges].filter((edge) => edge.style('curve-style') === 'bezier');
      for (const edge of beside) for (const other of edge.parallelEdges()) edges.add(other);
      for (const node of nodes) for (const edge of node.connectedEdges()) edges.add(edge);
    }
    this.#touched.clear();
    return [nodes, edges];
  }
}
