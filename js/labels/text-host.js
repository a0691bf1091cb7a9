// Calls into src/text, which wraps and estimates, and answers its questions about a text.

import { DCL_ERROR_MEMORY, DCL_GRAPHEMES } from '../generated/abi.js';
import { allocated, succeed } from '../runtime/heap.js';
import { currentHeap } from '../runtime/init.js';

/** @import { Functions } from '../runtime/heap.js' */

/** @type {Intl.Segmenter[]} by dcl_segment */
const segmenters = [];

/** One call on a copy of a text. Its methods are the imports of wasm/text_host.c. */
export class TextCall {
  #heap = currentHeap();
  /** @type {unknown[]} held until C has returned, since throwing through it would leak memory */
  #errors = [];
  /** @type {string[]} */
  lines = [];

  /**
   * @param {string} text
   * @param {(c: Functions, units: number) => number} call returns a width
   * @param {(line: string) => number} [widthOf] without it, lines have no width
   */
  constructor(text, call, widthOf) {
    const heap = this.#heap;
    const outer = heap.textHost;
    const units = allocated(heap.c.malloc(2 * text.length + 2));
    for (let i = 0; i < text.length; i++) heap.u16[(units >> 1) + i] = text.charCodeAt(i);
    this.widthOf = widthOf;
    heap.textHost = this;
    this.width = call(heap.c, units);
    heap.textHost = outer;
    heap.c.free(units);
    if (this.#errors.length > 0) throw this.#errors[0];
    if (Number.isNaN(this.width)) succeed(DCL_ERROR_MEMORY);
  }

  /** @type {(at: number, length: number, work: (part: string) => unknown) => unknown} */
  #answer(at, length, work) {
    const units = this.#heap.u16.subarray(at >> 1, (at >> 1) + length);
    try {
      if (this.#errors.length === 0) return work(Reflect.apply(String.fromCharCode, null, units));
    } catch (error) {
      this.#errors.push(error);
    }
    return 0;
  }

  /** @type {(at: number, length: number, segment: number, starts: number) => void} */
  findStarts(at, length, segment, starts) {
    this.#answer(at, length, (part) => {
      const granularity = segment === DCL_GRAPHEMES ? 'grapheme' : 'word';
      segmenters[segment] ??= new Intl.Segmenter(undefined, { granularity });
      for (const { index } of segmenters[segment].segment(part)) {
        this.#heap.u8[starts + index] |= segment;
      }
    });
  }

  /** @type {(at: number, length: number) => unknown} */
  measure(at, length) {
    return this.widthOf ? this.#answer(at, length, this.widthOf) : 0;
  }

  /** @type {(at: number, length: number) => void} */
  takeLine(at, length) {
    this.#answer(at, length, (line) => this.lines.push(line));
  }
}
