// Four functions for PixiJS renderers that size labels in world units. Call `init` first.

import { dcl_box } from './generated/abi.js';
import { Declutter } from './labels/declutter.js';
import * as check from './runtime/check.js';
import { currentHeap } from './runtime/init.js';

export { init } from './runtime/init-all.js';

/** @import { Id } from './labels/types.js' */

/**
 * @template {Id} [NodeId=string]
 * @typedef {object} CompatNode
 * @property {NodeId} id
 * @property {number | null} [x]
 * @property {number | null} [y]
 * @property {{ length: number } | { size: number } | number | null} [neighbors] counted as its degree
 * @property {{ label?: string | null } | null} [data]
 */

/**
 * In screen pixels, with `x` the centre and `y` the top.
 * @template {Id} [NodeId=string]
 * @typedef {{ nodeId: NodeId, x: number, y: number, width: number, height: number,
 *   priority: number }} LabelBoundingBox
 */

/**
 * The camera is the view's top-left corner, in world units.
 * @typedef {[nodeSize: number, zoomLevel: number, fontSizeSetting: number, viewportWidth: number,
 *   viewportHeight: number, cameraX: number, cameraY: number]} CompatView
 */

const MAX_CHARACTERS = 58;

// Each box grows 4 px a side and touching counts, so the gap must pass 8 by more than the tolerance.
const MARGIN = 8 + 2e-6;

/** @type {Declutter | undefined} serves every call, so that its memory is reused */
let shared;

/**
 * Gives the engine these fields as columns, so that it reads no other field of the host's nodes.
 * @param {Declutter} labels
 * @param {ReadonlyArray<any>} nodes
 * @param {number} font its size in world units
 * @param {number} zoom
 */
function setNodes(labels, nodes, font, zoom) {
  const width = new Float64Array(nodes.length);
  for (let i = 0; i < nodes.length; i++) {
    if (typeof nodes[i] !== 'object' || !nodes[i]) check.object(`nodes[${i}]`, nodes[i]);
    const { length } = String(nodes[i].data?.label || nodes[i].id);
    width[i] = (0.6 * font * (length > MAX_CHARACTERS ? MAX_CHARACTERS + 3 : length) + 12) * zoom;
  }
  const columns = {
    id: nodes.map((node) => node.id),
    x: nodes.map((node) => node.x),
    y: nodes.map((node) => node.y),
    degree: nodes.map(({ neighbors }) => neighbors?.length ?? neighbors?.size ?? neighbors),
    width,
    height: new Float64Array(nodes.length).fill((font + 6) * zoom),
  };
  try {
    labels.setNodes(columns);
  } catch (error) {
    // The engine names a column's entry, `nodes.x[3]`, where the caller has `nodes[3].x`.
    if (error instanceof Error) {
      error.message = error.message
        .replace(/^nodes\.degree\[/, 'nodes.neighbors[')
        .replace(/\bnodes\.(\w+)(\[\d+\])/g, 'nodes$2.$1');
    }
    throw error;
  }
}

/**
 * @param {ReadonlyArray<CompatNode<Id>>} nodes
 * @param {CompatView} view
 */
function load(nodes, [nodeSize, zoom, fontSizeSetting, width, height, cameraX, cameraY]) {
  check.number('nodeSize', nodeSize, 0);
  if (!check.isNumber(zoom, Number.MIN_VALUE))
    throw check.invalid('zoomLevel', zoom, 'a number > 0');
  check.number('fontSizeSetting', fontSizeSetting, 0);
  check.number('viewportWidth', width, 0);
  check.number('viewportHeight', height, 0);
  const [x, y] = [
    -check.number('cameraX', cameraX) * zoom,
    -check.number('cameraY', cameraY) * zoom,
  ];
  const font = (Math.max(0.5, (1.75 * nodeSize) / zoom + 2) * fontSizeSetting) / 100;

  shared ??= new Declutter({
    anchors: ['bottom'],
    margin: MARGIN,
    keepInView: false,
    forcedLeaders: false,
  });
  shared.setOptions({ offset: (nodeSize + 0.6 * font) * zoom });
  setNodes(shared, nodes, font, zoom);
  return { labels: shared, view: { width, height, x, y, scale: zoom } };
}

/**
 * A node's label box, or null if the node has no position.
 * @template {Id} NodeId
 * @param {CompatNode<NodeId>} node
 * @param {CompatView} view
 * @returns {LabelBoundingBox<NodeId> | null}
 */
export function calculateLabelBoundingBox(node, ...view) {
  check.object('node', node);
  const scene = load([node], view);
  scene.labels.place(scene.view);
  const { label } = scene.labels.explain(node.id);
  if (!label) return null;
  const { x, y, width, height, priority } = label;
  return { nodeId: node.id, x: x + width / 2, y, width, height, priority };
}

/**
 * Whether two label boxes meet or touch once each has grown 4 px a side.
 * @param {{ x: number, y: number, width: number, height: number }} a
 * @param {{ x: number, y: number, width: number, height: number }} b
 * @returns {boolean}
 */
export function boundingBoxesOverlap(a, b) {
  const heap = currentHeap();
  return heap.scoped((take) => {
    const [first, second] = [check.box('a', a), check.box('b', b)].map((box) =>
      heap.write(dcl_box, take(dcl_box.$size), { ...box, x: box.x - box.width / 2 }),
    );
    return heap.c.dcl_boxes_conflict(first, second, MARGIN) > 0;
  });
}

/**
 * Ids that can be read twice, as an iterator's cannot. Anything else is for the engine to refuse.
 * @param {any} ids
 * @returns {Id[]}
 */
const idList = (ids) => (typeof ids?.next === 'function' ? [...ids] : (ids ?? []));

/**
 * @template {Id} NodeId
 * @param {ReadonlyArray<CompatNode<NodeId>>} nodes
 * @param {any[]} rest the view, then the selected and the highlighted ids
 * @param {number} maxLabels
 * @returns {Set<NodeId>}
 */
function select(nodes, rest, maxLabels) {
  check.list('nodes', nodes);
  const { labels, view } = load(nodes, /** @type {CompatView} */ (rest));
  labels.setOptions({ maxLabels });
  const [selected, highlighted] = [idList(rest[7]), idList(rest[8])];
  labels.setSelected(selected);
  labels.setHighlighted(highlighted);
  /** @type {Set<any>} */
  const shown = new Set(Array.from(labels.place(view).index, (index) => nodes[index].id));

  // The engine leaves out a forced label whose node is out of view.
  const unseen = new Set([...selected, ...highlighted].filter((id) => !shown.has(id)));
  if (unseen.size === 0) return shown;
  for (const { id, x, y } of nodes) {
    if (unseen.has(id) && Number.isFinite(x) && Number.isFinite(y)) shown.add(id);
  }
  return shown;
}

/**
 * The ids of the nodes in view whose labels show, and of all selected and highlighted nodes that
 * have a position.
 * @template {Id} NodeId
 * @param {ReadonlyArray<CompatNode<NodeId>>} nodes
 * @param {[...view: CompatView, selectedIds?: Iterable<NodeId>, highlightedIds?: Iterable<NodeId>]} rest
 */
export const selectLabelsWithDecluttering = (nodes, ...rest) => select(nodes, rest, Infinity);

/**
 * The same choice, capped at `maxLabels` (200). Selected and highlighted labels survive the cap.
 * @template {Id} NodeId
 * @param {ReadonlyArray<CompatNode<NodeId>>} nodes
 * @param {[...view: CompatView, selectedIds?: Iterable<NodeId>, highlightedIds?: Iterable<NodeId>,
 *   maxLabels?: number]} rest
 */
export const selectLabelsWithDeclutteringFast = (nodes, ...rest) =>
  select(nodes, rest, rest[9] ?? 200);
