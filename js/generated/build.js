// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: a418ce610787b7c1a750f8efc8ccf72bbb71fe17b8b914ea0a1b5b8bec8337b3

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'dfb02bc0';
