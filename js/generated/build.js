// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: dbb70317fe32383cdfc1226dc696291a942f5c4326435714ee1ab77c7401d215

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '2b0022aa';
