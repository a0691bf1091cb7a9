// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 468b28c6349f5e3ca6c9402d8d5258b948b7fe02d7d9f99c58b661a5dda4b8ae

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'e94b411f';
