// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: f981ebd6515f25e454b1f662d5f0631061e9423e068d9780d52893c32118e813

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'cbb29298';
