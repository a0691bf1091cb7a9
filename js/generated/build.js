// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 46e91d25d7c2ff4e1331f297d0a0b3b44f68e5e7aeed711cfbb16eecf62a456d

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '76a6f5a8';
