// The public types of the label engine.

/** @typedef {string | number} Id */

/**
 * @typedef {'bottom' | 'top' | 'center' | 'right' | 'left' | 'top-right' | 'top-left'
 *   | 'bottom-right' | 'bottom-left'} Anchor
 */

/**
 * One of a label's alternative texts.
 * @typedef {object} LabelText
 * @property {string} text
 * @property {number} [minZoom] shows from this scale
 * @property {number} [maxZoom] shows below this scale
 * @property {number} [width]
 * @property {number} [height]
 */

/**
 * What nodes and edges have in common.
 * @typedef {object} Labelled
 * @property {string | number | ReadonlyArray<string | LabelText> | null} [label] a text, or several
 *   with the best first; an empty text has no label
 * @property {number | null} [width] of the whole box in CSS pixels; measured if absent
 * @property {number | null} [height]
 * @property {number | null} [priority] higher shows first
 * @property {number | null} [fontSize] in pixels, in place of the font's own
 * @property {number | null} [minZoom] shows from this scale
 * @property {number | null} [maxZoom] shows below this scale
 */

/**
 * @typedef {object} NodeFields
 * @property {Id} id
 * @property {number | null} [x] in world units; without a finite position a node has no label
 * @property {number | null} [y]
 * @property {number | null} [radius] in world units; 0
 * @property {number | null} [degree] scores a node that has no `priority`
 */

/**
 * @typedef {object} EdgeFields
 * @property {Id} [id] its index by default
 * @property {Id | object} source a node or its id
 * @property {Id | object} target
 */

/** @typedef {Labelled & NodeFields} GraphNode its `label` defaults to its id */

/** @typedef {Labelled & EdgeFields} GraphEdge its `priority` defaults to 0 */

/**
 * Equally long arrays under the names of an item's fields. `id` defaults to the index.
 * @template Item
 * @typedef {{ [Field in keyof Item]?: ArrayLike<Item[Field]> }} Columns
 */

/**
 * For each field, another field's name or a function that reads it.
 * @template Item
 * @template Shape
 * @typedef {{ [Field in keyof Shape]?: string
 *   | ((item: Item, index: number) => Shape[Field] | undefined) }} Accessors
 */

/**
 * screen = world × scale + (x, y), as in a d3-zoom transform or a Pixi container.
 * @typedef {object} View
 * @property {number} width in CSS pixels
 * @property {number} height
 * @property {number} [x] 0
 * @property {number} [y] 0
 * @property {number} [scale] 1
 * @property {ArrayLike<number>} [matrix] in place of those three: `[a, b, c, d, tx, ty]`, as in
 *   canvas `setTransform`
 * @property {number} [radiusScale] pixels for a unit of radius, if nodes grow at a rate of their own
 */

/** @typedef {{ x: number, y: number, width: number, height: number }} Rectangle */

/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {object} DeclutterOptions
 * @property {string} [font] a CSS font with its size in px or pt; `'12px sans-serif'`
 * @property {string | null} [edgeFont] the same for edge labels; `font`
 * @property {((text: string, font: string) => number | { width: number }) | null} [measure] the
 *   width of one line; by default from a canvas, or estimated where there is none
 * @property {number | readonly [number, number]} [padding] around measured text; `[6, 3]`
 * @property {number} [maxWidth] text wraps or is cut to this many pixels; no limit
 * @property {number} [maxLines] text past this many lines is cut; 1
 * @property {number} [lineHeight] from line to line, in font sizes; 1.2
 * @property {string} [ellipsis] marks a cut; `'…'`
 * @property {number} [margin] least gap between boxes; 4
 * @property {number | null} [offset] from a node's rim to its box; 0.6 × the font size
 * @property {readonly Anchor[]} [anchors] tried in order; bottom, top, right, left
 * @property {ReadonlyArray<'top' | 'bottom' | 'center'>} [edgeAnchors] top, bottom
 * @property {'along' | 'horizontal'} [edgeOrientation] `'along'`
 * @property {'world' | 'pixels'} [radiusUnits] `'world'`
 * @property {boolean} [keepInView] a box must lie wholly in the view, not just its node; true
 * @property {number} [degreeWeight] 0.7
 * @property {number} [degreeCap] the degree that scores in full; 20
 * @property {number} [centerWeight] 0.3
 * @property {'fast' | 'best'} [quality] `'best'` rearranges labels to fit more; `'fast'`
 * @property {number} [nudge] how many pixels a hidden label may slide to fit; 0
 * @property {boolean | number} [leaders] how many pixels off a hidden label may stand on a leader
 *   line, 60 if true; false
 * @property {boolean} [forcedLeaders] a blocked forced label moves to a free place; true
 * @property {boolean | number} [avoidNodes] keep off all nodes, or those of at least this radius
 * @property {readonly Rectangle[]} [obstacles] screen rectangles to keep off
 * @property {number | ((scale: number) => number)} [maxLabels] no cap
 * @property {number} [maxLabelsPerFrame] no cap
 * @property {number} [interval] ms between recomputes; 200
 * @property {boolean | number} [hideWhileZooming] until this many ms after, 300 if true; false
 * @property {number} [fadeMs] 150
 * @property {number} [stickiness] from 0 to 1, how much a shown label is favoured; 0.5
 * @property {Accessors<Node, GraphNode>} [accessors] how to read node objects
 * @property {Accessors<Edge, GraphEdge>} [edgeAccessors] how to read edge objects
 */

/**
 * A placed label, in screen pixels. Draw its lines centred in the box, `lineHeight` apart.
 * @typedef {object} Label
 * @property {Id} id
 * @property {'node' | 'edge'} kind
 * @property {number} index into the nodes or the edges
 * @property {string} text after wrapping and cutting, with `\n` between lines
 * @property {readonly string[]} lines
 * @property {string} font the CSS font that it was measured in
 * @property {number} fontSize
 * @property {number} lineHeight in pixels
 * @property {number} x of the top-left corner, before turning
 * @property {number} y
 * @property {number} width
 * @property {number} height
 * @property {number} angle clockwise about the box's centre, in radians; 0 but on edges
 * @property {number} opacity
 * @property {Anchor} anchor
 * @property {number} priority
 * @property {boolean} forced selected or highlighted
 * @property {boolean} overlapping forced, and found no free place
 * @property {{ x1: number, y1: number, x2: number, y2: number } | null} leader a line from the
 *   node's rim to the box
 */

/**
 * What blocks one anchor: a label, a node, or an obstacle, whose `id` is its index.
 * @typedef {{ kind: 'label' | 'edge-label' | 'node' | 'obstacle', id: Id, anchor: Anchor }} Blocker
 */

/**
 * @typedef {object} Explanation
 * @property {'shown' | 'no-position' | 'no-text' | 'out-of-zoom' | 'out-of-view' | 'capped'
 *   | 'blocked' | 'zooming' | 'waiting'} reason
 * @property {Label | null} label where it shows, or else its first choice, if it has one
 * @property {Id[]} blockedBy the nodes whose labels are in its way
 * @property {Blocker[]} blockers the first thing in the way at each anchor
 */

export {};
