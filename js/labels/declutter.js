import * as abi from '../generated/abi.js';
import { Engine } from './engine.js';
import { isLive } from './live.js';

/** @import { FrameLayout, Layout } from './layout.js' */
/** @import { Columns, DeclutterOptions, EdgeColumns, Explanation, FlatView, GraphEdge, GraphNode, Id, LabelOf, LiveOptions, NodeColumns, View } from './types.js' */

/**
 * For the adapters; the package does not export it.
 * @type {(declutter: Declutter<any, any>) => import('./graph.js').Graph}
 */
export let graphOf;

/**
 * Chooses and places the labels of one graph. The type parameters are the node and edge objects
 * that the `accessors` options read.
 * @template {object} [Node=GraphNode]
 * @template {object} [Edge=GraphEdge]
 */
export class Declutter {
  /** @type {Engine | undefined} */
  #engine = new Engine();
  #locked = false;

  static {
    graphOf = (declutter) => declutter.#read((engine) => engine.graph);
  }

  /** @param {DeclutterOptions<Node, Edge>} [options] */
  constructor(options = {}) {
    this.#run((engine) => engine.setOptions(options));
  }

  /**
   * Changes the options given. One given as undefined returns to its default.
   * @param {DeclutterOptions<Node, Edge>} options
   */
  setOptions(options) {
    this.#run((engine) => engine.setOptions(options));
  }

  /**
   * Replaces the nodes. Each id that stays keeps its state.
   * @param {readonly Node[] | NodeColumns | Columns<GraphNode>} nodes
   */
  setNodes(nodes) {
    this.#run((engine) => engine.change('setNodes', nodes));
  }

  /**
   * Follows an array as it now is: moves the nodes, adds new ones and drops those gone, by id. Call
   * it on every frame. Of an object that it knows, it reads only the position.
   * @param {readonly Node[]} nodes
   * @param {LiveOptions} [options]
   */
  sync(nodes, options) {
    this.#run((engine) => engine.change('sync', nodes, isLive(options)));
  }

  /**
   * Reads these nodes again, by id, at a cost by their number.
   * @param {Iterable<Node>} changed
   */
  updateNodes(changed) {
    this.#run((engine) => engine.change('updateNodes', changed));
  }

  /**
   * Replaces the edges, whose labels compete with the nodes' by priority. An edge with an end that
   * is not among the nodes has no label until it is.
   * @param {readonly Edge[] | EdgeColumns | Columns<GraphEdge>} edges
   */
  setEdges(edges) {
    this.#run((engine) => engine.change('setEdges', edges));
  }

  /**
   * Reads these edges again, by id.
   * @param {Iterable<Edge>} changed
   */
  updateEdges(changed) {
    this.#run((engine) => engine.change('updateEdges', changed));
  }

  /**
   * Moves the nodes. Objects that have the nodes' ids may come in any order. Anything else goes in
   * the order of the nodes: objects, `{ x, y }` columns, two arrays, or one typed array of x, y
   * pairs or of x, y, z.
   * @param {readonly Node[] | ReadonlyArray<Pick<GraphNode, 'x' | 'y'>>
   *   | Pick<NodeColumns, 'x' | 'y' | 'z'> | Pick<NodeColumns, 'x' | 'y'>
   *   | ArrayLike<number>} nodesOrXs
   * @param {ArrayLike<number> | LiveOptions} [ys] or the options, if there is one argument before
   * @param {LiveOptions} [options]
   */
  setPositions(nodesOrXs, ys, options) {
    const [second, last] =
      Object.getPrototypeOf(ys ?? 0) === Object.prototype && !('length' in Object(ys))
        ? [undefined, ys]
        : [ys, options];
    this.#run((engine) => engine.graph.setPositions(nodesOrXs, second, isLive(last)));
  }

  /**
   * Forces these nodes' labels to show, before all others.
   * @param {Iterable<Id>} ids
   */
  setSelected(ids) {
    this.#run((engine) => engine.graph.force(abi.DCL_NODE, abi.DCL_SELECTED, ids));
  }

  /**
   * Forces these nodes' labels to show, after the selected ones.
   * @param {Iterable<Id>} ids
   */
  setHighlighted(ids) {
    this.#run((engine) => engine.graph.force(abi.DCL_NODE, abi.DCL_HIGHLIGHTED, ids));
  }

  /**
   * Forces these edges' labels to show.
   * @param {Iterable<Id>} ids
   */
  setSelectedEdges(ids) {
    this.#run((engine) => engine.graph.force(abi.DCL_EDGE, abi.DCL_SELECTED_EDGES, ids));
  }

  /**
   * Forces these edges' labels to show, after the selected ones.
   * @param {Iterable<Id>} ids
   */
  setHighlightedEdges(ids) {
    this.#run((engine) => engine.graph.force(abi.DCL_EDGE, abi.DCL_HIGHLIGHTED_EDGES, ids));
  }

  /**
   * One exact answer, which depends only on the nodes, the options and the view.
   * @param {View | FlatView} view
   * @returns {Layout<Node, Edge>}
   */
  place(view) {
    return this.#run((engine) => engine.place(view));
  }

  /**
   * The labels to draw now. Call it on every animation frame.
   * @param {View | FlatView} view
   * @param {number} [now] in milliseconds; `performance.now()` by default
   * @returns {FrameLayout<Node, Edge>}
   */
  frame(view, now = performance.now()) {
    return this.#run((engine) => engine.frame(view, now));
  }

  /**
   * Why a node's label shows or is hidden in the last layout.
   * @param {Id} id
   * @returns {Explanation}
   */
  explain(id) {
    return this.#read((engine) => engine.explain(abi.DCL_NODE, id));
  }

  /**
   * Why an edge's label shows or is hidden in the last layout.
   * @param {Id} id
   * @returns {Explanation}
   */
  explainEdge(id) {
    return this.#read((engine) => engine.explain(abi.DCL_EDGE, id));
  }

  /**
   * The label under a screen point in the last layout.
   * @param {number} x
   * @param {number} y
   * @returns {LabelOf<Node, Edge> | null}
   */
  labelAt(x, y) {
    return this.#read((engine) => engine.labelAt(x, y));
  }

  /**
   * The size of the spatial hash's cells in the last layout, for drawing them while debugging.
   * They start at the view's top-left corner.
   * @returns {{ width: number, height: number }}
   */
  hashCell() {
    return this.#read(({ core: { heap, handle, spare } }) => {
      heap.c.dcl_hash_cell(handle, spare);
      const { width, height } = heap.read(abi.dcl_box, spare);
      return { width, height };
    });
  }

  /** Measures all text anew. This happens by itself when a web font finishes loading. */
  remeasure() {
    this.#run((engine) => engine.remeasure());
  }

  /** Frees the memory now rather than at garbage collection. Layouts stay readable. */
  dispose() {
    if (this.#engine) this.#run((engine) => engine.core.dispose());
    this.#engine = undefined;
  }

  /**
   * Every call that may change the engine goes through here. Any call may run the user's code (an
   * accessor, `measure`, `maxLabels`, a getter), which must not change the engine under it.
   * @template T
   * @param {(engine: Engine) => T} work
   */
  #run(work) {
    if (this.#locked) {
      throw new Error(
        'an accessor, measure or maxLabels must not call the Declutter that it serves to change it or to lay out',
      );
    }
    return this.#read(work);
  }

  /**
   * The user's code may ask about the last layout, except while C waits for it to measure a text.
   * @template T
   * @param {(engine: Engine) => T} work
   */
  #read(work) {
    if (!this.#engine) throw new Error('this Declutter was disposed; create a new one');
    if (this.#engine.core.isAnswering) {
      throw new Error('options.measure must not call the Declutter that it serves');
    }
    const wasLocked = this.#locked;
    this.#locked = true;
    try {
      return work(this.#engine);
    } finally {
      this.#locked = wasLocked;
    }
  }
}
