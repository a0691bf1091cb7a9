// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: b767c75a42fc05ee51b57f99df3daf280310075edf105c5286123ce15bc9b4bc

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'cd2d666e';
