// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 91918bef7ed87390ef5df2702700fa4560fba1a3e6ac1bceb67ba0fb609d77cb

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '2c75453d';
