export class SigmaReader {
    /**
     * @param {Sigma & Attributes} sigma
     * @param {{ given: DeclutterOptions, setDefaults(defaults: DeclutterOptions): void }} engine
     */
    constructor(sigma: Sigma & Attributes, engine: {
        given: DeclutterOptions;
        setDefaults(defaults: DeclutterOptions): void;
    });
    /** @type {string | undefined} */
    hovered: string | undefined;
    showsNodeLabels: boolean;
    /** @type {string[]} what version 3 has written on its layer of hovers */
    hoverTexts: string[];
    hasStockHover: boolean;
    /** @type {Reader<any>} */
    nodes: Reader<any>;
    /** @type {Reader<any>} */
    edges: Reader<any>;
    isVersion4: boolean;
    /** Whether any edge's label may be left to sigma. */
    leavesEdges: any;
    /**
     * Takes the frame's size, and the fonts that version 3 has in its settings.
     * @returns {boolean} whether all positions change with it
     */
    reframe(): boolean;
    /**
     * With positions in the frame's pixels, the engine's scale is 1 / the camera's ratio.
     * @returns {View}
     */
    view(): View;
    /** The loops with labels that were read since this was last asked. */
    takeLoops(): string[];
    /**
     * @param {string} key of a node
     * @param {Fields} fields as they were last read
     */
    hasMoved(key: string, fields: Fields): boolean;
    /** @param {string} key whose label sigma draws itself, along a path that only it knows */
    leavesEdge(key: string): boolean;
    /**
     * @param {Label} label
     * @returns {Look}
     */
    lookOf({ kind, id, anchor, width }: Label): Look;
    #private;
}
export type Attributes = Record<string, any>;
export type Kind = Label["kind"];
/**
 * What the adapter uses of a Sigma, which versions 3 and 4 both have.
 */
export type Sigma = {
    on(event: any, listener: any): unknown;
    off(event: any, listener: any): unknown;
    getGraph(): any;
    getCamera(): {
        x: number;
        y: number;
        ratio: number;
        angle: number;
    };
    getContainer(): HTMLElement;
    getDimensions(): {
        width: number;
        height: number;
    };
    getNodeDisplayData(key: string): Attributes | undefined;
    getEdgeDisplayData(key: string): Attributes | undefined;
    getSetting(name: any): any;
    setSetting(name: any, value: any): unknown;
    framedGraphToViewport(point: {
        x: number;
        y: number;
    }, override?: any): {
        x: number;
        y: number;
    };
    scaleSize(size?: number): number;
    scheduleRender(): unknown;
};
import type { Reader } from '../mirror.js';
import type { View } from '../../labels/types.js';
import type { Fields } from '../mirror.js';
import type { Label } from '../../labels/types.js';
import type { Look } from '../style.js';
import type { DeclutterOptions } from '../../labels/types.js';
