// Written by `npm run generate` from schema/. Do not edit.

/** @import { Accessors, Id, LabelText, Path, Rectangle } from '../labels/types.js' */

/** @typedef {'bottom' | 'top' | 'center' | 'right' | 'left' | 'top-right' | 'top-left' | 'bottom-right' | 'bottom-left'} Anchor */

/**
 * @typedef {object} NodeFields
 * @property {Id} id unique; the index if absent
 * @property {string | number | ReadonlyArray<string | LabelText> | null} [label] a text, or several with the best first; an empty text has no label; a node's id if absent
 * @property {number | null} [fontSize] in pixels, in place of the font's own
 * @property {number | null} [x] in world units; without a finite position a node has no label
 * @property {number | null} [y] likewise
 * @property {number | null} [radius] in world units
 * @property {number | null} [degree] scores a node without a priority; if absent 0, or under clear placement its edges
 * @property {number | null} [priority] higher shows first; if absent a node is scored, and an edge has 0
 * @property {number | null} [width] of the label's whole box, in pixels; measured if absent
 * @property {number | null} [height] likewise
 * @property {number | null} [minZoom] the label shows from this scale
 * @property {number | null} [maxZoom] the label shows below this scale
 */

/**
 * @typedef {object} NamedNodeFields
 * @property {string | null} [font] a CSS font for this label
 * @property {number | null} [maxWidth] this label's own, in place of the option
 * @property {number | null} [z] for a view with a projection
 * @property {number | null} [nodeWidth] makes the node a rectangle about its centre, in the radius's units; the diameter if absent
 * @property {number | null} [nodeHeight] likewise
 * @property {Anchor | 'inside' | ReadonlyArray<Anchor | 'inside'> | null} [anchors] this node's own, in place of the option
 * @property {number | null} [angle] turns the label about the node, with its anchor; clockwise on screen, in radians
 * @property {readonly number[] | null} [labelOffset] `[dx, dy]` in pixels, from the node's centre to that of the box: its only place
 */

/**
 * @typedef {object} EdgeFields
 * @property {Id} [id] unique; the index if absent
 * @property {string | number | ReadonlyArray<string | LabelText> | null} [label] a text, or several with the best first; an empty text has no label; a node's id if absent
 * @property {number | null} [fontSize] in pixels, in place of the font's own
 * @property {number | null} [priority] higher shows first; if absent a node is scored, and an edge has 0
 * @property {Id | object} source the node that it starts at; an edge without one has no label
 * @property {Id | object} target likewise
 * @property {number | null} [width] of the label's whole box, in pixels; measured if absent
 * @property {number | null} [height] likewise
 * @property {number | null} [minZoom] the label shows from this scale
 * @property {number | null} [maxZoom] the label shows below this scale
 */

/**
 * @typedef {object} NamedEdgeFields
 * @property {string | null} [font] a CSS font for this label
 * @property {number | null} [maxWidth] this label's own, in place of the option
 * @property {number | null} [curvature] a quadratic curve's control point is this many edge lengths from the edge's middle
 * @property {Path | null} [path] points in world units that the edge runs through, end to end
 * @property {number | 'source' | 'target' | null} [at] where the label starts, from 0 just clear of the source to 1 just clear of the target
 */

/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {object} DeclutterOptions
 * @property {string} [font] a CSS font; `'12px sans-serif'`
 * @property {string | null} [edgeFont] for edge labels; `font` if absent
 * @property {((text: string, font: string) => number | { width: number }) | null} [measure] the width of one line; by default from a canvas, or estimated where there is none
 * @property {number | readonly [number, number]} [padding] around measured text; `[ 6, 3 ]`; under `'clear'`, `[ 2, 1 ]`
 * @property {number} [maxWidth] text wraps or is cut to this; `Infinity`
 * @property {number} [maxLines] text past this many lines is cut; `1`
 * @property {number} [lineHeight] from line to line, in font sizes; `1.2`
 * @property {string} [ellipsis] marks a cut; `'…'`
 * @property {'end' | 'middle' | 'start'} [ellipsisAt] where the last line is cut; `'end'`
 * @property {readonly Rectangle[]} [obstacles] screen rectangles to keep off; `[]`
 * @property {number | ((scale: number) => number)} [maxLabels] most labels that are not forced; `Infinity`
 * @property {Accessors<Node, NodeFields & NamedNodeFields>} [accessors] how to read node objects
 * @property {Accessors<Edge, EdgeFields & NamedEdgeFields>} [edgeAccessors] how to read edge objects
 * @property {number} [margin] least gap between two boxes, along x or along y; `4`
 * @property {number | null} [offset] from a node's rim to its box; 0.6 × the font size; under `'clear'`, `2`
 * @property {ReadonlyArray<'bottom' | 'top' | 'center' | 'right' | 'left' | 'top-right' | 'top-left' | 'bottom-right' | 'bottom-left' | 'inside'>} [anchors] the sides to try, in order; more of them show more labels and take more time; `[ 'bottom', 'top', 'right', 'left' ]`; under `'clear'`, `[ 'bottom', 'top', 'right', 'left', 'top-right', 'top-left', 'bottom-right', 'bottom-left' ]`
 * @property {ReadonlyArray<'bottom' | 'top' | 'center'>} [edgeAnchors] the same for edges: below, above or on the line; `[ 'top', 'bottom' ]`
 * @property {number} [degreeWeight] a node without a priority scores this much at full degree; `0.7`
 * @property {number} [degreeCap] the degree that scores in full; `20`
 * @property {number} [centerWeight] a node scores this much more at the view's centre than in a corner; `0.3`
 * @property {'fast' | 'best'} [quality] best rearranges labels to fit more, which takes some milliseconds; `'fast'`
 * @property {number} [nudge] how far a hidden label may slide to fit; `0`
 * @property {boolean | number} [leaders] how far off a hidden label may stand, on a leader line; 60 if true; `false`
 * @property {boolean | number} [avoidNodes] labels keep off nodes of at least this radius; 0 if true; `false`
 * @property {boolean} [forcedLeaders] a blocked forced label moves to a free place, rather than overlapping; `true`
 * @property {boolean} [keepInView] a box must lie wholly in the view; if false, only its node must; `true`
 * @property {'world' | 'pixels'} [radiusUnits] radii in pixels do not scale with the view; `'world'`
 * @property {'horizontal' | 'along'} [edgeOrientation] whether edge labels lie level or turn along their edges; `'along'`
 * @property {number} [interval] least milliseconds between recomputes while things move; `200`
 * @property {number} [fadeMs] of a fade; 0 shows and hides at once; `150`
 * @property {boolean | number} [hideWhileZooming] frames hide all labels until this many milliseconds after a change of scale; 300 if true; `false`
 * @property {number} [stickiness] from 0 to 1, how much frames favour a label that shows; `0.5`
 * @property {number} [maxLabelsPerFrame] most labels in a frame, fading ones included; `Infinity`
 * @property {'plain' | 'clear'} [placement] clear keeps each label nearest to its own node, and off more important ones; `'plain'`
 * @property {number | 'auto'} [frameBudget] milliseconds that a frame may spend on choosing and measuring; the rest waits; `Infinity`; under `'clear'`, `'auto'`
 * @property {number} [repeatDistance] least distance between two labels with equal text; `0`
 * @property {'center' | 'left' | 'right' | 'auto'} [align] of the lines in a box; auto is towards the node; `'center'`
 * @property {boolean} [markers] a label that could be taken for another node's gets the outline of its own; `false`; under `'clear'`, `true`
 * @property {boolean} [labelAll] names every node in view while there is room, on leaders if need be, and off all nodes; `false`
 * @property {boolean} [wholeWhenForced] the text of a selected or highlighted label is not cut; `false`
 * @property {boolean} [fitEdges] an edge's text is cut to the edge's visible length, and hidden if too little is left; `false`
 */

export {};
