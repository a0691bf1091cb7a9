/**
 * @param {import('../runtime/heap.js').Heap} heap
 * @param {number} pointer to a dcl_view
 * @param {import('./types.js').View} view
 * @returns {number} its scale
 */
export function writeView(heap: import("../runtime/heap.js").Heap, pointer: number, view: import("./types.js").View): number;
