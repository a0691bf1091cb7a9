/**
 * Draws a Sigma's labels in place of its own, until `destroy` or `sigma.kill`.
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
