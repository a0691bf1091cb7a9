// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: e1f13b5bf4fa55a0ab9cfc31a97be52f2e986046f4388d7894a384d7e48767d5

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '52b961c0';
