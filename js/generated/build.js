// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 27d87a04ab8d3e8c8b40d729abfe76248d87d52b23a8b9f49066f0df5b5d510c

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'b9955e2e';
