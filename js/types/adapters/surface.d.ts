export namespace WHOLE {
    let x: number;
    let y: number;
    let width: number;
    let height: number;
}
/**
 * @template {object} Node
 * @template {object} Edge
 * @extends {Adapter<Node, Edge>}
 */
export class Surface<Node extends object, Edge extends object> extends Adapter<Node, Edge> {
    /** @param {AdapterOptions<Node, Edge>} options */
    constructor(options: AdapterOptions<Node, Edge>);
    /**
     * Holds the labels, and lets pointer events through.
     * @readonly
     */
    readonly canvas: HTMLCanvasElement;
    /**
     * Paints the labels of a frame that the host has drawn.
     * @protected
     * @param {() => HostFrame | undefined} read looks at the host; undefined takes the labels away
     */
    protected follow(read: () => HostFrame | undefined): void;
    /**
     * Paints the labels of the host's last frame again.
     * @protected
     */
    protected redraw(): void;
    /**
     * Called before each layout, to read a host that tells of no changes.
     * @protected
     * @returns {boolean} whether there is more to read on another frame
     */
    protected refresh(): boolean;
    #private;
}
/**
 * What the host drew last.
 */
export type HostFrame = {
    /**
     * to cover
     */
    element: Element;
    /**
     * of it that the view fills, in fractions, if CSS may stretch the view
     */
    share?: Rectangle | undefined;
    view: View;
    /**
     * the colour behind the labels, if CSS does not tell
     */
    page?: string | undefined;
    /**
     * how the host would have drawn a label
     */
    lookOf?: ((label: Label) => Look) | undefined;
};
import { Adapter } from './adapter.js';
import type { AdapterOptions } from './adapter.js';
import type { Rectangle } from '../labels/types.js';
import type { View } from '../labels/types.js';
import type { Label } from '../labels/types.js';
import type { Look } from './style.js';
