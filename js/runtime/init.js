// Loads the wasm module and hands out heaps.

import { stamp } from '../generated/module.js';
import * as check from './check.js';
import { Heap } from './heap.js';
import { unpack } from './unpack.js';

/**
 * @typedef {object} InitOptions
 * @property {string | URL | BufferSource | WebAssembly.Module} [wasm] the package's
 *   `declutter.wasm` as a URL, bytes or a compiled module, in place of the embedded copy
 */

// Wasm memory never shrinks. Past this size new objects go to a fresh heap, so the garbage
// collector can free the old one whole once the objects in it are gone.
const RETIRE_BYTES = 64 << 20;

/** @type {{ module: WebAssembly.Module, heap: Heap } | undefined} */
let loaded;
/** @type {Promise<void> | undefined} */
let loading;

/**
 * A built-in object's class. Unlike `instanceof`, this knows objects from a frame or a sandbox.
 * @param {any} value
 */
const classOf = (value) => value?.[Symbol.toStringTag];

/**
 * @param {any} wasm the option
 * @returns {Promise<BufferSource>}
 */
async function bytesOf(wasm) {
  if (wasm === undefined) return unpack(compile);
  if (typeof wasm === 'string' || classOf(wasm) === 'URL') {
    const response = await fetch(wasm).catch((cause) => {
      throw new Error(`options.wasm: cannot fetch ${wasm}; for a file, pass its bytes`, { cause });
    });
    if (!response.ok) throw new Error(`options.wasm: ${wasm} answered ${response.status}`);
    return response.arrayBuffer();
  }
  if (!ArrayBuffer.isView(wasm) && classOf(wasm) !== 'ArrayBuffer') {
    throw check.invalid('options.wasm', wasm, 'a URL, bytes or a WebAssembly.Module');
  }
  return wasm;
}

/** @param {BufferSource} bytes */
async function compile(bytes) {
  try {
    return await WebAssembly.compile(bytes);
  } catch (cause) {
    throw new Error(
      `declutter-wasm cannot compile its WebAssembly (${cause}). It needs SIMD support and an ` +
        "intact declutter.wasm. A content security policy must allow 'wasm-unsafe-eval' in " +
        'script-src; a host that forbids compiling bytes needs init({ wasm: module }).',
      { cause },
    );
  }
}

/** @param {any} wasm the option */
async function load(wasm) {
  /** @type {WebAssembly.Module} */
  const module = classOf(wasm) === 'WebAssembly.Module' ? wasm : await compile(await bytesOf(wasm));
  // Another version's module could start, and then misread every struct.
  if (WebAssembly.Module.customSections(module, stamp).length === 0) {
    throw new Error("options.wasm is another module; expected this version's declutter.wasm");
  }
  const heap = new Heap();
  loaded = { module, heap: heap.attach(await WebAssembly.instantiate(module, heap.imports)) };
}

/**
 * Loads the module. Await it once before anything else; later calls do nothing more.
 * @param {InitOptions} [options]
 * @returns {Promise<void>}
 */
export async function init(options = {}) {
  if (classOf(options)) throw check.invalid('options', options, '{ wasm }');
  const { wasm } = check.options('options', options, ['wasm']);
  loading ??= load(wasm).catch((error) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

/** The heap for a new object, which keeps it, or for one call of a solver. */
export function currentHeap() {
  if (!loaded) throw new Error('declutter-wasm is not ready; call `await init()` first');
  if (loaded.heap.u8.length > RETIRE_BYTES) {
    try {
      const heap = new Heap();
      loaded.heap = heap.attach(new WebAssembly.Instance(loaded.module, heap.imports));
    } catch {
      // The host allows no further instance, so the large heap stays in use.
    }
  }
  return loaded.heap;
}
