export type Id = string | number;
export type Anchor = "bottom" | "top" | "center" | "right" | "left" | "top-right" | "top-left" | "bottom-right" | "bottom-left";
/**
 * One of a label's alternative texts.
 */
export type LabelText = {
    text: string;
    /**
     * shows from this scale
     */
    minZoom?: number | undefined;
    /**
     * shows below this scale
     */
    maxZoom?: number | undefined;
    width?: number | undefined;
    height?: number | undefined;
};
/**
 * What nodes and edges have in common.
 */
export type Labelled = {
    /**
     * a text, or several
     * with the best first; an empty text has no label
     */
    label?: string | number | readonly (string | LabelText)[] | null | undefined;
    /**
     * of the whole box in CSS pixels; measured if absent
     */
    width?: number | null | undefined;
    height?: number | null | undefined;
    /**
     * higher shows first
     */
    priority?: number | null | undefined;
    /**
     * in pixels, in place of the font's own
     */
    fontSize?: number | null | undefined;
    /**
     * shows from this scale
     */
    minZoom?: number | null | undefined;
    /**
     * shows below this scale
     */
    maxZoom?: number | null | undefined;
};
export type NodeFields = {
    id: Id;
    /**
     * in world units; without a finite position a node has no label
     */
    x?: number | null | undefined;
    y?: number | null | undefined;
    /**
     * in world units; 0
     */
    radius?: number | null | undefined;
    /**
     * scores a node that has no `priority`
     */
    degree?: number | null | undefined;
};
export type EdgeFields = {
    /**
     * its index by default
     */
    id?: Id | undefined;
    /**
     * a node or its id
     */
    source: Id | object;
    target: Id | object;
};
/**
 * its `label` defaults to its id
 */
export type GraphNode = Labelled & NodeFields;
/**
 * its `priority` defaults to 0
 */
export type GraphEdge = Labelled & EdgeFields;
/**
 * Equally long arrays under the names of an item's fields. `id` defaults to the index.
 */
export type Columns<Item> = { [Field in keyof Item]?: ArrayLike<Item[Field]>; };
/**
 * For each field, another field's name or a function that reads it.
 */
export type Accessors<Item, Shape> = { [Field in keyof Shape]?: string | ((item: Item, index: number) => Shape[Field] | undefined); };
/**
 * screen = world × scale + (x, y), as in a d3-zoom transform or a Pixi container.
 */
export type View = {
    /**
     * in CSS pixels
     */
    width: number;
    height: number;
    /**
     * 0
     */
    x?: number | undefined;
    /**
     * 0
     */
    y?: number | undefined;
    /**
     * 1
     */
    scale?: number | undefined;
    /**
     * in place of those three: `[a, b, c, d, tx, ty]`, as in
     * canvas `setTransform`
     */
    matrix?: ArrayLike<number> | undefined;
    /**
     * pixels for a unit of radius, if nodes grow at a rate of their own
     */
    radiusScale?: number | undefined;
};
export type Rectangle = {
    x: number;
    y: number;
    width: number;
    height: number;
};
export type DeclutterOptions<Node = any, Edge = any> = {
    /**
     * a CSS font with its size in px or pt; `'12px sans-serif'`
     */
    font?: string | undefined;
    /**
     * the same for edge labels; `font`
     */
    edgeFont?: string | null | undefined;
    /**
     * the
     * width of one line; by default from a canvas, or estimated where there is none
     */
    measure?: ((text: string, font: string) => number | {
        width: number;
    }) | null | undefined;
    /**
     * around measured text; `[6, 3]`
     */
    padding?: number | readonly [number, number] | undefined;
    /**
     * text wraps or is cut to this many pixels; no limit
     */
    maxWidth?: number | undefined;
    /**
     * text past this many lines is cut; 1
     */
    maxLines?: number | undefined;
    /**
     * from line to line, in font sizes; 1.2
     */
    lineHeight?: number | undefined;
    /**
     * marks a cut; `'…'`
     */
    ellipsis?: string | undefined;
    /**
     * least gap between boxes; 4
     */
    margin?: number | undefined;
    /**
     * from a node's rim to its box; 0.6 × the font size
     */
    offset?: number | null | undefined;
    /**
     * tried in order; bottom, top, right, left
     */
    anchors?: readonly Anchor[] | undefined;
    /**
     * top, bottom
     */
    edgeAnchors?: readonly ("center" | "bottom" | "top")[] | undefined;
    /**
     * `'along'`
     */
    edgeOrientation?: "along" | "horizontal" | undefined;
    /**
     * `'world'`
     */
    radiusUnits?: "world" | "pixels" | undefined;
    /**
     * a box must lie wholly in the view, not just its node; true
     */
    keepInView?: boolean | undefined;
    /**
     * 0.7
     */
    degreeWeight?: number | undefined;
    /**
     * the degree that scores in full; 20
     */
    degreeCap?: number | undefined;
    /**
     * 0.3
     */
    centerWeight?: number | undefined;
    /**
     * `'best'` rearranges labels to fit more; `'fast'`
     */
    quality?: "fast" | "best" | undefined;
    /**
     * how many pixels a hidden label may slide to fit; 0
     */
    nudge?: number | undefined;
    /**
     * how many pixels off a hidden label may stand on a leader
     * line, 60 if true; false
     */
    leaders?: number | boolean | undefined;
    /**
     * a blocked forced label moves to a free place; true
     */
    forcedLeaders?: boolean | undefined;
    /**
     * keep off all nodes, or those of at least this radius
     */
    avoidNodes?: number | boolean | undefined;
    /**
     * screen rectangles to keep off
     */
    obstacles?: readonly Rectangle[] | undefined;
    /**
     * no cap
     */
    maxLabels?: number | ((scale: number) => number) | undefined;
    /**
     * no cap
     */
    maxLabelsPerFrame?: number | undefined;
    /**
     * ms between recomputes; 200
     */
    interval?: number | undefined;
    /**
     * until this many ms after, 300 if true; false
     */
    hideWhileZooming?: number | boolean | undefined;
    /**
     * 150
     */
    fadeMs?: number | undefined;
    /**
     * from 0 to 1, how much a shown label is favoured; 0.5
     */
    stickiness?: number | undefined;
    /**
     * how to read node objects
     */
    accessors?: Accessors<Node, GraphNode> | undefined;
    /**
     * how to read edge objects
     */
    edgeAccessors?: Accessors<Edge, GraphEdge> | undefined;
};
/**
 * A placed label, in screen pixels. Draw its lines centred in the box, `lineHeight` apart.
 */
export type Label = {
    id: Id;
    kind: "node" | "edge";
    /**
     * into the nodes or the edges
     */
    index: number;
    /**
     * after wrapping and cutting, with `\n` between lines
     */
    text: string;
    lines: readonly string[];
    /**
     * the CSS font that it was measured in
     */
    font: string;
    fontSize: number;
    /**
     * in pixels
     */
    lineHeight: number;
    /**
     * of the top-left corner, before turning
     */
    x: number;
    y: number;
    width: number;
    height: number;
    /**
     * clockwise about the box's centre, in radians; 0 but on edges
     */
    angle: number;
    opacity: number;
    anchor: Anchor;
    priority: number;
    /**
     * selected or highlighted
     */
    forced: boolean;
    /**
     * forced, and found no free place
     */
    overlapping: boolean;
    /**
     * a line from the
     * node's rim to the box
     */
    leader: {
        x1: number;
        y1: number;
        x2: number;
        y2: number;
    } | null;
};
/**
 * What blocks one anchor: a label, a node, or an obstacle, whose `id` is its index.
 */
export type Blocker = {
    kind: "label" | "edge-label" | "node" | "obstacle";
    id: Id;
    anchor: Anchor;
};
export type Explanation = {
    reason: "shown" | "no-position" | "no-text" | "out-of-zoom" | "out-of-view" | "capped" | "blocked" | "zooming" | "waiting";
    /**
     * where it shows, or else its first choice, if it has one
     */
    label: Label | null;
    /**
     * the nodes whose labels are in its way
     */
    blockedBy: Id[];
    /**
     * the first thing in the way at each anchor
     */
    blockers: Blocker[];
};
