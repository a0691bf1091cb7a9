/**
 * Draws a graph's labels in place of Cytoscape's own, until `destroy` or `cy.destroy`. The labels
 * of compound parents and of loops stay Cytoscape's.
 * @extends {Overlay<NodeSingular, EdgeSingular>}
 */
export class CytoscapeLabels extends Overlay<NodeSingular, EdgeSingular> {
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
import { Overlay } from './overlay.js';
import type { Core } from 'cytoscape';
