/**
 * Loads the module. Await it once before anything else; later calls do nothing more.
 * @param {InitOptions} [options]
 * @returns {Promise<void>}
 */
export function init(options?: InitOptions): Promise<void>;
/** The heap for a new object, which keeps it, or for one call of a solver. */
export function currentHeap(): Heap;
export type InitOptions = {
    /**
     * the package's
     * `declutter.wasm` as a URL, bytes or a compiled module, in place of the embedded copy
     */
    wasm?: string | BufferSource | WebAssembly.Module | URL | undefined;
};
import { Heap } from './heap.js';
