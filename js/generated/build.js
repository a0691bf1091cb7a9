// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 77a41340f143c75864114cb19b5d767fe0f72068f841c21537ba1cc6f762fee3

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '0c8c8538';
