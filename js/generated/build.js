// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 483e1361853c9bd66aa459fd36e81239e7a73b0b8a9381aeb6e8fcdd6fba6af6

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '513a6258';
