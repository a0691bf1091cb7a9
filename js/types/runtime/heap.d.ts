/**
 * Throws unless a C call succeeded.
 * @param {number} status
 */
export function succeed(status: number): void;
/**
 * Throws if C returned no memory.
 * @param {number} pointer
 */
export function allocated(pointer: number): number;
export class Heap {
    u8: Uint8Array<ArrayBuffer>;
    u16: Uint16Array<ArrayBuffer>;
    u32: Uint32Array<ArrayBuffer>;
    f64: Float64Array<ArrayBuffer>;
    /** @type {(...args: number[]) => number} answers C about a text; whoever calls C sets it */
    host: (...args: number[]) => number;
    /** @type {import('../labels/live.js').Live['read']} likewise */
    readPositions: import("../labels/live.js").Live["read"];
    /** @type {any} answers wasm/text_host.c; whoever calls it sets this */
    textHost: any;
    /** @type {Functions} */
    c: Functions;
    /** @type {WebAssembly.Imports} */
    imports: WebAssembly.Imports;
    /** @param {WebAssembly.Instance} instance made with `imports` */
    attach({ exports }: WebAssembly.Instance): this;
    /**
     * Ties a C handle's life to a JavaScript object's.
     * @param {object} owner
     * @param {number} pointer
     * @param {(pointer: number) => unknown} destroy a function of `c`
     * @returns {() => void} destroys it now; call it at most once
     */
    own(owner: object, pointer: number, destroy: (pointer: number) => unknown): () => void;
    /**
     * Runs `work` with an allocator whose blocks are zeroed, and freed when it ends.
     * @template T
     * @param {(take: (bytes: number) => number) => T} work
     */
    scoped<T>(work: (take: (bytes: number) => number) => T): T;
    /**
     * @param {number} pointer to a struct
     * @param {number[]} field
     */
    get(pointer: number, field: number[]): number;
    /**
     * @param {number} pointer to a struct
     * @param {number[]} field
     * @param {number} value
     */
    set(pointer: number, field: number[], value: number): void;
    /**
     * Copies a whole struct out.
     * @template {Struct} S
     * @param {S} struct
     * @param {number} pointer
     */
    read<S extends Struct>(struct: S, pointer: number): Fields<S>;
    /**
     * Sets the fields given, skipping any that is undefined.
     * @template {Struct} S
     * @param {S} struct
     * @param {number} pointer
     * @param {{ [K in keyof Fields<S>]?: number | boolean }} values
     * @returns {number} `pointer`
     */
    write<S extends Struct>(struct: S, pointer: number, values: { [K in keyof Fields<S>]?: number | boolean; }): number;
    #private;
}
export type Functions = Record<import("../generated/abi.js").FunctionName, (...args: number[]) => number>;
/**
 * a layout from abi.js; each field is [offset, bytes]
 */
export type Struct = {
    $size: number;
};
export type Fields<S extends Struct> = Record<Exclude<keyof S, "$size">, number>;
