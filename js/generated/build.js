// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 590b9f9fc6fc2649ec509fc08a626f612776b19ab59a8dee1a58a6729ba85057

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'f2dd701b';
