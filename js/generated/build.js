// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 56ec9c558771b61d0bc7c16518781c88c5af3a551f4793bb54fc895a62185386

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '8f2d1842';
