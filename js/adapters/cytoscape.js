// declutter-wasm/cytoscape: labels for Cytoscape.js.

import { invalid } from '../runtime/check.js';
import * as host from './cytoscape/host.js';
import { accessedColumns } from './mirror.js';
import { Overlay } from './overlay.js';

/** @import { Core, EdgeSingular, EventObject, NodeSingular } from 'cytoscape' */
/** @import { Element } from './cytoscape/host.js' */

/** @typedef {import('./adapter.js').AdapterOptions<NodeSingular, EdgeSingular>} CytoscapeLabelsOptions */

/** What has changed since the last frame. Each takes in those before it. */
const [NOTHING, CAMERA, POSITIONS, ELEMENTS] = [0, 1, 2, 3];

/** @type {(element: Element, name: string) => unknown} */
const datum = (element, name) => element.data(name);

/**
 * Draws a graph's labels in place of Cytoscape's own, until `destroy` or `cy.destroy`. The labels
 * of compound parents and of loops stay Cytoscape's.
 * @extends {Overlay<NodeSingular, EdgeSingular>}
 */
export class CytoscapeLabels extends Overlay {
  #cy;
  #silenced;
  #changed = ELEMENTS;
  /** @type {NodeSingular[]} */
  #nodes = [];
  /** @type {EdgeSingular[]} */
  #edges = [];

  /**
   * @param {Core} cy
   * @param {CytoscapeLabelsOptions} [options] an accessor is a data field's name, or a function of
   *   the element
   */
  constructor(cy, options = {}) {
    const layers = cy?.container?.()?.querySelector('canvas[data-id]')?.parentElement;
    if (!layers) throw invalid('cy', cy, 'a Cytoscape instance with a container');
    super(layers, options, () => this.#draw());
    this.canvas.style.zIndex = `${layers.childElementCount}`;
    this.#cy = cy;
    this.#silenced = cy.collection();
    const listeners = Object.entries({
      'viewport resize': () => this.#note(CAMERA),
      position: () => this.#note(POSITIONS),
      'add remove move data style select unselect': () => this.#note(ELEMENTS),
      // Cytoscape renders a new element before the next frame here, and its label would flash.
      add: (/** @type {EventObject} */ { target }) => {
        if (!this.#takesOver(target)) return;
        host.silence(target);
        this.#silenced.merge(target);
      },
      // An animation steps just before Cytoscape renders, and the labels must not lag a frame.
      render: () => this.#changed && this.#draw(),
      mouseover: (/** @type {EventObject} */ { target }) =>
        this.mirror.setHighlighted(target.isNode?.() ? [target.id()] : []),
      mouseout: () => this.mirror.setHighlighted([]),
      destroy: () => {
        this.#silenced = cy.collection();
        this.destroy();
      },
    });
    for (const [events, listener] of listeners) {
      cy.on(events, listener);
      this.signal.addEventListener('abort', () => cy.off(events, listener));
    }
    this.wake();
  }

  /** @param {CytoscapeLabelsOptions} options */
  setOptions(options) {
    super.setOptions(options);
    this.#note(ELEMENTS);
  }

  destroy() {
    if (this.signal.aborted) return;
    super.destroy();
    host.restore(this.#silenced);
  }

  /** @param {number} change */
  #note(change) {
    this.#changed = Math.max(this.#changed, change);
    this.wake();
  }

  #draw() {
    const cy = this.#cy;
    if (this.#changed === ELEMENTS) this.#read();
    if (this.#changed === POSITIONS) this.mirror.changeNodes(host.positionsOf(this.#nodes));
    this.#changed = NOTHING;
    const view = { width: cy.width(), height: cy.height(), ...cy.pan(), scale: cy.zoom() };
    this.paint(view, ({ kind, index }) =>
      host.lookOf((kind === 'node' ? this.#nodes : this.#edges)[index]),
    );
  }

  #read() {
    const cy = this.#cy;
    const { accessors, edgeAccessors, font, edgeFont } = this.options;
    const silenced = cy.elements().filter((element) => this.#takesOver(element));
    host.restore(this.#silenced.difference(silenced));
    host.silence(silenced);
    this.#silenced = silenced;
    const nodes = [...silenced.nodes()];
    const edges = [...silenced.edges()].filter((edge) => edge.visible());
    [this.#nodes, this.#edges] = [nodes, edges];

    this.inheritFont('font', host.fontOf(nodes[0]));
    this.inheritFont('edgeFont', host.fontOf(edges[0]));
    this.mirror.setNodes({
      ...this.#columns(nodes, font),
      ...host.positionsOf(nodes),
      radius: nodes.map((node) => Math.max(node.outerWidth(), node.outerHeight()) / 2),
      degree: nodes.map((node) => node.degree(false)),
      ...accessedColumns(accessors, () => nodes, datum),
    });
    this.mirror.setEdges({
      ...this.#columns(edges, edgeFont ?? font),
      source: edges.map((edge) => edge.source().id()),
      target: edges.map((edge) => edge.target().id()),
      ...accessedColumns(edgeAccessors, () => edges, datum),
    });
    this.mirror.setSelected(nodes.filter((node) => node.selected()).map((node) => node.id()));
  }

  /** @param {Element} element */
  #takesOver(element) {
    if (element.group() === 'nodes') return !(/** @type {NodeSingular} */ (element).isParent());
    const edge = /** @type {EdgeSingular} */ (element);
    if (!edge.style('label') && !this.options.edgeAccessors?.label) return false;
    return !edge.isLoop() && !edge.source().isParent() && !edge.target().isParent();
  }

  /**
   * What nodes and edges have in common.
   * @param {Element[]} elements
   * @param {unknown} font from the options, which then gives the size too
   */
  #columns(elements, font) {
    return {
      id: elements.map((element) => element.id()),
      label: elements.map(host.textOf),
      ...(font ? {} : { fontSize: host.fontSizesOf(elements) }),
    };
  }
}
