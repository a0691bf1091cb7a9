// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 03e0cbb2af5e8518ecec30555021533dceecc0a3e8031131819268ce571e0bcc

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '238813c6';
