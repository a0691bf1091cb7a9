// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 4ce866e265559ee517d7724e2fa652c0951290c4e544e581f2f13c119ed79219

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'ca3633a8';
