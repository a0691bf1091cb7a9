/**
 * Moves boxes until none overlap, keeping the spacing and the bounds. Locked ones stay, and a scene
 * that needs nothing is returned unmoved.
 * @param {Scene} scene
 * @param {ResolveOptions} [options]
 * @returns {Resolution}
 */
export function resolveOverlaps(scene: Scene, options?: ResolveOptions): Resolution;
export type ElementType = "graph" | "figure" | "equation" | "legend" | "label" | "text" | "arrow";
export type SceneElement = {
    id: string | number;
    /**
     * its edges, `[x0, y0, x1, y1]`
     */
    bbox: ArrayLike<number>;
    /**
     * gives the priority; `'text'` by default
     */
    type?: ElementType | undefined;
    /**
     * each layer adds 10 to the priority
     */
    layer?: number | undefined;
    /**
     * lower moves last; replaces what type, layer and dependencies give
     */
    priority?: number | undefined;
    /**
     * never moves
     */
    locked?: boolean | undefined;
    /**
     * ids; each adds 20 to the priority
     */
    dependencies?: readonly (string | number)[] | undefined;
    /**
     * where its centre should be
     */
    preferred?: ArrayLike<number> | {
        x: number;
        y: number;
    } | undefined;
    /**
     * stands in for `preferred`, if it is a point
     */
    preferred_position?: unknown;
    /**
     * `true` makes it a `'label'`, whatever its `type`
     */
    is_label?: unknown;
    /**
     * the id that a `'label'` sits beside; by default the nearest
     * element that is neither text nor a label
     */
    target?: string | number | undefined;
};
export type Scene = {
    /**
     * of the canvas; without it there are no bounds along x
     */
    width?: number | undefined;
    height?: number | undefined;
    /**
     * the canvas's least x; 0 by default
     */
    x?: number | undefined;
    y?: number | undefined;
    /**
     * kept clear inside the canvas's edge
     */
    padding?: number | undefined;
    /**
     * the least gap between two boxes
     */
    spacing?: number | undefined;
    elements: readonly SceneElement[] | Record<string, Omit<SceneElement, "id">>;
};
export type Strategy = "separate" | "expand" | "grid" | "force" | "hierarchical" | "radial";
export type ResolveOptions = {
    /**
     * `'separate'` by
     * default. `'optimized'` is `'best'`, and `'force_directed'` is `'force'`
     */
    strategy?: "best" | "auto" | Strategy | "optimized" | "force_directed" | undefined;
    /**
     * elements whose centres start this close should stay near
     */
    nearDistance?: number | undefined;
    /**
     * the gap between a label and its target
     */
    labelDistance?: number | undefined;
    /**
     * an element moves as those that it depends on have moved
     */
    keepDependents?: boolean | undefined;
    /**
     * of `'force'`; 100 by default
     */
    iterations?: number | undefined;
    /**
     * of `'radial'`; by default the
     * middle of the canvas
     */
    center?: ArrayLike<number> | {
        x: number;
        y: number;
    } | undefined;
    /**
     * what the score
     * charges for overlap area (100), distance moved (5) and each box outside (50)
     */
    weights?: {
        overlap?: number;
        distance?: number;
        outside?: number;
    } | undefined;
};
/**
 * The scene is solved when `overlaps` and `outside` are empty.
 */
export type Resolution = {
    /**
     * each element's centre, by id
     */
    positions: Record<string, {
        x: number;
        y: number;
    }>;
    /**
     * the one that gave this result
     */
    strategy: Strategy;
    /**
     * overlap area, distance moved and boxes outside, summed by `weights`
     */
    score: number;
    /**
     * the pairs left
     * closer than the spacing, by id
     */
    overlaps: {
        a: string | number;
        b: string | number;
        area: number;
    }[];
    /**
     * the ids of the boxes left out of bounds
     */
    outside: (string | number)[];
};
