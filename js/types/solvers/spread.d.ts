/**
 * Moves items apart along an axis, keeping their order.
 * @param {readonly SpreadItem[]} items in any order
 * @param {SpreadOptions} [options]
 * @returns {SpreadResult}
 */
export function spread(items: readonly SpreadItem[], options?: SpreadOptions): SpreadResult;
export type SpreadItem = {
    /**
     * of the centre
     */
    position: number;
    /**
     * along the axis
     */
    size: number;
    /**
     * the lowest is hidden first; 0 by default
     */
    priority?: number | undefined;
};
export type SpreadOptions = {
    /**
     * least length between neighbours; 0 by default
     */
    gap?: number | undefined;
    /**
     * bound on the lowest edge
     */
    min?: number | undefined;
    /**
     * bound on the highest edge
     */
    max?: number | undefined;
    /**
     * `'relax'` is the method of trading charts
     */
    method?: "optimal" | "relax" | undefined;
    /**
     * what the optimal method minimises: the
     * total distance moved (by default), the sum of the moves' squares, or the longest move
     */
    objective?: "distance" | "squares" | "longest" | undefined;
    /**
     * when the items do not fit: by default an error
     */
    overflow?: "error" | "hide" | undefined;
};
export type SpreadResult = {
    /**
     * centres in input order; a hidden item keeps its own
     */
    positions: number[];
    /**
     * indices, ascending
     */
    hidden: number[];
};
