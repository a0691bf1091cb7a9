// Loads a wasm module and hands out heaps. There are two modules: declutter.wasm holds everything,
// and labels.wasm leaves out the solvers. Each entry's `init` passes in its own embedded copy, so
// code that imports this file, as the adapters do, adds neither to a bundle.

import { stamp } from '../generated/build.js';
import * as check from './check.js';
import { decode } from './decode.js';
import { Heap } from './heap.js';

/**
 * @typedef {object} InitOptions
 * @property {string | URL | BufferSource | WebAssembly.Module} [wasm] the package's
 *   `declutter.wasm`, or for `/labels` its `labels.wasm`, as a URL, bytes or a compiled module, in
 *   place of the embedded copy
 */

/**
 * What an entry's `init` loads.
 * @typedef {object} Build
 * @property {string} file the module's name in the package
 * @property {string} text its embedded copy
 * @property {boolean} solvers whether the entry offers the solvers
 */

// Wasm memory never shrinks. Past this size new objects go to a fresh heap, so the garbage
// collector can free the old one whole once the objects in it are gone.
const RETIRE_BYTES = 64 << 20;

/** @type {{ module: WebAssembly.Module, heap: Heap, solvers: boolean } | undefined} */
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

/**
 * @param {BufferSource} bytes
 * @param {string} file
 */
async function compile(bytes, file) {
  try {
    return await WebAssembly.compile(bytes);
  } catch (cause) {
    throw new Error(
      `declutter-wasm cannot compile its WebAssembly (${cause}). It needs SIMD support and an ` +
        `intact ${file}. A content security policy must allow 'wasm-unsafe-eval' in ` +
        'script-src; a host that forbids compiling bytes needs init({ wasm: module }).',
      { cause },
    );
  }
}

/**
 * @param {Build} build
 * @param {any} wasm the option
 */
async function load(build, wasm) {
  /** @type {WebAssembly.Module} */
  const module =
    classOf(wasm) === 'WebAssembly.Module'
      ? wasm
      : await compile(wasm === undefined ? decode(build.text) : await bytesOf(wasm), build.file);
  // Another version's module could start, and then misread every struct.
  if (WebAssembly.Module.customSections(module, stamp).length === 0) {
    throw new Error(`options.wasm is another module; expected this version's ${build.file}`);
  }
  const heap = new Heap();
  heap.attach(await WebAssembly.instantiate(module, heap.imports));
  const solvers = 'dcl_resolve' in heap.c;
  if (build.solvers && !solvers) {
    throw new Error(
      `options.wasm is labels.wasm; expected ${build.file}, or the init of 'declutter-wasm/labels'`,
    );
  }
  loaded = { module, heap, solvers };
}

/**
 * Makes sure that a module is loaded that serves an entry. declutter.wasm serves both, and takes
 * over from labels.wasm; objects made before then keep the heap that they have.
 * @param {Build} build
 * @param {InitOptions} options
 */
export async function initWith(build, options) {
  if (classOf(options)) throw check.invalid('options', options, '{ wasm }');
  const { wasm } = check.options('options', options, ['wasm']);
  const served = () => loaded && (loaded.solvers || !build.solvers);
  // One load runs at a time. If another call's fails, the error is that call's to report.
  while (loading && !served()) await loading.catch(() => {});
  if (served()) return;
  loading = load(build, wasm).finally(() => {
    loading = undefined;
  });
  await loading;
}

/** The heap for a new object, which keeps it, or for one call. */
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

/** The same for a solver, which labels.wasm lacks. */
export function solverHeap() {
  if (loaded && !loaded.solvers) {
    throw new Error(
      "only the label engine is loaded; call `await init()` from 'declutter-wasm' for this",
    );
  }
  return currentHeap();
}
