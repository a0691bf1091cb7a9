// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 3b16260df9e77db152056b1e3d69b9bbc8830a0eac48b8f5be50aa4f5e5dc723

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '5e2fd7a0';
