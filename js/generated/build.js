// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: b5a23014e5d2c99de8e16e7af93add42794497becdaa65a45a8bb0bcf494d601

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '9f6b9ea8';
