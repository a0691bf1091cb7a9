// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: f59ad0e3733475f918fd507b77ed3c8f546c209ddbf87657b56940176dbcf1b8

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '3ae98429';
