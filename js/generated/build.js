// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: ac1089f7f49bb88aa432324676664e27e44c58a9159df83033e11af5b568482d

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'c611c326';
