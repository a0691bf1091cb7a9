// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: ce0581e6d62efaccca1063dcaf330cf373f07688795094e29c7ed7a90311771f

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '17fad785';
