/**
 * @template {object} Node
 * @template {object} Edge
 */
export class Adapter<Node extends object, Edge extends object> {
    /**
     * @param {AdapterOptions<Node, Edge>} options
     * @param {() => void} redraw stands in for `options.redraw`
     */
    constructor(options: AdapterOptions<Node, Edge>, redraw: () => void);
    /**
     * The engine. A change made through it wakes the host.
     * @readonly
     * @type {Declutter<Node, Edge>}
     */
    readonly declutter: Declutter<Node, Edge>;
    /** @type {FrameLayout | undefined} the last frame's */
    layout: FrameLayout | undefined;
    /**
     * Changes the options given, the engine's among them. One given as undefined returns to its
     * default.
     * @param {AdapterOptions<Node, Edge>} options
     */
    setOptions(options: AdapterOptions<Node, Edge>): void;
    /** Takes the labels away, stops following the host and frees the engine. */
    destroy(): void;
    /**
     * Aborted by `destroy`.
     * @protected
     */
    protected get signal(): AbortSignal;
    /**
     * @protected
     * @returns {Readonly<AdapterOptions<Node, Edge>>}
     */
    protected get options(): Readonly<AdapterOptions<Node, Edge>>;
    /**
     * Makes sure that a frame follows. One that the host draws first takes its place.
     * @protected
     */
    protected wake(): void;
    /**
     * Lays out the frame that is being drawn, and asks for another until the labels settle.
     * @protected
     * @param {View} view
     * @param {number} [now]
     */
    protected advance(view: View, now?: number): FrameLayout<Node, Edge>;
    /**
     * @protected
     * @param {Label} label
     */
    protected colorsOf(label: Label, defaults?: import("./style.js").Colors): import("./style.js").Colors;
    /**
     * Called when text that was painted earlier may look different now.
     * @protected
     */
    protected fontsChanged(): void;
    #private;
}
export type Hooks = {
    /**
     * draws a frame of the host; called while the labels need one
     */
    redraw?: (() => void) | undefined;
    /**
     * called before the labels are
     * drawn, with the time that the engine took
     */
    onLayout?: ((layout: FrameLayout, ms: number) => void) | undefined;
};
export type AdapterOptions<Node = any, Edge = any> = DeclutterOptions<Node, Edge> & import("./style.js").LabelStyle & Hooks;
import { Declutter } from '../labels/declutter.js';
import type { FrameLayout } from '../labels/layout.js';
import type { View } from '../labels/types.js';
import type { Label } from '../labels/types.js';
import type { DeclutterOptions } from '../labels/types.js';
