/**
 * Draws a Sigma's labels in place of its own, until `destroy` or `sigma.kill`.
 * @extends {Overlay<Attributes, Attributes>}
 */
export class SigmaLabels extends Overlay<Record<string, any>, Record<string, any>> {
    /**
     * @param {Sigma} sigma
     * @param {SigmaLabelsOptions} [options] accessors read graphology attributes
     */
    constructor(sigma: host.Sigma, options?: SigmaLabelsOptions);
    #private;
}
export type SigmaLabelsOptions = import("./adapter.js").AdapterOptions<host.Attributes, host.Attributes>;
import { Overlay } from './overlay.js';
import * as host from './sigma/host.js';
