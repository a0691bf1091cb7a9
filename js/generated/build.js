// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 20da6f5760edb3ecce2786e5445c23ddea5b6fe2e99f82e149f10a8f1a37805f

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '06048793';
