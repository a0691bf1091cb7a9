// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 596e4af80c75ecebaea874f494c59ef773789813013c5d0cc3b3d98feea9ebb1

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'bc76c339';
