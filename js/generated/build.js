// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 10e640ee6ed3ca696edbc5a991b1fdb17bbad66e25e86c2b43c967d8b2dca042

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '4be52785';
