// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: dc0594d62cee7dfed426e6ab88bef52dc1afced1841d880309b3aefeddb15ded

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'b9955e2e';
