// The public types of the label engine.

/** @typedef {string | number} Id */

/** @import { EdgeFields, NamedEdgeFields, NamedNodeFields, NodeFields } from '../generated/types.js' */
/** @typedef {import('../generated/types.js').Anchor} Anchor */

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
 * Points in world units, as `{ x, y }`, as pairs, or as x and y in turn.
 * @typedef {ReadonlyArray<{ x: number, y: number } | readonly number[]> | ArrayLike<number>} Path
 */

/** @typedef {NodeFields} GraphNode */

/** @typedef {EdgeFields} GraphEdge */

/**
 * A column under one of these names may be the program's own, as it is read only if an accessor
 * names it.
 * @template Fields
 * @template {string} Later
 * @typedef {Columns<Omit<Fields, Later>> & { [Field in Later]?: unknown }} ColumnsWith
 */

/** @typedef {ColumnsWith<NodeFields & NamedNodeFields, 'maxWidth' | 'angle' | 'labelOffset'>} NodeColumns */

/** @typedef {ColumnsWith<EdgeFields & NamedEdgeFields, 'maxWidth' | 'at'>} EdgeColumns */

/**
 * Equally long arrays under the names of an item's fields. `id` defaults to the index.
 * @template Item
 * @typedef {{ [Field in keyof Item]?: ArrayLike<Item[Field]> }} Columns
 */

/**
 * For each field, another field's name or a function that reads it.
 * @template Item
 * @template Shape
 * @typedef {{ [Field in keyof Shape]?: (keyof NoInfer<Item> & string) | (string & {})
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
 * @property {number} [k] d3-zoom's name for the scale
 * @property {ArrayLike<number>} [matrix] in place of those three: `[a, b, c, d, tx, ty]`, as in
 *   canvas `setTransform`
 * @property {ArrayLike<number>} [projection] in place of all those: a column-major 4×4 matrix from
 *   world to clip space, as in WebGL and three.js
 * @property {number} [radiusScale] pixels for a unit of radius, if nodes grow at a rate of their own
 * @property {number} [zoomScale] the scale that `minZoom`, `maxZoom` and `maxLabels` see; by default
 *   the view's own, which is 1 under a `projection`
 */

/**
 * A view that may have fields of its own under the names that are left out here.
 * @typedef {Pick<View, 'width' | 'height' | 'x' | 'y' | 'scale' | 'matrix' | 'radiusScale'>} FlatView
 */

/** @typedef {{ x: number, y: number, width: number, height: number }} Rectangle */

/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {import('../generated/types.js').DeclutterOptions<Node, Edge>} DeclutterOptions
 */

/**
 * The outline of a node on screen, by its top-left corner.
 * @typedef {Rectangle & { round: boolean }} Marker
 */

/**
 * A placed label, in screen pixels. Draw its lines in the box as `align` says, `lineHeight` apart.
 * `LabelOf` narrows the fields that are `any` here, which lets either type stand for the other.
 * @typedef {object} Label
 * @property {any} id a string or a number
 * @property {'node' | 'edge'} kind
 * @property {number} index into the nodes or the edges
 * @property {string} text after wrapping and cutting, with `\n` between lines
 * @property {readonly string[]} lines
 * @property {string} font the CSS font that it was measured in
 * @property {number} fontSize
 * @property {number} lineHeight in pixels
 * @property {any} [direction] `'ltr'` or `'rtl'`, by the text's first strong character
 * @property {'center' | 'left' | 'right'} [align] of the lines in the box
 * @property {number} [inset] from a side of the box to lines that align with it
 * @property {number} x of the top-left corner, before turning
 * @property {number} y
 * @property {number} width
 * @property {number} height
 * @property {number} angle clockwise about the box's centre, in radians
 * @property {number} opacity
 * @property {Anchor} anchor
 * @property {number} priority
 * @property {boolean} forced selected or highlighted
 * @property {boolean} overlapping forced, and found no free place
 * @property {{ x1: number, y1: number, x2: number, y2: number } | null} leader a line from the
 *   node's rim to the box
 * @property {Marker | null} [marker] its node's outline, if it could be taken for another node's
 *   label
 * @property {any} [node] the object that was given, unless the nodes came as columns
 * @property {any} [edge] likewise
 */

/**
 * @template Item
 * @typedef {Item extends { id: infer Own extends Id } ? Own : Id} IdOf
 */

/**
 * Ids that may be compared both with any `Id` and with the items' own.
 * @template Item
 * @typedef {[IdOf<Item>] extends [string] | [number] ? any[] : Id[]} IdList
 */

/**
 * Fields that `Label` has as optional. TypeScript lets it stand for a union that requires them if
 * they tell the union's members apart, but only under `strictNullChecks`. Without that option they
 * stay optional, which then makes no difference to a reader.
 * @template Fields
 * @typedef {undefined extends {} ? Partial<Fields> : Fields} Present
 */

/**
 * A label with the types of the objects given. Test `kind`, `node` or `edge` to tell which it is.
 * @template Node
 * @template Edge
 * @typedef {Omit<Label, 'id' | 'direction' | 'node' | 'edge'>
 *   & Present<{ direction: 'ltr' } | { direction: 'rtl' }> & (
 *   | { kind: 'node', id: IdOf<Node> } & Present<{ node: Node, edge: undefined }>
 *   | { kind: 'edge', id: IdOf<Edge> } & Present<{ node: undefined, edge: Edge }>)} LabelOf
 */

/**
 * What blocks one anchor: a label, a node, or an obstacle, whose `id` is its index.
 * @typedef {{ kind: 'label' | 'edge-label' | 'node' | 'obstacle' | 'edge', id: Id, anchor: Anchor }} Blocker
 */

/**
 * @typedef {object} Explanation
 * @property {'shown' | 'no-position' | 'no-text' | 'out-of-zoom' | 'out-of-view' | 'capped'
 *   | 'blocked' | 'zooming' | 'waiting'} reason
 * @property {Label | null} label where it shows, or else its first choice, if it has one
 * @property {Id[]} blockedBy the nodes whose labels are in its way
 * @property {Blocker[]} blockers the first thing in the way at each anchor
 */

/**
 * @typedef {object} LiveOptions
 * @property {boolean} [live] lets the engine keep the array. It then reads the labelled nodes on
 *   each frame, and all the others only when it recomputes
 */

export {};
