/** @import { Label, View } from '../labels/types.js' */
/** @import { AdapterOptions } from './adapter.js' */
/** @import { Look } from './style.js' */
/**
 * What the host drew last.
 * @typedef {object} HostFrame
 * @property {HTMLElement} element to cover
 * @property {View} view
 * @property {string} [page] the colour behind the labels, if CSS does not tell
 * @property {(label: Label) => Look} [lookOf] how the host would have drawn a label
 */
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
    #private;
}
/**
 * What the host drew last.
 */
export type HostFrame = {
    /**
     * to cover
     */
    element: HTMLElement;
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
import type { View } from '../labels/types.js';
import type { Label } from '../labels/types.js';
import type { Look } from './style.js';
