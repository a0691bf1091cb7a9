/**
 * Draws a Sigma's labels in place of its own, until `destroy` or `sigma.kill`.
 *
 * It ignores `labelDensity`, `labelGridCellSize`, `labelRenderedSizeThreshold` and
 * `hideLabelsOnMove`. In version 3 it also ignores `defaultDrawNodeLabel`, `defaultDrawEdgeLabel`
 * and a program's `drawLabel`. In version 4 it ignores an edge's `labelFont`, `labelSize` and
 * `labelPosition`; `edgeLabelAnchors`; `labelBackgroundPadding` and the backdrop's padding, border,
 * corners and shadow; label events, `labelCursor` and `labelPickingPadding`; and `labelAngle`,
 * `labelRotationAlignment`, `labelDepth`, attachments, `zoomToLabelSizeRatioFunction` and
 * `labelPixelSnapping`.
 * @extends {Surface<Attributes, Attributes>}
 */
export class SigmaLabels extends Surface<Attributes, Attributes> {
    /**
     * @param {Sigma} sigma
     * @param {SigmaLabelsOptions} [options] accessors read graphology attributes
     */
    constructor(sigma: Sigma, options?: SigmaLabelsOptions);
    #private;
}
export type SigmaLabelsOptions = import("./adapter.js").AdapterOptions<Attributes, Attributes>;
import type { Attributes } from './sigma/reader.js';
import { Surface } from './surface.js';
import type { Sigma } from './sigma/reader.js';
