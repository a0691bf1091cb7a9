// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 3523f052f347fd734c760772c6cb40b83d7762db912f7533a18dc41aff525198

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '9a99c43b';
