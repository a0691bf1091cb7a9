// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 15f829bb8e36d618c588a336c8ea6872e73cf0910408994160e90205f648a7a8

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '9e97027c';
