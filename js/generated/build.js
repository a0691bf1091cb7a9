// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 31c3c36082ddb98ea329211a54315b8ea56015d74cb5e48348d8786de3c9b28a

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '710d61e6';
