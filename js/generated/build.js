// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 0588ac4109a0cc1624747341eaf7df9c038b5768d2ed3debc6ab3e884fdb27c8

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '5d4df07d';
