// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 960ffbb5b44e4501feaf2dbe72285fe7ba65c796488204aa76fa63c5baa00ef0

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'ff625798';
