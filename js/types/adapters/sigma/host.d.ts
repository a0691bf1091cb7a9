/**
 * Turns sigma's own labels off.
 * @param {Sigma} sigma
 * @returns {() => void} turns them back on
 */
export function silence(sigma: Sigma): () => void;
/**
 * Sigma frames the graph in a unit square, with y upwards. This is that square's side in pixels
 * while the camera's ratio is 1. With positions in those pixels, the engine's scale is 1 / ratio.
 * @param {Sigma} sigma
 */
export function frameSize(sigma: Sigma): number;
/**
 * @param {Sigma} sigma
 * @param {number} size from `frameSize`
 * @returns {View & { matrix: number[] }}
 */
export function viewOf(sigma: Sigma, size: number): View & {
    matrix: number[];
};
/**
 * The nodes as sigma drew them, after its reducers and styles. Their positions are framed only
 * once it has rendered.
 * @param {Sigma} sigma
 * @param {number} size from `frameSize`
 */
export function readNodes(sigma: Sigma, size: number): {
    columns: {
        id: string[];
        x: Float64Array<ArrayBuffer>;
        y: Float64Array<ArrayBuffer>;
        radius: Float64Array<ArrayBuffer>;
        degree: Float64Array<ArrayBuffer>;
        label: any[];
    };
    fontSize: any[];
    forced: string[];
};
/** @param {Sigma} sigma */
export function readEdges(sigma: Sigma): {
    id: string[];
    source: any[];
    target: any[];
    label: string[];
};
/**
 * Version 3 has fonts in its settings. Version 4 has one for each node, and the first serves all.
 * @param {Sigma} sigma
 * @param {string | undefined} firstNode
 */
export function fontsOf(sigma: Sigma, firstNode: string | undefined): string[];
/**
 * @param {Sigma} sigma
 * @param {Label} label
 * @returns {Look}
 */
export function lookOf(sigma: Sigma, { kind, id }: Label): Look;
export type Attributes = Record<string, any>;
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
import type { View } from '../../labels/types.js';
import type { Label } from '../../labels/types.js';
import type { Look } from '../overlay.js';
