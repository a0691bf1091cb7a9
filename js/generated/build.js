// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: cdba529778b67df2e439e218698db3b07e720c58eefba28960c813c50672364d

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '2f04c109';
