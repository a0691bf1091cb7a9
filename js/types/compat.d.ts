/**
 * A node's label box, or null if the node has no position.
 * @template {Id} NodeId
 * @param {CompatNode<NodeId>} node
 * @param {CompatView} view
 * @returns {LabelBoundingBox<NodeId> | null}
 */
export function calculateLabelBoundingBox<NodeId extends Id>(node: CompatNode<NodeId>, nodeSize: number, zoomLevel: number, fontSizeSetting: number, viewportWidth: number, viewportHeight: number, cameraX: number, cameraY: number): LabelBoundingBox<NodeId> | null;
/**
 * Whether two label boxes meet or touch once each has grown 4 px a side.
 * @param {{ x: number, y: number, width: number, height: number }} a
 * @param {{ x: number, y: number, width: number, height: number }} b
 * @returns {boolean}
 */
export function boundingBoxesOverlap(a: {
    x: number;
    y: number;
    width: number;
    height: number;
}, b: {
    x: number;
    y: number;
    width: number;
    height: number;
}): boolean;
export { init } from "./runtime/init-all.js";
export function selectLabelsWithDecluttering<NodeId extends Id>(nodes: ReadonlyArray<CompatNode<NodeId>>, nodeSize: number, zoomLevel: number, fontSizeSetting: number, viewportWidth: number, viewportHeight: number, cameraX: number, cameraY: number, selectedIds?: Iterable<NodeId> | undefined, highlightedIds?: Iterable<NodeId> | undefined): Set<NodeId>;
export function selectLabelsWithDeclutteringFast<NodeId extends Id>(nodes: ReadonlyArray<CompatNode<NodeId>>, nodeSize: number, zoomLevel: number, fontSizeSetting: number, viewportWidth: number, viewportHeight: number, cameraX: number, cameraY: number, selectedIds?: Iterable<NodeId> | undefined, highlightedIds?: Iterable<NodeId> | undefined, maxLabels?: number | undefined): Set<NodeId>;
export type CompatNode<NodeId extends Id = string> = {
    id: NodeId;
    x?: number | null | undefined;
    y?: number | null | undefined;
    /**
     * counted as its degree
     */
    neighbors?: number | {
        length: number;
    } | {
        size: number;
    } | null | undefined;
    data?: {
        label?: string | null;
    } | null | undefined;
};
/**
 * In screen pixels, with `x` the centre and `y` the top.
 */
export type LabelBoundingBox<NodeId extends Id = string> = {
    nodeId: NodeId;
    x: number;
    y: number;
    width: number;
    height: number;
    priority: number;
};
/**
 * The camera is the view's top-left corner, in world units.
 */
export type CompatView = [nodeSize: number, zoomLevel: number, fontSizeSetting: number, viewportWidth: number, viewportHeight: number, cameraX: number, cameraY: number];
import type { Id } from './labels/types.js';
