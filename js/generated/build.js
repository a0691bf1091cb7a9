// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 0c8a1589c580866459afb601f55341ead2869f85a364ca51294f25240d69b8e4

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '847e341a';
