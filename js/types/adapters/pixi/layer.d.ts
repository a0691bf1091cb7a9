/** @import { Label } from '../../labels/types.js' */
/** @import { Colors } from '../style.js' */
export class Layer {
    container: Container<import("pixi.js").ContainerChild>;
    /** Set this to have all text painted anew. */
    stale: boolean;
    /**
     * @param {Iterable<Label>} labels
     * @param {(label: Label) => Colors} colorsOf
     * @param {number} ratio device pixels to a CSS pixel
     */
    draw(labels: Iterable<Label>, colorsOf: (label: Label) => Colors, ratio: number): void;
    destroy(): void;
    #private;
}
import { Container } from 'pixi.js';
import type { Label } from '../../labels/types.js';
import type { Colors } from '../style.js';
