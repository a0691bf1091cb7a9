// The working parts of a Declutter: its options, its graph, and the making of layouts.

import * as abi from '../generated/abi.js';
import { OPTIONS } from '../generated/schema.js';
import * as check from '../runtime/check.js';
import { succeed } from '../runtime/heap.js';
import { Core } from './core.js';
import { readExplanation } from './explanation.js';
import { fontLoads } from './font.js';
import { Graph } from './graph.js';
import { FrameLayout, Layout } from './layout.js';
import { changeOptions, isSameOption, withDefaults } from './options.js';
import { Records } from './records.js';
import { Typesetter } from './typesetter.js';
import { singularProjection, writeView } from './view.js';

/** @import { Settings } from './options.js' */

const { dcl_layout } = abi;

export class Engine {
  core = new Core();
  graph = new Graph(this.core);
  /** @type {Settings} */
  #given = {};
  settings = withDefaults(this.#given);
  #typesetter = new Typesetter(this.settings);
  #fontLoads = fontLoads;
  /** What C's bound on the height of a text was worked out from. */
  #smallestFont = Infinity;
  /** Whether any item had a `maxWidth` when the options were last sent. */
  #anyOwnWidth = false;

  /** @type {Records | undefined} of the last layout from either call */
  #last;
  /** Whether the items have changed since that layout. */
  #lastIsStale = false;
  /** @type {Records | undefined} of the last frame that was returned */
  #lastFrame;
  /** @type {FrameLayout | undefined} that frame, if it is also the answer for any idle one */
  #resting;

  /** @type {Parameters<Core['answering']>[0]} */
  #findText = (kind, item, place) => this.graph.items[kind].sourceAt(item, place, this.#typesetter);

  /** @param {unknown} changes */
  setOptions(changes) {
    const given = changeOptions(this.#given, changes);
    const [old, settings] = [this.settings, withDefaults(given)];
    if (settings.obstacles !== old.obstacles) this.core.setObstacles(settings.obstacles);
    [this.#given, this.settings] = [given, settings];
    this.graph.accessors = [settings.accessors ?? {}, settings.edgeAccessors ?? {}];
    const resetsSizes = OPTIONS.some(
      ({ name, resets }) => resets === 'sizes' && !isSameOption(settings[name], old[name]),
    );
    if (resetsSizes) this.remeasure();
    else this.#sendOptions();
  }

  remeasure() {
    const { heap, handle } = this.core;
    this.#typesetter = new Typesetter(this.settings);
    this.#fontLoads = fontLoads;
    this.#resting = undefined;
    heap.c.dcl_remeasure(handle);
    this.#sendOptions();
  }

  /**
   * Makes a call of the graph that may change more than the items' positions.
   * @param {'setNodes' | 'setEdges' | 'updateNodes' | 'updateEdges' | 'sync'} call
   * @param {unknown} items
   * @param {boolean} [live] for `sync`
   */
  change(call, items, live) {
    if (this.graph[call](items, live) === false) return;
    this.#lastIsStale = true;
    this.#resting = undefined;
    if (
      this.#smallestFontNow() !== this.#smallestFont ||
      this.#anyOwnWidthNow() !== this.#anyOwnWidth
    )
      this.#sendOptions();
  }

  /** @param {unknown} view */
  place(view) {
    const { heap, handle, view: at, layout } = this.core;
    const call = () => heap.c.dcl_place(handle, at, layout);
    this.#layOut(view, call);
    // Reading a live array may have shown that it holds other nodes by now.
    if (this.graph.unsynced) this.#layOut(view, call);
    this.#last = this.#readLayout();
    return new Layout(this.#last);
  }

  /**
   * @param {unknown} view
   * @param {number} now
   */
  frame(view, now) {
    const { heap, handle, view: at, layout } = this.core;
    check.number('now', now);
    this.#layOut(view, () => heap.c.dcl_frame(handle, at, now, layout));
    const settled = heap.get(layout, dcl_layout.settled) > 0 && !this.graph.unsynced;
    const changed = heap.get(layout, dcl_layout.changed) > 0;
    let frame = this.#resting;
    if (changed || frame?.settled !== settled) {
      this.#resting = undefined;
      const records = this.#readLayout();
      frame = new FrameLayout(records, this.#lastFrame);
      frame.settled = settled;
      frame.recomputed = heap.get(layout, dcl_layout.recomputed) > 0;
      const { entered, exited, enteredEdges, exitedEdges } = frame;
      const events = entered.length + exited.length + enteredEdges.length + exitedEdges.length;
      if (!frame.recomputed && events === 0) this.#resting = frame;
      this.#lastFrame = records;
    }
    this.#last = this.#lastFrame;
    return frame;
  }

  /**
   * @param {number} kind
   * @param {unknown} id
   */
  explain(kind, id) {
    const { core, graph } = this;
    const { heap, handle, spare } = core;
    const index = graph.items[kind].ids.indexOf(id);
    if (index === abi.DCL_NONE) {
      throw check.invalid('id', id, `the id of ${kind === abi.DCL_EDGE ? 'an edge' : 'a node'}`);
    }
    if (!this.#last || this.#lastIsStale) {
      throw new Error('there is no layout of these nodes to explain; call place or frame first');
    }
    succeed(core.answering(this.#findText, () => heap.c.dcl_explain(handle, kind, index, spare)));
    return readExplanation(heap, spare, graph.items, (label) => this.#read(label, 1).label(0));
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  labelAt(x, y) {
    const { heap, handle } = this.core;
    const position = heap.c.dcl_label_at(handle, check.number('x', x), check.number('y', y)) >>> 0;
    return this.#last && position < this.#last.count ? this.#last.label(position) : null;
  }

  #smallestFontNow() {
    const [nodes, edges] = this.graph.items;
    return Math.min(nodes.smallestFont, edges.smallestFont);
  }

  #anyOwnWidthNow() {
    return this.graph.items.some((items) => items.wording.maxWidth);
  }

  #sendOptions() {
    const typesetter = this.#typesetter;
    const sizes = [abi.DCL_NODE, abi.DCL_EDGE].map((kind) => typesetter.fontOf(kind).size);
    this.#smallestFont = this.#smallestFontNow();
    const [width, height] = typesetter.smallestBox(Math.min(this.#smallestFont, ...sizes));
    // Where nothing can be cut, C need not ask for whole texts.
    const { maxWidth, maxLines, fitEdges, wholeWhenForced } = this.settings;
    this.#anyOwnWidth = this.#anyOwnWidthNow();
    const mayCut =
      fitEdges ||
      (maxLines < Infinity && (maxWidth < Infinity || maxLines > 1 || this.#anyOwnWidth));
    this.core.setOptions(this.settings, {
      min_text_width: width,
      min_text_height: height,
      whole_when_forced: wholeWhenForced && mayCut,
    });
  }

  /**
   * @param {any} view
   * @param {() => number} call into C, which leaves a layout
   */
  #layOut(view, call) {
    const { core } = this;
    if (this.graph.unsynced) this.change('sync', this.graph.unsynced, true);
    const scale = writeView(core.heap, core.view, view);
    const { maxLabels } = this.settings;
    const cap =
      typeof maxLabels === 'function'
        ? check.cap(`options.maxLabels(${scale})`, maxLabels(scale))
        : maxLabels;
    core.heap.c.dcl_set_max_labels(core.handle, cap);
    if (this.#fontLoads !== fontLoads) this.remeasure();

    // C overwrites its last layout, unless it refuses the view.
    const last = this.#last;
    this.#last = undefined;
    const status = core.answering(this.#findText, call);
    if (status === abi.DCL_ERROR_ARGUMENT) {
      this.#last = last;
      if (view.projection) throw singularProjection();
    }
    succeed(status);
    this.#lastIsStale = false;
  }

  #readLayout() {
    const { heap, layout } = this.core;
    return this.#read(heap.get(layout, dcl_layout.labels), heap.get(layout, dcl_layout.count));
  }

  /**
   * @param {number} labels a pointer to the first dcl_label
   * @param {number} count
   */
  #read(labels, count) {
    return new Records(this.core, labels, count, this.graph.items, this.#typesetter);
  }
}
