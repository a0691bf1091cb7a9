// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 2b3683c3363f0536a2fdcadd097962c6925af88257464be65920f3661ba604d3

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '08652e17';
