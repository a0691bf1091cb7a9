// The engine as an adapter exposes it. Two parties talk to it: the program, through the methods of
// Declutter, and the host, through the methods added here. It keeps what each has said apart, sends
// the engine both together, and tells the adapter of every change.

import { DCL_NODE } from '../generated/abi.js';
import { Declutter, graphOf } from '../labels/declutter.js';
import { readIds } from '../labels/ids.js';
import { changeOptions, isSameOption } from '../labels/options.js';

/** @import { DeclutterOptions, Id, LiveOptions } from '../labels/types.js' */
/** @import { Reporter } from './report.js' */
/** @typedef {'setSelected' | 'setHighlighted' | 'setSelectedEdges' | 'setHighlightedEdges'} Force */

/** The options that change what is read of a host's graph. */
const READ_OPTIONS = ['font', 'edgeFont', 'anchors', 'maxWidth'];

/** How many nodes are asked why none has a label. */
const SAMPLE = 64;

/**
 * @template {object} Node
 * @template {object} Edge
 * @extends {Declutter<Node, Edge>}
 */
export class AdapterEngine extends Declutter {
  /** @type {Readonly<DeclutterOptions>} the options that the program gave */
  given = {};
  /** Counts the times that text was measured anew, after which it may look different too. */
  remeasures = 0;
  /** Counts the times that a node or an edge was left without its label for a bad value. */
  skips = 0;
  /** Called when the options make it necessary to read the host's graph again. */
  onStale = () => {};
  /** @type {DeclutterOptions} for what the program leaves out */
  #defaults = {};
  /** @type {DeclutterOptions} in place of what the program gives */
  #overrides = {};
  /** @type {Partial<Record<Force, { program?: Id[], host?: Id[] }>>} */
  #forced = {};
  /** @type {unknown} the nodes as they were last given */
  #nodes;
  #isStale = true;
  #graph = graphOf(this);
  #reporter;
  #onChange;

  /**
   * @param {Reporter} reporter
   * @param {() => void} onChange called when the picture may differ
   */
  constructor(reporter, onChange) {
    super();
    this.#reporter = reporter;
    this.#onChange = onChange;
    this.#graph.onBadItem = (error) => {
      this.skips++;
      reporter.report(error);
    };
  }

  /** @param {DeclutterOptions<Node, Edge>} options */
  setOptions(options) {
    changeOptions({}, options);
    const [old, names] = [Object(this.given), Object.keys(options)];
    /** @param {string} name */
    const differs = (name) => !isSameOption(Object(options)[name], old[name]);
    this.given = { ...old, ...options };
    this.#sendOptions(names.filter((name) => name !== 'measure' || differs(name)));
    // An accessor may be the same function, and yet answer differently.
    const isStale = names.some((name) =>
      READ_OPTIONS.includes(name) ? differs(name) : /accessors$/i.test(name),
    );
    if (!isStale && names.length > 0) return;
    this.#isStale = true;
    this.onStale();
  }

  /** Whether the host's graph must be read again, as the options have changed since this was asked. */
  takeStale() {
    const isStale = this.#isStale;
    this.#isStale = false;
    return isStale;
  }

  /** @type {(kind: number, id: unknown) => number} DCL_NONE if no such item is set */
  indexOf(kind, id) {
    return this.#graph.items[kind].ids.indexOf(id);
  }

  /** The ids of some nodes, spread evenly over all. */
  sampleIds() {
    const { ids } = this.#graph.items[DCL_NODE];
    const length = Math.min(ids.count, SAMPLE);
    return Array.from({ length }, (_, i) => ids.at(Math.floor((i * ids.count) / length)));
  }

  /** @param {DeclutterOptions} defaults the host's; its obstacles add to the program's */
  setDefaults(defaults) {
    const changed = Object.entries(defaults).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(Object(this.#defaults)[name]),
    );
    Object.assign(this.#defaults, defaults);
    // A value that the engine refuses, such as a font of size 0, must not cost the frame.
    for (const [name] of changed) this.#reporter.attempt(() => this.#sendOptions([name]));
  }

  /** @param {DeclutterOptions} overrides */
  setOverrides(overrides) {
    Object.assign(this.#overrides, overrides);
    this.#sendOptions(Object.keys(overrides));
  }

  /** @param {Parameters<Declutter<Node, Edge>['setNodes']>[0]} nodes */
  setNodes(nodes) {
    super.setNodes(nodes);
    this.#nodes = nodes;
    this.#onChange();
  }

  /**
   * Called from the host's loop, so it reports an error.
   * @param {readonly Node[]} nodes
   * @param {LiveOptions} [options]
   */
  sync(nodes, options) {
    this.#reporter.attempt(() => super.sync(nodes, options));
    this.#nodes = nodes;
    this.#onChange();
  }

  /**
   * Called from the host's loop, so it reports an error. The array of the nodes may have grown or
   * shrunk since it was set, and is followed as by `sync`.
   * @param {Parameters<Declutter<Node, Edge>['setPositions']>} args
   */
  setPositions(...args) {
    const [nodes, second, options = second] = /** @type {any[]} */ (args);
    const areObjects = Array.isArray(nodes) && second?.length === undefined;
    if (areObjects && this.#areNodes(nodes)) return this.sync(nodes, options);
    this.#reporter.attempt(() => super.setPositions(...args));
    this.#onChange();
  }

  /** @param {Iterable<Node>} changed */
  updateNodes(changed) {
    super.updateNodes(changed);
    this.#onChange();
  }

  /** @param {Parameters<Declutter<Node, Edge>['setEdges']>[0]} edges */
  setEdges(edges) {
    super.setEdges(edges);
    this.#onChange();
  }

  /** @param {Iterable<Edge>} changed */
  updateEdges(changed) {
    super.updateEdges(changed);
    this.#onChange();
  }

  /** @param {Iterable<Id>} ids */
  setSelected(ids) {
    this.force('setSelected', 'program', ids);
  }

  /** @param {Iterable<Id>} ids */
  setHighlighted(ids) {
    this.force('setHighlighted', 'program', ids);
  }

  /** @param {Iterable<Id>} ids */
  setSelectedEdges(ids) {
    this.force('setSelectedEdges', 'program', ids);
  }

  /** @param {Iterable<Id>} ids */
  setHighlightedEdges(ids) {
    this.force('setHighlightedEdges', 'program', ids);
  }

  /**
   * Replaces the labels that one party forces.
   * @param {Force} method
   * @param {'program' | 'host'} party
   * @param {Iterable<Id>} ids
   */
  force(method, party, ids) {
    const lists = { ...this.#forced[method], [party]: readIds(ids) };
    super[method](new Set([...(lists.host ?? []), ...(lists.program ?? [])]));
    this.#forced[method] = lists;
    this.#onChange();
  }

  remeasure() {
    super.remeasure();
    this.remeasures++;
    this.#onChange();
  }

  /** @param {string[]} names */
  #sendOptions(names) {
    super.setOptions(Object.fromEntries(names.map((name) => [name, this.#valueOf(name)])));
    this.#onChange();
  }

  /** @param {string} name of an option */
  #valueOf(name) {
    const [override, given, fallback] = [this.#overrides, this.given, this.#defaults].map(
      (options) => Object(options)[name],
    );
    if (override) return override;
    if (name === 'measure' && given) return this.#tolerant(given);
    if (name === 'obstacles') return [...Array.from(given ?? []), ...(fallback ?? [])];
    if (name === 'accessors' && fallback) return { ...fallback, ...given };
    return given ?? fallback;
  }

  /**
   * A text that the program's `measure` fails on counts as one em a character.
   * @param {NonNullable<DeclutterOptions['measure']>} measure
   * @returns {DeclutterOptions['measure']}
   */
  #tolerant(measure) {
    return (text, font) => {
      try {
        return measure(text, font);
      } catch (error) {
        this.#reporter.report(error);
        return text.length * Number(/([\d.]+)p[xt]/.exec(font)?.[1] ?? 12);
      }
    };
  }

  /**
   * Whether these are whole nodes, rather than bare positions or copies of the nodes that are set.
   * @param {any[]} list
   */
  #areNodes(list) {
    const old = this.#nodes;
    if (!Array.isArray(old)) return false;
    return list === old || (list.length !== old.length && old.includes(list[0]));
  }
}
