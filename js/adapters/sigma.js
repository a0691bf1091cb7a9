// declutter-wasm/sigma: labels for sigma.js 3 and 4.

import { invalid } from '../runtime/check.js';
import { accessedColumns } from './mirror.js';
import { Overlay } from './overlay.js';
import * as host from './sigma/host.js';

/** @import { Attributes, Sigma } from './sigma/host.js' */

/** @typedef {import('./adapter.js').AdapterOptions<Attributes, Attributes>} SigmaLabelsOptions */

/** How long the camera rests before the graph is read again. */
const REST_MS = 150;

/** @type {(attributes: Attributes, name: string) => unknown} */
const attribute = (attributes, name) => attributes[name];

/**
 * Draws a Sigma's labels in place of its own, until `destroy` or `sigma.kill`.
 * @extends {Overlay<Attributes, Attributes>}
 */
export class SigmaLabels extends Overlay {
  #sigma;
  #hasEdgeLabels;
  #restore;
  /** @type {ReturnType<typeof host.viewOf> | undefined} as sigma last rendered it */
  #view;
  #frameSize = 0;
  #stale = true;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #rest;

  /**
   * @param {Sigma} sigma
   * @param {SigmaLabelsOptions} [options] accessors read graphology attributes
   */
  constructor(sigma, options = {}) {
    if (!sigma?.framedGraphToViewport) throw invalid('sigma', sigma, 'a Sigma');
    super(sigma.getContainer(), options, () => this.#draw());
    this.#sigma = sigma;
    this.#hasEdgeLabels = sigma.getSetting('renderEdgeLabels');
    this.#restore = host.silence(sigma);
    const listeners = Object.entries({
      afterProcess: () => {
        this.#stale = true;
      },
      afterRender: () => this.#follow(),
      enterNode: (/** @type {{ node: string }} */ { node }) => this.mirror.setSelected([node]),
      leaveNode: () => this.mirror.setSelected([]),
      kill: () => {
        this.#restore = () => {};
        this.destroy();
      },
    });
    for (const [event, listener] of listeners) {
      sigma.on(event, listener);
      this.signal.addEventListener('abort', () => sigma.off(event, listener));
    }
  }

  /** @param {SigmaLabelsOptions} options */
  setOptions(options) {
    super.setOptions(options);
    this.#stale = true;
    if (!this.signal.aborted) this.#sigma.scheduleRender();
  }

  destroy() {
    if (this.signal.aborted) return;
    super.destroy();
    clearTimeout(this.#rest);
    this.#restore();
  }

  // A partial refresh or a change of state has no event of its own, so any render may bring one.
  // Reading every node is too slow for each frame of a camera move, and waits for its end.
  #follow() {
    const size = host.frameSize(this.#sigma);
    const view = host.viewOf(this.#sigma, size);
    const moved = view.matrix.some((value, i) => value !== this.#view?.matrix[i]);
    clearTimeout(this.#rest);
    if (this.#stale || !moved || size !== this.#frameSize) {
      this.#read(size);
    } else {
      this.#rest = setTimeout(() => this.#sigma.scheduleRender(), REST_MS);
    }
    this.#view = view;
    this.#draw();
  }

  /** @param {number} size */
  #read(size) {
    const sigma = this.#sigma;
    const graph = sigma.getGraph();
    const { accessors, edgeAccessors, font } = this.options;
    const { columns, fontSize, forced } = host.readNodes(sigma, size);
    const [nodeFont, edgeFont] = host.fontsOf(sigma, columns.id[0]);
    this.inheritFont('font', nodeFont);
    this.inheritFont('edgeFont', edgeFont);
    const nodes = () => columns.id.map((key) => graph.getNodeAttributes(key));
    this.mirror.setNodes({
      ...columns,
      ...(font ? {} : { fontSize }),
      ...accessedColumns(accessors, nodes, attribute),
    });
    this.mirror.setHighlighted(forced);
    if (this.#hasEdgeLabels) {
      const table = host.readEdges(sigma);
      const edges = () => table.id.map((key) => graph.getEdgeAttributes(key));
      this.mirror.setEdges({ ...table, ...accessedColumns(edgeAccessors, edges, attribute) });
    }
    this.#frameSize = size;
    this.#stale = false;
  }

  #draw() {
    if (this.#view) this.paint(this.#view, (label) => host.lookOf(this.#sigma, label));
  }
}
