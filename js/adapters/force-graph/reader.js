// Reads the nodes and links of force-graph, or of 3d-force-graph, as it draws them.

import { isId } from '../../labels/ids.js';
import { bezierPath, finitePath } from '../curves.js';
import { Mirror } from '../mirror.js';
import { NOWHERE } from '../rows.js';

/** @import { AdapterEngine } from '../engine.js' */
/** @import { Reporter } from '../report.js' */

const PROPERTIES = /** @type {const} */ ([
  'nodeId',
  'nodeVal',
  'nodeLabel',
  'nodeVisibility',
  'linkLabel',
  'linkVisibility',
  'linkCurvature',
]);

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

/**
 * An item's `label`, or else the field that its tooltip shows. A function for that gives HTML.
 * @param {any} item
 * @param {unknown} tooltip
 */
function textOf(item, tooltip) {
  const text = item.label ?? (typeof tooltip === 'string' ? item[tooltip] : undefined);
  return typeof text === 'string' || typeof text === 'number' ? text : undefined;
}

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
 * The graph has no events for its data, and its accessors may give something else on any frame. So
 * everything is read whenever it has drawn, as it does itself.
 * @param {any} graph
 * @param {2 | 3} dimensions a node's `val` is its area, or its volume
 * @param {AdapterEngine<any, any>} engine
 * @param {Reporter} reporter
 * @returns {() => void} brings the engine up to date
 */
export function mirrorForceGraph(graph, dimensions, engine, reporter) {
  /** @type {Record<string, any>} */
  const now = {};
  /** @param {any} node */
  const nodeFields = (node) => {
    const val = Math.max(0, read(now.nodeVal, node) || 1);
    // Under ngraph's layout, only a node's mesh has its position.
    const { x, y, z } = (dimensions === 3 && node.__threeObj?.position) || node;
    return {
      x: read(now.nodeVisibility, node) ? x : NaN,
      y,
      z: dimensions === 3 ? z : undefined,
      radius: finite(now.unitRadius * (dimensions === 3 ? Math.cbrt(val) : Math.sqrt(val))),
      priority: finite(node.priority),
      label: textOf(node, now.nodeLabel) ?? `${read(now.nodeId, node) ?? ''}`,
    };
  };
  /** @type {(end: any) => unknown} of a node, or of an id that the graph has not replaced by one */
  const idOf = (end) => (isId(end) ? end : (mirror.nodes.idOf(end) ?? NOWHERE));
  /** @param {any} link */
  const linkFields = (link) => ({
    source: read(now.linkVisibility, link) ? idOf(link.source) : NOWHERE,
    target: idOf(link.target),
    priority: finite(link.priority),
    label: textOf(link, now.linkLabel),
    curvature: link.source === link.target ? 0 : finite(read(now.linkCurvature, link)),
    path: link.source === link.target ? loopOf(link) : undefined,
  });
  /** @param {any} item */
  const data = (item) => item;
  /** @type {Mirror<any, any>} */
  const mirror = new Mirror(
    engine,
    reporter,
    {
      nodes: { id: (node) => read(now.nodeId, node), data, fields: nodeFields },
      edges: { id: (link) => link.id, data, fields: linkFields },
    },
    // In 3D it draws all the time.
    () => dimensions === 2 && redraw(graph),
  );
  return () => {
    for (const name of PROPERTIES) now[name] = graph[name]();
    now.unitRadius = Math.max(graph.nodeRelSize(), 0);
    const { nodes, links } = graph.graphData();
    mirror.setNodes(nodes);
    mirror.setEdges(links);
  };
}
