// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 75245f8fa368f17b32235f0196ed691254dede8f52d4d69282a2cc2049024a6c

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '2e3ce9bc';
