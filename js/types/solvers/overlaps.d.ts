/**
 * Each overlapping pair once, largest area first.
 * @param {readonly Box[]} boxes
 * @param {OverlapOptions} [options]
 * @returns {Overlap[]}
 */
export function findOverlaps(boxes: readonly Box[], options?: OverlapOptions): Overlap[];
/**
 * Takes the boxes by falling priority, ties in input order, and keeps each that overlaps none kept
 * before it.
 * @param {readonly Box[]} boxes
 * @param {OverlapOptions} [options]
 * @returns {number[]} the indices that stay, ascending
 */
export function hideOccluded(boxes: readonly Box[], options?: OverlapOptions): number[];
/**
 * A box by its top-left corner. Boxes that only touch do not overlap.
 */
export type Box = {
    x: number;
    y: number;
    width: number;
    height: number;
    /**
     * for `hideOccluded`: the higher stays; 0 by default
     */
    priority?: number | undefined;
};
export type Overlap = {
    /**
     * index of the earlier box
     */
    a: number;
    /**
     * index of the later box
     */
    b: number;
    /**
     * of their intersection
     */
    area: number;
};
export type OverlapOptions = {
    /**
     * all give the same result; `'auto'` by default
     */
    method?: "auto" | "sweep" | "grid" | undefined;
};
