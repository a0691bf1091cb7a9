/** A canvas that is filled in rows, from the top. */
export class Page {
    /** @param {Context['canvas']} canvas */
    constructor(canvas: Context["canvas"]);
    /** @type {Stamp[]} */
    stamps: Stamp[];
    isDropped: boolean;
    canvas: HTMLCanvasElement | OffscreenCanvas;
    context: Context;
    /**
     * @param {number} width
     * @param {number} height
     */
    reserve(width: number, height: number): {
        x: number;
        y: number;
    } | undefined;
    #private;
}
export class Stamps {
    /** @param {(width: number, height: number) => Context['canvas']} [createCanvas] */
    constructor(createCanvas?: (width: number, height: number) => Context["canvas"]);
    /** Device pixels to a CSS pixel. */
    ratio: number;
    /**
     * Drops the oldest pages if there are too many. A stamp is valid until the next call.
     * @param {number} ratio
     * @param {number} fontVersion a new one has all text painted anew
     */
    startFrame(ratio: number, fontVersion: number): void;
    /**
     * A label's stamp, which is painted if there is none.
     * @param {Styled} styled
     */
    of(styled: Styled): Stamp;
    /**
     * The same for a caller that can also paint the label itself, and should if there is no stamp. A
     * stamp would not pay for a label that is very large, or whose size or colour changes on each
     * frame, so it is painted only for one that two frames in a row ask for.
     * @param {Styled} styled
     */
    ifWorthwhile(styled: Styled): Stamp | undefined;
    /**
     * The stamp of a label's ring, unless it has none or that is too large. It belongs at the pixel of
     * the marker's centre. A copy between two pixels is blurred, so any half pixel is painted into it.
     * @param {Styled} styled
     */
    ofMarker({ label: { marker }, colors }: Styled): Stamp | undefined;
    clear(): void;
    #private;
}
/**
 * A rectangle of a page, which holds a label's pixels.
 */
export type Place = {
    page: Page;
    x: number;
    y: number;
    width: number;
    height: number;
    /**
     * where it starts, from the corner of the label's box
     */
    left: number;
    top: number;
};
/**
 * with the label that it shows, unless it is a ring
 */
export type Stamp = Place & {
    key: string;
    shows?: Styled;
};
import type { Context } from './paint.js';
import type { Styled } from './paint.js';
