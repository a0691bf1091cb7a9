export type Anchor = "bottom" | "top" | "center" | "right" | "left" | "top-right" | "top-left" | "bottom-right" | "bottom-left";
export type NodeFields = {
    /**
     * unique; the index if absent
     */
    id: Id;
    /**
     * a text, or several with the best first; an empty text has no label; a node's id if absent
     */
    label?: string | number | readonly (string | LabelText)[] | null | undefined;
    /**
     * in pixels, in place of the font's own
     */
    fontSize?: number | null | undefined;
    /**
     * in world units; without a finite position a node has no label
     */
    x?: number | null | undefined;
    /**
     * likewise
     */
    y?: number | null | undefined;
    /**
     * in world units
     */
    radius?: number | null | undefined;
    /**
     * scores a node without a priority; if absent 0, or under clear placement its edges
     */
    degree?: number | null | undefined;
    /**
     * higher shows first; if absent a node is scored, and an edge has 0
     */
    priority?: number | null | undefined;
    /**
     * of the label's whole box, in pixels; measured if absent
     */
    width?: number | null | undefined;
    /**
     * likewise
     */
    height?: number | null | undefined;
    /**
     * the label shows from this scale
     */
    minZoom?: number | null | undefined;
    /**
     * the label shows below this scale
     */
    maxZoom?: number | null | undefined;
};
export type NamedNodeFields = {
    /**
     * a CSS font for this label
     */
    font?: string | null | undefined;
    /**
     * this label's own, in place of the option
     */
    maxWidth?: number | null | undefined;
    /**
     * for a view with a projection
     */
    z?: number | null | undefined;
    /**
     * makes the node a rectangle about its centre, in the radius's units; the diameter if absent
     */
    nodeWidth?: number | null | undefined;
    /**
     * likewise
     */
    nodeHeight?: number | null | undefined;
    /**
     * this node's own, in place of the option
     */
    anchors?: Anchor | "inside" | readonly (Anchor | "inside")[] | null | undefined;
    /**
     * turns the label about the node, with its anchor; clockwise on screen, in radians
     */
    angle?: number | null | undefined;
    /**
     * `[dx, dy]` in pixels, from the node's centre to that of the box: its only place
     */
    labelOffset?: readonly number[] | null | undefined;
};
export type EdgeFields = {
    /**
     * unique; the index if absent
     */
    id?: Id | undefined;
    /**
     * a text, or several with the best first; an empty text has no label; a node's id if absent
     */
    label?: string | number | readonly (string | LabelText)[] | null | undefined;
    /**
     * in pixels, in place of the font's own
     */
    fontSize?: number | null | undefined;
    /**
     * higher shows first; if absent a node is scored, and an edge has 0
     */
    priority?: number | null | undefined;
    /**
     * the node that it starts at; an edge without one has no label
     */
    source: Id | object;
    /**
     * likewise
     */
    target: Id | object;
    /**
     * of the label's whole box, in pixels; measured if absent
     */
    width?: number | null | undefined;
    /**
     * likewise
     */
    height?: number | null | undefined;
    /**
     * the label shows from this scale
     */
    minZoom?: number | null | undefined;
    /**
     * the label shows below this scale
     */
    maxZoom?: number | null | undefined;
};
export type NamedEdgeFields = {
    /**
     * a CSS font for this label
     */
    font?: string | null | undefined;
    /**
     * this label's own, in place of the option
     */
    maxWidth?: number | null | undefined;
    /**
     * a quadratic curve's control point is this many edge lengths from the edge's middle
     */
    curvature?: number | null | undefined;
    /**
     * points in world units that the edge runs through, end to end
     */
    path?: Path | null | undefined;
    /**
     * where the label starts, from 0 just clear of the source to 1 just clear of the target
     */
    at?: number | "source" | "target" | null | undefined;
};
export type DeclutterOptions<Node = any, Edge = any> = {
    /**
     * a CSS font; `'12px sans-serif'`
     */
    font?: string | undefined;
    /**
     * for edge labels; `font` if absent
     */
    edgeFont?: string | null | undefined;
    /**
     * the width of one line; by default from a canvas, or estimated where there is none
     */
    measure?: ((text: string, font: string) => number | {
        width: number;
    }) | null | undefined;
    /**
     * around measured text; `[ 6, 3 ]`; under `'clear'`, `[ 2, 1 ]`
     */
    padding?: number | readonly [number, number] | undefined;
    /**
     * text wraps or is cut to this; `Infinity`
     */
    maxWidth?: number | undefined;
    /**
     * text past this many lines is cut; `1`
     */
    maxLines?: number | undefined;
    /**
     * from line to line, in font sizes; `1.2`
     */
    lineHeight?: number | undefined;
    /**
     * marks a cut; `'…'`
     */
    ellipsis?: string | undefined;
    /**
     * where the last line is cut; `'end'`
     */
    ellipsisAt?: "end" | "middle" | "start" | undefined;
    /**
     * screen rectangles to keep off; `[]`
     */
    obstacles?: readonly Rectangle[] | undefined;
    /**
     * most labels that are not forced; `Infinity`
     */
    maxLabels?: number | ((scale: number) => number) | undefined;
    /**
     * how to read node objects
     */
    accessors?: Accessors<Node, NodeFields & NamedNodeFields> | undefined;
    /**
     * how to read edge objects
     */
    edgeAccessors?: Accessors<Edge, EdgeFields & NamedEdgeFields> | undefined;
    /**
     * least gap between two boxes, along x or along y; `4`
     */
    margin?: number | undefined;
    /**
     * from a node's rim to its box; 0.6 × the font size; under `'clear'`, `2`
     */
    offset?: number | null | undefined;
    /**
     * the sides to try, in order; more of them show more labels and take more time; `[ 'bottom', 'top', 'right', 'left' ]`; under `'clear'`, `[ 'bottom', 'top', 'right', 'left', 'top-right', 'top-left', 'bottom-right', 'bottom-left' ]`
     */
    anchors?: readonly ("bottom" | "top" | "center" | "right" | "left" | "top-right" | "top-left" | "bottom-right" | "bottom-left" | "inside")[] | undefined;
    /**
     * the same for edges: below, above or on the line; `[ 'top', 'bottom' ]`
     */
    edgeAnchors?: readonly ("bottom" | "top" | "center")[] | undefined;
    /**
     * a node without a priority scores this much at full degree; `0.7`
     */
    degreeWeight?: number | undefined;
    /**
     * the degree that scores in full; `20`
     */
    degreeCap?: number | undefined;
    /**
     * a node scores this much more at the view's centre than in a corner; `0.3`
     */
    centerWeight?: number | undefined;
    /**
     * best rearranges labels to fit more, which takes some milliseconds; `'fast'`
     */
    quality?: "fast" | "best" | undefined;
    /**
     * how far a hidden label may slide to fit; `0`
     */
    nudge?: number | undefined;
    /**
     * how far off a hidden label may stand, on a leader line; 60 if true; `false`
     */
    leaders?: number | boolean | undefined;
    /**
     * labels keep off nodes of at least this radius; 0 if true; `false`
     */
    avoidNodes?: number | boolean | undefined;
    /**
     * a blocked forced label moves to a free place, rather than overlapping; `true`
     */
    forcedLeaders?: boolean | undefined;
    /**
     * a box must lie wholly in the view; if false, only its node must; `true`
     */
    keepInView?: boolean | undefined;
    /**
     * radii in pixels do not scale with the view; `'world'`
     */
    radiusUnits?: "world" | "pixels" | undefined;
    /**
     * whether edge labels lie level or turn along their edges; `'along'`
     */
    edgeOrientation?: "horizontal" | "along" | undefined;
    /**
     * least milliseconds between recomputes while things move; `200`
     */
    interval?: number | undefined;
    /**
     * of a fade; 0 shows and hides at once; `150`
     */
    fadeMs?: number | undefined;
    /**
     * frames hide all labels until this many milliseconds after a change of scale; 300 if true; `false`
     */
    hideWhileZooming?: number | boolean | undefined;
    /**
     * from 0 to 1, how much frames favour a label that shows; `0.5`
     */
    stickiness?: number | undefined;
    /**
     * most labels in a frame, fading ones included; `Infinity`
     */
    maxLabelsPerFrame?: number | undefined;
    /**
     * clear keeps each label nearest to its own node, and off more important ones; `'plain'`
     */
    placement?: "plain" | "clear" | undefined;
    /**
     * milliseconds that a frame may spend on choosing and measuring; the rest waits; `Infinity`; under `'clear'`, `'auto'`
     */
    frameBudget?: number | "auto" | undefined;
    /**
     * least distance between two labels with equal text; `0`
     */
    repeatDistance?: number | undefined;
    /**
     * of the lines in a box; auto is towards the node; `'center'`
     */
    align?: "center" | "right" | "left" | "auto" | undefined;
    /**
     * a label that could be taken for another node's gets the outline of its own; `false`; under `'clear'`, `true`
     */
    markers?: boolean | undefined;
    /**
     * names every node in view while there is room, on leaders if need be, and off all nodes; `false`
     */
    labelAll?: boolean | undefined;
    /**
     * the text of a selected or highlighted label is not cut; `false`
     */
    wholeWhenForced?: boolean | undefined;
    /**
     * an edge's text is cut to the edge's visible length, and hidden if too little is left; `false`
     */
    fitEdges?: boolean | undefined;
};
import type { Id } from '../labels/types.js';
import type { LabelText } from '../labels/types.js';
import type { Path } from '../labels/types.js';
import type { Rectangle } from '../labels/types.js';
import type { Accessors } from '../labels/types.js';
