/**
 * Makes sure that a module is loaded that serves an entry. declutter.wasm serves both, and takes
 * over from labels.wasm; objects made before then keep the heap that they have.
 * @param {Build} build
 * @param {InitOptions} options
 */
export function initWith(build: Build, options: InitOptions): Promise<void>;
/** The heap for a new object, which keeps it, or for one call. */
export function currentHeap(): Heap;
/** The same for a solver, which labels.wasm lacks. */
export function solverHeap(): Heap;
export type InitOptions = {
    /**
     * the package's
     * `declutter.wasm`, or for `/labels` its `labels.wasm`, as a URL, bytes or a compiled module, in
     * place of the embedded copy
     */
    wasm?: string | URL | BufferSource | WebAssembly.Module | undefined;
};
/**
 * What an entry's `init` loads.
 */
export type Build = {
    /**
     * the module's name in the package
     */
    file: string;
    /**
     * its embedded copy
     */
    text: string;
    /**
     * whether the entry offers the solvers
     */
    solvers: boolean;
};
import { Heap } from './heap.js';
