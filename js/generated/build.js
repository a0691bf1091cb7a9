// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 1b1ee2f1cdc4118281604dfbc50e449eada2b3fa3e7fe45beaabffad83688fe2

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '92b857e2';
