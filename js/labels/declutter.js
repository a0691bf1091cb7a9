import * as abi from '../generated/abi.js';
import * as check from '../runtime/check.js';
import { Core } from './core.js';
import { readExplanation } from './explanation.js';
import { fontLoads } from './font.js';
import { readIds } from './ids.js';
import { EDGE_FIELDS, Items, NODE_FIELDS, readItems } from './items.js';
import { FrameLayout, Layout } from './layout.js';
import { changeOptions, withDefaults } from './options.js';
import { PositionReader } from './positions.js';
import { Source } from './source.js';
import { TEXT_OPTIONS, Typesetter } from './typesetter.js';
import { writeView } from './view.js';

/** @import { Records } from './records.js' */
/** @import { Columns, DeclutterOptions, Explanation, GraphEdge, GraphNode, Id, Label, View } from './types.js' */

const { DCL_NODE, DCL_EDGE, DCL_NONE, dcl_layout } = abi;

/**
 * Chooses and places the labels of one graph. The type parameters are the node and edge objects
 * that the `accessors` options read.
 * @template {object} [Node=GraphNode]
 * @template {object} [Edge=GraphEdge]
 */
export class Declutter {
  /** @type {Core | undefined} */
  #core = new Core();
  /** @type {import('./options.js').Settings} */
  #settings = withDefaults({});
  #given = {};
  /** @type {import('./records.js').Naming} replaced on change, as earlier layouts keep theirs */
  #naming = { items: [new Items(DCL_NODE), new Items(DCL_EDGE)], typesetter: new Typesetter({}) };
  #positions = new PositionReader();
  /** @type {Id[][]} selected and highlighted, including ids that no node has yet */
  #forced = [[], []];
  /** @type {unknown[][]} the ids of the edges' sources and targets */
  #ends = [[], []];
  #fontLoads = fontLoads;
  /** @type {Records | undefined} of the last layout */
  #last;
  /** @type {Records | undefined} of the last frame */
  #lastFrame;
  /** @type {FrameLayout | undefined} the last frame, if it is also the answer for any idle one */
  #resting;

  /** @param {DeclutterOptions<Node, Edge>} [options] */
  constructor(options = {}) {
    this.setOptions(options);
  }

  /**
   * Changes the options given. One given as undefined returns to its default.
   * @param {DeclutterOptions<Node, Edge>} options
   */
  setOptions(options) {
    const [core, old] = [this.#ready(), this.#settings];
    const given = changeOptions(this.#given, options);
    const settings = withDefaults(given);
    if (settings.obstacles !== old.obstacles) core.setObstacles(settings.obstacles ?? []);
    this.#settings = settings;
    this.#given = given;
    /** @param {(typeof TEXT_OPTIONS)[number]} name */
    const differs = (name) =>
      name === 'measure'
        ? settings[name] !== old[name]
        : `${settings[name]?.css ?? settings[name]}` !== `${old[name]?.css ?? old[name]}`;
    if (TEXT_OPTIONS.some(differs)) this.remeasure();
    this.#sendOptions();
  }

  /**
   * Replaces the nodes. Each id that stays keeps its state.
   * @param {readonly Node[] | Columns<GraphNode>} nodes
   */
  setNodes(nodes) {
    const core = this.#ready();
    const source = new Source('nodes', nodes, NODE_FIELDS, this.#settings.accessors);
    this.#replace(...readItems(DCL_NODE, source));
    for (const [end, ids] of this.#ends.entries()) core.setEnds(end, this.#nodeIndices(ids));
    for (const [force, ids] of this.#forced.entries()) this.#force(force, ids);
  }

  /**
   * Replaces the edges, whose labels compete with the nodes' by priority. An edge with an end that
   * is not among the nodes has no label until it is.
   * @param {readonly Edge[] | Columns<GraphEdge>} edges
   */
  setEdges(edges) {
    this.#ready();
    const source = new Source('edges', edges, EDGE_FIELDS, this.#settings.edgeAccessors);
    const [items, columns] = readItems(DCL_EDGE, source);
    const ends = ['source', 'target'].map((end) => source.ends(end, this.#settings.accessors?.id));
    const [from, to] = ends.map((ids) => this.#nodeIndices(ids));
    this.#replace(items, { ...columns, source: from, target: to });
    this.#ends = ends;
  }

  /**
   * Moves the nodes, given in the order of `setNodes`: as objects, as `{ x, y }` columns, or as
   * two arrays.
   * @param {readonly Node[] | ReadonlyArray<Pick<GraphNode, 'x' | 'y'>>
   *   | Pick<Columns<GraphNode>, 'x' | 'y'> | ArrayLike<number>} nodesOrXs
   * @param {ArrayLike<number>} [ys]
   */
  setPositions(nodesOrXs, ys) {
    const core = this.#ready();
    const { count } = this.#naming.items[DCL_NODE].ids;
    const [x, y] = this.#positions.read(nodesOrXs, ys, count, this.#settings.accessors);
    core.setPositions(0, x);
    core.setPositions(1, y);
  }

  /**
   * Forces these nodes' labels to show, before all others.
   * @param {Iterable<Id>} ids
   */
  setSelected(ids) {
    this.#force(abi.DCL_SELECTED, ids);
  }

  /**
   * Forces these nodes' labels to show, after the selected ones.
   * @param {Iterable<Id>} ids
   */
  setHighlighted(ids) {
    this.#force(abi.DCL_HIGHLIGHTED, ids);
  }

  /**
   * One exact answer, which depends only on the nodes, the options and the view.
   * @param {View} view
   * @returns {Layout}
   */
  place(view) {
    const { heap, handle, view: at, layout } = this.#aim(view);
    this.#measuring(() => heap.c.dcl_place(handle, at, layout));
    this.#last = this.#ready().readLabels(this.#naming);
    return new Layout(this.#last);
  }

  /**
   * The labels to draw now. Call it on every animation frame.
   * @param {View} view
   * @param {number} [now] in milliseconds; `performance.now()` by default
   * @returns {FrameLayout}
   */
  frame(view, now = performance.now()) {
    check.number('now', now);
    const { heap, handle, view: at, layout } = this.#aim(view);
    this.#measuring(() => heap.c.dcl_frame(handle, at, now, layout));
    const settled = heap.get(layout, dcl_layout.settled) > 0;
    const changed = heap.get(layout, dcl_layout.changed) > 0;
    this.#last = this.#lastFrame;
    if (!changed && this.#resting?.settled === settled) return this.#resting;

    this.#last = this.#ready().readLabels(this.#naming);
    const frame = new FrameLayout(this.#last, this.#lastFrame, this.#ready().readExits());
    frame.settled = settled;
    frame.recomputed = heap.get(layout, dcl_layout.recomputed) > 0;
    this.#lastFrame = this.#last;
    this.#resting = changed ? undefined : frame;
    return frame;
  }

  /**
   * Why a node's label shows or is hidden in the last layout.
   * @param {Id} id
   * @returns {Explanation}
   */
  explain(id) {
    return this.#explain(DCL_NODE, id);
  }

  /**
   * Why an edge's label shows or is hidden in the last layout.
   * @param {Id} id
   * @returns {Explanation}
   */
  explainEdge(id) {
    return this.#explain(DCL_EDGE, id);
  }

  /**
   * The label under a screen point in the last layout.
   * @param {number} x
   * @param {number} y
   * @returns {Label | null}
   */
  labelAt(x, y) {
    const { heap, handle } = this.#ready();
    const slot = heap.c.dcl_label_at(handle, check.number('x', x), check.number('y', y));
    return this.#last && slot >>> 0 < this.#last.count ? this.#last.label(slot) : null;
  }

  /**
   * The size of the spatial hash's cells in the last layout, for drawing them while debugging.
   * They start at the view's top-left corner.
   * @returns {{ width: number, height: number }}
   */
  hashCell() {
    const { heap, handle, spare } = this.#ready();
    heap.c.dcl_hash_cell(handle, spare);
    const { width, height } = heap.read(abi.dcl_box, spare);
    return { width, height };
  }

  /** Measures all text anew. This happens by itself when a web font finishes loading. */
  remeasure() {
    const { heap, handle } = this.#ready();
    this.#naming = { ...this.#naming, typesetter: new Typesetter(this.#settings) };
    this.#fontLoads = fontLoads;
    heap.c.dcl_remeasure(handle);
  }

  /** Frees the memory now rather than at garbage collection. Layouts stay readable. */
  dispose() {
    if (this.#core) this.#ready().dispose();
    this.#core = undefined;
  }

  #ready() {
    if (!this.#core) throw new Error('this Declutter was disposed; create a new one');
    if (this.#core.busy)
      throw new Error('options.measure must not call the Declutter that it serves');
    return this.#core;
  }

  #sendOptions() {
    const { items, typesetter } = this.#naming;
    const sizes = items.map(({ kind, smallestFont }) =>
      Math.min(smallestFont, typesetter.fontOf(kind).size),
    );
    this.#ready().setOptions(this.#settings, {
      min_text_width: 2 * typesetter.padding[0],
      min_text_height: Math.min(...sizes) + 2 * typesetter.padding[1],
    });
  }

  /**
   * @param {Items} items
   * @param {Record<string, ArrayLike<number> | undefined>} columns
   */
  #replace(items, columns) {
    const old = this.#naming.items[items.kind];
    this.#ready().setItems(items.kind, items.ids.count, columns, old.ids.indicesIn(items.ids));
    this.#naming = {
      ...this.#naming,
      items: this.#naming.items.map((own) => (own === old ? items : own)),
    };
    if (items.smallestFont !== old.smallestFont) this.#sendOptions();
  }

  /** @param {unknown[]} ids */
  #nodeIndices(ids) {
    return ids.map((id) => this.#naming.items[DCL_NODE].ids.indexOf(id));
  }

  /**
   * @param {number} force
   * @param {Iterable<Id>} given
   */
  #force(force, given) {
    const core = this.#ready();
    const ids = readIds(given);
    core.setForced(
      force,
      this.#nodeIndices(ids).filter((index) => index !== DCL_NONE),
    );
    this.#forced[force] = ids;
  }

  /** @param {View} view */
  #aim(view) {
    const core = this.#ready();
    const scale = writeView(core.heap, core.view, view);
    const { maxLabels = DCL_NONE } = this.#settings;
    const cap =
      typeof maxLabels === 'function'
        ? check.cap(`options.maxLabels(${scale})`, maxLabels(scale))
        : maxLabels;
    this.#ready().heap.c.dcl_set_max_labels(core.handle, cap);
    if (this.#fontLoads !== fontLoads) this.remeasure();
    return core;
  }

  /** @param {() => number} call into C, which may ask for text to be measured */
  #measuring(call) {
    const core = this.#ready();
    try {
      core.measuring(this.#naming, call);
    } catch (error) {
      this.#last = undefined;
      this.remeasure();
      throw error;
    }
  }

  /**
   * @param {number} kind
   * @param {Id} id
   */
  #explain(kind, id) {
    const { heap, handle, spare } = this.#ready();
    const index = this.#naming.items[kind].ids.indexOf(id);
    if (index === DCL_NONE)
      throw check.invalid('id', id, `the id of ${kind ? 'an edge' : 'a node'}`);
    if (this.#last?.naming.items !== this.#naming.items) {
      throw new Error('there is no layout of these nodes to explain; call place or frame first');
    }
    this.#measuring(() => heap.c.dcl_explain(handle, kind, index, spare));
    return readExplanation(heap, spare, this.#naming);
  }
}
