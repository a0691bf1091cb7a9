// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 1e2e1a51e4777bbd1d284d1ad2728a55cc4a852361ccad46befe3a7f8c982753

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'bcd2f22d';
