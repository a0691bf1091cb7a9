/** @import { Label, View } from '../labels/types.js' */
/** @import { AdapterOptions } from './adapter.js' */
/** @typedef {Partial<import('./style.js').Colors> & { opacity?: number }} Look */
/**
 * @template {object} Node
 * @template {object} Edge
 * @extends {Adapter<Node, Edge>}
 */
export class Overlay<Node extends object, Edge extends object> extends Adapter<Node, Edge> {
    /**
     * @param {HTMLElement} parent whose children are the host's canvases
     * @param {AdapterOptions<Node, Edge>} options
     * @param {() => void} redraw
     */
    constructor(parent: HTMLElement, options: AdapterOptions<Node, Edge>, redraw: () => void);
    /**
     * Holds the labels, and lets pointer events through.
     * @readonly
     */
    readonly canvas: HTMLCanvasElement;
    /** @protected */
    protected mirror: Mirror;
    /**
     * Uses the host's font unless the options give one.
     * @protected
     * @param {'font' | 'edgeFont'} name
     * @param {string | undefined} font
     */
    protected inheritFont(name: "font" | "edgeFont", font: string | undefined): void;
    /**
     * @protected
     * @param {View} view
     * @param {(label: Label) => Look} lookOf how the host would have drawn a label
     */
    protected paint(view: View, lookOf: (label: Label) => Look): void;
    #private;
}
export type Look = Partial<import("./style.js").Colors> & {
    opacity?: number;
};
import { Adapter } from './adapter.js';
import { Mirror } from './mirror.js';
import type { View } from '../labels/types.js';
import type { Label } from '../labels/types.js';
import type { AdapterOptions } from './adapter.js';
