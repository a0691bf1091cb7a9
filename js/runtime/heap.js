// One instance of the wasm module: its functions, its memory, and the handles that live in it.

import { DCL_ERROR_LIMIT, DCL_ERROR_MEMORY } from '../generated/abi.js';

/** @typedef {Record<import('../generated/abi.js').FunctionName, (...args: number[]) => number>} Functions */

/** @typedef {{ $size: number }} Struct a layout from abi.js; each field is [offset, bytes] */

/**
 * @template {Struct} S
 * @typedef {Record<Exclude<keyof S, '$size'>, number>} Fields
 */

const outOfMemory = () =>
  new RangeError('declutter-wasm is out of memory; pass less data, or dispose() unused objects');

/**
 * Throws unless a C call succeeded.
 * @param {number} status
 */
export function succeed(status) {
  if (status === DCL_ERROR_MEMORY) throw outOfMemory();
  if (status === DCL_ERROR_LIMIT) throw new RangeError('the input is past a size limit');
  if (status) throw new RangeError('a value in the input is outside its range');
}

/**
 * Throws if C returned no memory.
 * @param {number} pointer
 */
export function allocated(pointer) {
  if (!pointer) throw outOfMemory();
  return pointer;
}

export class Heap {
  // Views on all of the memory, replaced when it grows: read them anew after each call into C.
  u8 = new Uint8Array();
  u16 = new Uint16Array();
  u32 = new Uint32Array();
  f64 = new Float64Array();

  /** @type {(...args: number[]) => number} answers C about a text; whoever calls C sets it */
  host = () => 0;

  /** @type {import('../labels/live.js').Live['read']} likewise */
  readPositions = () => {};

  /** @type {any} answers wasm/text_host.c; whoever calls it sets this */
  textHost = {};

  /** @type {Functions} */
  c = /** @type {Functions} */ ({});

  /** @type {WebAssembly.Memory | undefined} */
  #memory;

  /** @type {FinalizationRegistry<[(pointer: number) => unknown, number]>} */
  #finalizer = new FinalizationRegistry(([destroy, pointer]) => destroy(pointer));

  /** @type {WebAssembly.Imports} */
  imports = {
    env: {
      emscripten_notify_memory_growth: () => this.#refresh(),
      dcl_host_clock: () => performance.now(),
      dcl_host_read: (/** @type {Parameters<Heap['readPositions']>} */ ...args) =>
        this.readPositions(...args),
      dcl_host: (/** @type {number[]} */ ...args) => this.host(...args),
    },
    text: Object.fromEntries(
      ['findStarts', 'measure', 'takeLine'].map((name) => [
        name,
        (/** @type {number[]} */ ...args) => this.textHost[name](...args),
      ]),
    ),
  };

  /** @param {WebAssembly.Instance} instance made with `imports` */
  attach({ exports }) {
    this.#memory = /** @type {WebAssembly.Memory} */ (exports.memory);
    this.c = /** @type {Functions} */ (/** @type {unknown} */ (exports));
    /** @type {() => void} */ (exports._initialize)();
    this.#refresh();
    return this;
  }

  #refresh() {
    const { buffer } = /** @type {WebAssembly.Memory} */ (this.#memory);
    this.u8 = new Uint8Array(buffer);
    this.u16 = new Uint16Array(buffer);
    this.u32 = new Uint32Array(buffer);
    this.f64 = new Float64Array(buffer);
  }

  /**
   * Ties a C handle's life to a JavaScript object's.
   * @param {object} owner
   * @param {number} pointer
   * @param {(pointer: number) => unknown} destroy a function of `c`
   * @returns {() => void} destroys it now; call it at most once
   */
  own(owner, pointer, destroy) {
    const token = {};
    this.#finalizer.register(owner, [destroy, allocated(pointer)], token);
    return () => {
      this.#finalizer.unregister(token);
      destroy(pointer);
    };
  }

  /**
   * Runs `work` with an allocator whose blocks are zeroed, and freed when it ends.
   * @template T
   * @param {(take: (bytes: number) => number) => T} work
   */
  scoped(work) {
    /** @type {number[]} */
    const blocks = [];
    try {
      return work((bytes) => {
        const pointer = allocated(this.c.malloc(bytes || 1));
        blocks.push(pointer);
        this.u8.fill(0, pointer, pointer + bytes);
        return pointer;
      });
    } finally {
      for (const pointer of blocks) this.c.free(pointer);
    }
  }

  /**
   * @param {number} pointer to a struct
   * @param {number[]} field
   */
  get(pointer, field) {
    const at = pointer + field[0];
    return field[1] === 8 ? this.f64[at >> 3] : field[1] === 4 ? this.u32[at >> 2] : this.u8[at];
  }

  /**
   * @param {number} pointer to a struct
   * @param {number[]} field
   * @param {number} value
   */
  set(pointer, field, value) {
    const at = pointer + field[0];
    if (field[1] === 8) this.f64[at >> 3] = value;
    else if (field[1] === 4) this.u32[at >> 2] = value;
    else this.u8[at] = value;
  }

  /**
   * Copies a whole struct out.
   * @template {Struct} S
   * @param {S} struct
   * @param {number} pointer
   */
  read(struct, pointer) {
    /** @type {Record<string, number>} */
    const values = {};
    for (const name in struct) {
      if (name !== '$size')
        values[name] = this.get(pointer, /** @type {number[]} */ (struct[name]));
    }
    return /** @type {Fields<S>} */ (values);
  }

  /**
   * Sets the fields given, skipping any that is undefined.
   * @template {Struct} S
   * @param {S} struct
   * @param {number} pointer
   * @param {{ [K in keyof Fields<S>]?: number | boolean }} values
   * @returns {number} `pointer`
   */
  write(struct, pointer, values) {
    for (const [name, value] of Object.entries(values)) {
      const field = /** @type {number[]} */ (struct[/** @type {keyof S} */ (name)]);
      if (value !== undefined) this.set(pointer, field, Number(value));
    }
    return pointer;
  }
}
