// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 74f26b9673d579353a98cfc5d3b45661fbf29f141680a5dfd35dccbeaadae595

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '30897ec8';
