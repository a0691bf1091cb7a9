/**
 * Draws a graph's labels in place of Cytoscape's own, until `destroy` or `cy.destroy`. It lasts
 * through `unmount` and `mount`.
 *
 * It follows the renderer rather than events, which a program may remove, and reads elements only
 * after a render: reading a style any earlier would make Cytoscape compute it from half-made data.
 * @extends {Surface<NodeSingular, EdgeSingular>}
 */
export class CytoscapeLabels extends Surface<NodeSingular, EdgeSingular> {
    /**
     * @param {Core} cy
     * @param {CytoscapeLabelsOptions} [options] an accessor is a data field's name, or a function of
     *   the element
     */
    constructor(cy: Core, options?: CytoscapeLabelsOptions);
    #private;
}
export type CytoscapeLabelsOptions = import("./adapter.js").AdapterOptions<NodeSingular, EdgeSingular>;
import type { NodeSingular } from 'cytoscape';
import type { EdgeSingular } from 'cytoscape';
import { Surface } from './surface.js';
import type { Core } from 'cytoscape';
