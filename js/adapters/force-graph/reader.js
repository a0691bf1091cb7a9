// Reads the nodes and links of force-graph, or of 3d-force-graph, as it draws them.

import { DCL_EDGE, DCL_NODE } from '../../generated/abi.js';
import { isId } from '../../labels/ids.js';
import { bezierPath, finitePath } from '../curves.js';
import { Mirror, NOWHERE } from '../mirror.js';
import { nodeTextOf, textOf } from './text.js';

/** @import { Layout } from '../../labels/layout.js' */
/** @import { AdapterEngine } from '../engine.js' */
/** @import { Reporter } from '../report.js' */

const PROPERTIES = /** @type {const} */ ([
  'graphData',
  'nodeId',
  'nodeRelSize',
  'nodeVal',
  'nodeLabel',
  'nodeVisibility',
  'linkLabel',
  'linkVisibility',
  'linkCurvature',
]);

/** How many nodes, and how many links, a frame reads beside those whose labels show. */
const SLICE = 128;

/**
 * A property of the graph is a field's name, a function or a constant.
 * @param {any} property
 * @param {any} item
 */
const read = (property, item) =>
  typeof property === 'function'
    ? property(item)
    : typeof property === 'string'
      ? item[property]
      : property;

/** @param {unknown} value */
const finite = (value) => (Number.isFinite(value) ? value : undefined);

/**
 * A loop is a cubic curve, whose control points force-graph leaves on the link as it draws.
 * @param {any} link
 */
function loopOf({ source, __controlPoints: points }) {
  if (points?.length !== 4) return undefined;
  const controls = [0, 2].map((i) => ({ x: points[i], y: points[i + 1] }));
  const centre = { x: source.x, y: source.y };
  return finitePath(bezierPath([centre, ...controls, centre]));
}

/**
 * Setting a property, even to the value that it has, makes a paused force-graph draw once.
 * @param {any} graph
 */
export const redraw = (graph) => graph.nodeRelSize(graph.nodeRelSize());

/**
 * React's handle has only some of a graph's methods, but they return the graph itself.
 * @param {any} host
 * @returns {any} undefined if this is no force-graph
 */
export function wholeGraphOf(host) {
  const graph = host?.graphData ? host : host?.d3Force?.('declutter-wasm', null);
  return graph?.graphData ? graph : undefined;
}

/**
 * The graph has no events, and its accessors may give something else on any frame. New data or a new
 * property has everything read. Otherwise a frame reads the items whose labels show and a slice of
 * the others, until it has been round them all since the graph last drew.
 */
export class ForceGraphReader {
  /** @type {Record<string, any>} the graph's properties */
  #now = {};
  #hasDrawn = false;
  /** Counts the items of each kind that slices have read, and up to where they are due. */
  #read = 0;
  #due = 0;
  #graph;
  #dimensions;
  #engine;
  #nodes;
  #links;

  /**
   * @param {any} graph
   * @param {2 | 3} dimensions a node's `val` is its area, or its volume
   * @param {AdapterEngine<any, any>} engine
   * @param {Reporter} reporter
   */
  constructor(graph, dimensions, engine, reporter) {
    this.#graph = graph;
    this.#dimensions = dimensions;
    this.#engine = engine;
    const now = this.#now;
    /** @type {(node: any) => any} under ngraph's layout, only a node's mesh has its position */
    const placeOf = (node) => (dimensions === 3 && node.__threeObj?.position) || node;
    const data = (/** @type {any} */ item) => item;
    /** @type {import('../mirror.js').Reader<any>[]} */
    const [nodes, links] = [
      {
        id: (node) => read(now.nodeId, node),
        fields: (node) => this.#nodeFields(node),
        data,
        uncached: {
          x: (node) => (read(now.nodeVisibility, node) ? placeOf(node).x : NaN),
          y: (node) => placeOf(node).y,
          z: (node) => (dimensions === 3 ? placeOf(node).z : undefined),
        },
      },
      { id: (link) => link.id, fields: (link) => this.#linkFields(link), data },
    ];
    this.#nodes = new Mirror(DCL_NODE, nodes, engine, reporter);
    this.#links = new Mirror(DCL_EDGE, links, engine, reporter);
  }

  /** Call it when the graph has drawn. */
  noteFrame() {
    this.#hasDrawn = true;
  }

  /**
   * Brings the engine up to date.
   * @param {Layout} [shown]
   * @returns {boolean} whether some items are still to be read
   */
  refresh(shown) {
    const [now, mirrors] = [this.#now, [this.#nodes, this.#links]];
    let isNew = this.#engine.takeStale();
    for (const name of PROPERTIES) {
      const value = this.#graph[name]();
      isNew ||= value !== now[name];
      now[name] = value;
    }
    /** @type {any[][]} */
    const lists = [now.graphData.nodes, now.graphData.links];
    const most = Math.max(...lists.map(({ length }) => length));
    if (this.#hasDrawn) this.#due = this.#read + most;
    const slices = lists.map((list, kind) => {
      const { items } = mirrors[kind];
      isNew ||= list.length !== items.length;
      const length = Math.min(SLICE, list.length, this.#due - this.#read);
      const indices = [];
      for (let step = 0; step < length; step++) {
        const index = (this.#read + step) % list.length;
        isNew ||= list[index] !== items[index];
        indices.push(index);
      }
      return indices;
    });
    this.#read = isNew ? this.#due : Math.min(this.#read + SLICE, this.#due);
    if (shown && this.#hasDrawn) {
      const { index, isEdge } = shown;
      for (let i = 0; i < index.length; i++) slices[isEdge[i] ? DCL_EDGE : DCL_NODE].push(index[i]);
    }
    for (const [kind, mirror] of mirrors.entries()) {
      if (isNew) mirror.set(lists[kind]);
      else mirror.updateAt(slices[kind]);
    }
    if (this.#hasDrawn || isNew) this.#engine.sync(this.#nodes.items, { live: true });
    this.#hasDrawn = false;
    return this.#read < this.#due;
  }

  /** @param {any} node */
  #nodeFields(node) {
    const { nodeVal, nodeRelSize, nodeLabel, nodeId } = this.#now;
    const val = Math.max(0, read(nodeVal, node) || 1);
    const size = this.#dimensions === 3 ? Math.cbrt(val) : Math.sqrt(val);
    const hasAccessor = this.#engine.given.accessors?.label;
    return {
      radius: finite(Math.max(nodeRelSize, 0) * size),
      priority: finite(node.priority),
      label: hasAccessor ? '' : (nodeTextOf(node, nodeLabel) ?? `${read(nodeId, node) ?? ''}`),
    };
  }

  /** @param {any} link */
  #linkFields(link) {
    const { linkVisibility, linkLabel, linkCurvature } = this.#now;
    /** @type {(end: any) => unknown} of a node, or of an id that the graph has not replaced by one */
    const idOf = (end) => (isId(end) ? end : end ? this.#nodes.fieldsOf(end).id : NOWHERE);
    const isLoop = link.source === link.target;
    return {
      source: read(linkVisibility, link) ? idOf(link.source) : NOWHERE,
      target: idOf(link.target),
      priority: finite(link.priority),
      label: textOf(link, linkLabel),
      curvature: isLoop ? 0 : finite(read(linkCurvature, link)),
      path: isLoop ? loopOf(link) : undefined,
    };
  }
}
