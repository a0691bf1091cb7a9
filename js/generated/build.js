// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 84746d8bfb5ae1d16c1035a91e7be58cbe39ec53ac83b75894cf220af733c8e6

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '92bfba03';
