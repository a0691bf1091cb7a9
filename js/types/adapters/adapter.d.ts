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
    /** @protected */
    protected reporter: Reporter;
    /**
     * @protected
     * @type {AdapterEngine<Node, Edge>}
     */
    protected engine: AdapterEngine<Node, Edge>;
    /**
     * The engine. A change made through it wakes the host.
     * @readonly
     * @type {Declutter<Node, Edge>}
     */
    readonly declutter: Declutter<Node, Edge>;
    /** @type {FrameLayout<Node, Edge> | undefined} the last frame's */
    layout: FrameLayout<Node, Edge> | undefined;
    /**
     * Changes the options given, the engine's among them. One given as undefined returns to its
     * default. After `destroy` it does nothing.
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
     * The options that are not the engine's. Each `setOptions` makes a new object.
     * @protected
     * @returns {Readonly<LabelStyle & Hooks>}
     */
    protected get options(): Readonly<LabelStyle & Hooks>;
    /**
     * Called after any change made through the engine.
     * @protected
     */
    protected changed(): void;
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
     * @returns {Iterable<Label>} none, if the engine fails
     */
    protected advance(view: View, now?: number): Iterable<Label>;
    /**
     * The colour that the page shows through an element. A change of theme that alters it wakes the host.
     * Call it after `advance`: while more frames are sure to follow, it reads the page's CSS only now
     * and then.
     * @protected
     * @param {unknown} element
     */
    protected pageBehind(element: unknown): string;
    /**
     * @protected
     * @param {string} page the colour behind the labels
     * @returns {(label: Label, look?: Look) => Colors}
     */
    protected palette(page: string): (label: Label, look?: Look) => Colors;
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
    /**
     * holds the canvas of an adapter that has its own, such as a
     * Leaflet pane; by default the canvas is the next sibling of the host's element
     */
    parent?: Element | null | undefined;
};
export type AdapterOptions<Node = any, Edge = any> = DeclutterOptions<Node, Edge> & LabelStyle & Hooks;
import { Reporter } from './report.js';
import { AdapterEngine } from './engine.js';
import type { Declutter } from '../labels/declutter.js';
import type { FrameLayout } from '../labels/layout.js';
import type { LabelStyle } from './style.js';
import type { View } from '../labels/types.js';
import type { Label } from '../labels/types.js';
import type { Look } from './style.js';
import type { Colors } from './style.js';
import type { DeclutterOptions } from '../labels/types.js';
