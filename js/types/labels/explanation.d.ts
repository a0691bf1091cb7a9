/**
 * @param {import('../runtime/heap.js').Heap} heap
 * @param {number} pointer to a dcl_explanation
 * @param {import('./records.js').Naming} naming
 * @returns {Explanation}
 */
export function readExplanation(heap: import("../runtime/heap.js").Heap, pointer: number, naming: import("./records.js").Naming): Explanation;
import type { Explanation } from './types.js';
