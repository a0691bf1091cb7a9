// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 0b6ce506c40d78bdd7bf77b4a6290fa609168ae3923aeb43f4bb8d11b2238859

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '099bd7cd';
