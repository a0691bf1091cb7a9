// Keeps the engine in step with a host that has a graph of its own, telling it only what changed.
//
// The engine is given the host's own objects, so that `label.node` is one of them. What it reads of
// each is kept here in a row: the host's geometry and text, under the program's accessors.

import { Rows } from './rows.js';

/** @import { AdapterEngine } from './engine.js' */
/** @import { Reporter } from './report.js' */
/** @import { Changes, Reader } from './rows.js' */

/**
 * @template {object} Node
 * @template {object} Edge
 */
export class Mirror {
  #engine;
  #reporter;
  #isStale = true;

  /**
   * @param {AdapterEngine<Node, Edge>} engine
   * @param {Reporter} reporter
   * @param {{ nodes: Reader<Node>, edges: Reader<Edge> }} readers
   * @param {() => void} redrawHost after which the graph is read
   */
  constructor(engine, reporter, readers, redrawHost) {
    this.#engine = engine;
    this.#reporter = reporter;
    this.nodes = new Rows('node', readers.nodes, reporter);
    this.edges = new Rows('edge', readers.edges, reporter);
    engine.setOverrides({ accessors: this.nodes.accessors, edgeAccessors: this.edges.accessors });
    engine.onStale = () => {
      this.#isStale = true;
      redrawHost();
    };
  }

  /** Whether everything must be read again, as the options have changed since this was last asked. */
  takeStale() {
    const isStale = this.#isStale;
    this.#isStale = false;
    return isStale;
  }

  /**
   * @param {readonly Node[]} nodes all that the host has
   * @param {Set<Node>} [touched] if given, no other that is known has changed
   */
  setNodes(nodes, touched) {
    this.#sendNodes(this.nodes.readAll(nodes, this.#engine.given.accessors, touched));
  }

  /** @param {Iterable<Node>} nodes some that may have changed */
  updateNodes(nodes) {
    this.#sendNodes(this.nodes.readSome(nodes, this.#engine.given.accessors));
  }

  /**
   * @param {readonly Edge[]} edges all that the host has
   * @param {Set<Edge>} [touched] if given, no other that is known has changed
   */
  setEdges(edges, touched) {
    this.#sendEdges(this.edges.readAll(edges, this.#engine.given.edgeAccessors, touched));
  }

  /** @param {Iterable<Edge>} edges some that may have changed */
  updateEdges(edges) {
    this.#sendEdges(this.edges.readSome(edges, this.#engine.given.edgeAccessors));
  }

  /**
   * An edit makes the engine choose again at once, so a mere move is sent as one.
   * @param {Changes<Node>} changes
   */
  #sendNodes({ regrouped, moved, edited, reforced }) {
    const { items, selected, highlighted } = this.nodes;
    const engine = this.#engine;
    if (edited.length > items.length / 2) {
      this.#reporter.attempt(() => engine.setNodes(items));
    } else {
      if (regrouped || moved) engine.sync(items);
      if (edited.length > 0) this.#reporter.attempt(() => engine.updateNodes(edited));
    }
    if (!reforced) return;
    engine.force('setSelected', 'host', selected);
    engine.force('setHighlighted', 'host', highlighted);
  }

  /** @param {Changes<Edge>} changes */
  #sendEdges({ regrouped, edited, reforced }) {
    const { items, selected, highlighted } = this.edges;
    const engine = this.#engine;
    if (regrouped) this.#reporter.attempt(() => engine.setEdges(items));
    else if (edited.length > 0) this.#reporter.attempt(() => engine.updateEdges(edited));
    if (!reforced) return;
    engine.force('setSelectedEdges', 'host', selected);
    engine.force('setHighlightedEdges', 'host', highlighted);
  }
}
