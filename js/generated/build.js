// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 21a24940cba82575b922bc80d3ffa72d76ef84ece6b0c22270f226d10f75e113

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '973e6e59';
