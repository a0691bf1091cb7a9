// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 6ea21e7e4cd2ac2bc56136d2656e74cad80cfadc2dfce3b0ee0c81b9f5ca77b9

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '266ecec0';
