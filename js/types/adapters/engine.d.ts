/**
 * @template {object} Node
 * @template {object} Edge
 * @extends {Declutter<Node, Edge>}
 */
export class AdapterEngine<Node extends object, Edge extends object> extends Declutter<Node, Edge> {
    /**
     * @param {Reporter} reporter
     * @param {() => void} onChange called when the picture may differ
     */
    constructor(reporter: Reporter, onChange: () => void);
    /** @type {Readonly<DeclutterOptions>} the options that the program gave */
    given: Readonly<DeclutterOptions>;
    /** Counts the times that text was measured anew, after which it may look different too. */
    remeasures: number;
    /** Counts the times that a node or an edge was left without its label for a bad value. */
    skips: number;
    /** Called when the options make it necessary to read the host's graph again. */
    onStale: () => void;
    /** Whether the host's graph must be read again, as the options have changed since this was asked. */
    takeStale(): boolean;
    indexOf(kind: number, id: unknown): number;
    /** The ids of some nodes, spread evenly over all. */
    sampleIds(): Id[];
    /** @param {DeclutterOptions} defaults the host's; its obstacles add to the program's */
    setDefaults(defaults: DeclutterOptions): void;
    /** @param {DeclutterOptions} overrides */
    setOverrides(overrides: DeclutterOptions): void;
    /**
     * Replaces the labels that one party forces.
     * @param {Force} method
     * @param {'program' | 'host'} party
     * @param {Iterable<Id>} ids
     */
    force(method: Force, party: "program" | "host", ids: Iterable<Id>): void;
    #private;
}
export type Force = "setSelected" | "setHighlighted" | "setSelectedEdges" | "setHighlightedEdges";
import { Declutter } from '../labels/declutter.js';
import type { DeclutterOptions } from '../labels/types.js';
import type { Id } from '../labels/types.js';
import type { Reporter } from './report.js';
