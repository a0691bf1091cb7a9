export type Id = string | number;
export type Anchor = import("../generated/types.js").Anchor;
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
 * Points in world units, as `{ x, y }`, as pairs, or as x and y in turn.
 */
export type Path = ReadonlyArray<{
    x: number;
    y: number;
} | readonly number[]> | ArrayLike<number>;
export type GraphNode = NodeFields;
export type GraphEdge = EdgeFields;
/**
 * A column under one of these names may be the program's own, as it is read only if an accessor
 * names it.
 */
export type ColumnsWith<Fields, Later extends string> = Columns<Omit<Fields, Later>> & { [Field in Later]?: unknown; };
export type NodeColumns = ColumnsWith<NodeFields & NamedNodeFields, "maxWidth" | "angle" | "labelOffset">;
export type EdgeColumns = ColumnsWith<EdgeFields & NamedEdgeFields, "maxWidth" | "at">;
/**
 * Equally long arrays under the names of an item's fields. `id` defaults to the index.
 */
export type Columns<Item> = { [Field in keyof Item]?: ArrayLike<Item[Field]>; };
/**
 * For each field, another field's name or a function that reads it.
 */
export type Accessors<Item, Shape> = { [Field in keyof Shape]?: (keyof NoInfer<Item> & string) | (string & {}) | ((item: Item, index: number) => Shape[Field] | undefined); };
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
     * d3-zoom's name for the scale
     */
    k?: number | undefined;
    /**
     * in place of those three: `[a, b, c, d, tx, ty]`, as in
     * canvas `setTransform`
     */
    matrix?: ArrayLike<number> | undefined;
    /**
     * in place of all those: a column-major 4×4 matrix from
     * world to clip space, as in WebGL and three.js
     */
    projection?: ArrayLike<number> | undefined;
    /**
     * pixels for a unit of radius, if nodes grow at a rate of their own
     */
    radiusScale?: number | undefined;
    /**
     * the scale that `minZoom`, `maxZoom` and `maxLabels` see; by default
     * the view's own, which is 1 under a `projection`
     */
    zoomScale?: number | undefined;
};
/**
 * A view that may have fields of its own under the names that are left out here.
 */
export type FlatView = Pick<View, "width" | "height" | "x" | "y" | "scale" | "matrix" | "radiusScale">;
export type Rectangle = {
    x: number;
    y: number;
    width: number;
    height: number;
};
export type DeclutterOptions<Node = any, Edge = any> = import("../generated/types.js").DeclutterOptions<Node, Edge>;
/**
 * The outline of a node on screen, by its top-left corner.
 */
export type Marker = Rectangle & {
    round: boolean;
};
/**
 * A placed label, in screen pixels. Draw its lines in the box as `align` says, `lineHeight` apart.
 * `LabelOf` narrows the fields that are `any` here, which lets either type stand for the other.
 */
export type Label = {
    /**
     * a string or a number
     */
    id: any;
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
     * `'ltr'` or `'rtl'`, by the text's first strong character
     */
    direction?: any;
    /**
     * of the lines in the box
     */
    align?: "center" | "right" | "left" | undefined;
    /**
     * from a side of the box to lines that align with it
     */
    inset?: number | undefined;
    /**
     * of the top-left corner, before turning
     */
    x: number;
    y: number;
    width: number;
    height: number;
    /**
     * clockwise about the box's centre, in radians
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
    /**
     * its node's outline, if it could be taken for another node's
     * label
     */
    marker?: Marker | null | undefined;
    /**
     * the object that was given, unless the nodes came as columns
     */
    node?: any;
    /**
     * likewise
     */
    edge?: any;
};
export type IdOf<Item> = Item extends {
    id: infer Own extends Id;
} ? Own : Id;
/**
 * Ids that may be compared both with any `Id` and with the items' own.
 */
export type IdList<Item> = [IdOf<Item>] extends [string] | [number] ? any[] : Id[];
/**
 * Fields that `Label` has as optional. TypeScript lets it stand for a union that requires them if
 * they tell the union's members apart, but only under `strictNullChecks`. Without that option they
 * stay optional, which then makes no difference to a reader.
 */
export type Present<Fields> = undefined extends {} ? Partial<Fields> : Fields;
/**
 * A label with the types of the objects given. Test `kind`, `node` or `edge` to tell which it is.
 */
export type LabelOf<Node, Edge> = Omit<Label, "id" | "direction" | "node" | "edge"> & Present<{
    direction: "ltr";
} | {
    direction: "rtl";
}> & (({
    kind: "node";
    id: IdOf<Node>;
} & Present<{
    node: Node;
    edge: undefined;
}>) | ({
    kind: "edge";
    id: IdOf<Edge>;
} & Present<{
    node: undefined;
    edge: Edge;
}>));
/**
 * What blocks one anchor: a label, a node, or an obstacle, whose `id` is its index.
 */
export type Blocker = {
    kind: "label" | "edge-label" | "node" | "obstacle" | "edge";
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
export type LiveOptions = {
    /**
     * lets the engine keep the array. It then reads the labelled nodes on
     * each frame, and all the others only when it recomputes
     */
    live?: boolean | undefined;
};
import type { NodeFields } from '../generated/types.js';
import type { EdgeFields } from '../generated/types.js';
import type { NamedNodeFields } from '../generated/types.js';
import type { NamedEdgeFields } from '../generated/types.js';
