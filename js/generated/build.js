// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 65b7bac8fcbd9fb51c9fd50550a669e72fffc1dd1b1deef86ba7b0c767ce1595

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'ae50a87d';
