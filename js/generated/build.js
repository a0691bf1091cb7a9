// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 410df33a9c01adf91cb47f0ec3ade9bea07bbda3f1dcd1864eccd88eba978106

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'a4213bce';
