/** Places labels first come, first served. Call `reset` at the start of each frame. */
export class LabelPlacer {
    /** @param {LabelPlacerOptions} options */
    constructor(options: LabelPlacerOptions);
    /** Labels placed since the last reset. */
    get count(): number;
    /**
     * The cap until the next reset: the lesser of the option and the zoom's, or Infinity.
     * @returns {number}
     */
    get maxCount(): number;
    /** Whether the count is below the cap. Once it is not, a loop over labels can stop. */
    get canPlaceMore(): boolean;
    /**
     * Places a label by its top-left corner, unless it is blocked, out of view or past the cap.
     * @param {number} x
     * @param {number} y
     * @param {number} width
     * @param {number} height
     * @returns {boolean} whether it was placed
     */
    tryPlace(x: number, y: number, width: number, height: number): boolean;
    /**
     * Tries a label right of, left of, above and below a circle, 3 pixels off its rim.
     * @param {number} x of the circle's centre
     * @param {number} y
     * @param {number} radius
     * @param {number} width of the label
     * @param {number} height
     * @returns {import('./overlaps.js').Box | null} where it was placed
     */
    tryPlaceAround(x: number, y: number, radius: number, width: number, height: number): import("./overlaps.js").Box | null;
    /**
     * Keeps later labels off a box. It may overlap anything, and does not count as a label.
     * @param {import('./overlaps.js').Box} box
     */
    reserve(box: import("./overlaps.js").Box): void;
    /**
     * Forgets every label and reserved box.
     * @param {number} [zoom] caps the labels until the next reset: 15 up to a zoom of 0.15, 200 from
     *   0.8, and linear between. `maxCount` still holds.
     */
    reset(zoom?: number): void;
    /** Frees its memory now, rather than when it is garbage collected. */
    dispose(): void;
    #private;
}
/**
 * Lengths are in pixels.
 */
export type LabelPlacerOptions = {
    /**
     * of the view
     */
    width: number;
    /**
     * of the view
     */
    height: number;
    /**
     * around every box, so two stand twice this apart; 2 by default
     */
    padding?: number | undefined;
    /**
     * how far a label must reach into the view; 5 by default
     */
    viewportMargin?: number | undefined;
    /**
     * most labels between resets; no cap by default
     */
    maxCount?: number | undefined;
    /**
     * whether a label must also lie wholly in the view
     */
    keepInside?: boolean | undefined;
};
