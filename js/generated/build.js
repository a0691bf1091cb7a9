// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 58f2963e8669b258b83c05a576256cd54d5b85c9d83074cc8bbae2925f5b69ec

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'ab22bf75';
