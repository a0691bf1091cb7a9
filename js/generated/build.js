// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: d0d8965096092e0efae0ac81184fb1134f200375c8ee9ba756ae70f782be3ed8

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '508a0ee4';
