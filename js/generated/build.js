// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 46f5fd6703536387bfde6d55e2d9060bdf2f9473e3b74d01c7125b93cccf37a1

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'ca4fddb3';
