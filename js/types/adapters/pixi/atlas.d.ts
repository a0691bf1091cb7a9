export class Atlas {
    /** @param {number} ratio device pixels to a CSS pixel */
    constructor(ratio: number);
    ratio: number;
    /**
     * Whether so many stamps are out of use that a new atlas should take over.
     * @param {number} used
     */
    isWasteful(used: number): boolean;
    /**
     * The room around a label's box, in device pixels, for a halo and for glyphs that reach outside.
     * @param {Label} label
     */
    bleed(label: Label): number;
    /**
     * @param {Label} label
     * @param {Colors} colors
     */
    textureOf(label: Label, colors: Colors): Texture<import("pixi.js").TextureSource<any>>;
    /** Sends what was painted to the GPU. */
    upload(): void;
    destroy(): void;
    #private;
}
export type Stamp = {
    label: Label;
    colors: Colors;
    texture: Texture;
};
import type { Label } from '../../labels/types.js';
import type { Colors } from '../style.js';
import { Texture } from 'pixi.js';
