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

/** @type {Declutter<CompatNode<Id>> | undefined} serves every call, so that its memory is reused */
let shared;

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
  shared.setOptions({
    offset: (nodeSize + 0.6 * font) * zoom,
    accessors: {
      label: () => undefined,
      priority: () => undefined,
      radius: () => undefined,
      fontSize: () => undefined,
      minZoom: () => undefined,
      maxZoom: () => undefined,
      degree: (/** @type {any} */ { neighbors }) =>
        neighbors?.length ?? neighbors?.size ?? neighbors,
      width(node) {
        const { length } = String(node.data?.label || node.id);
        return (0.6 * font * (length > MAX_CHARACTERS ? MAX_CHARACTERS + 3 : length) + 12) * zoom;
      },
      height: () => (font + 6) * zoom,
    },
  });
  shared.setNodes(nodes);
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
  labels.setSelected(rest[7] ?? []);
  labels.setHighlighted(rest[8] ?? []);
  return new Set(Array.from(labels.place(view).index, (index) => nodes[index].id));
}

/**
 * The ids of the nodes in view whose labels show.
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
