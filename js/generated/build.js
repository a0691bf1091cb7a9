// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 1fe352cceae15ccc2c057df47dd727eddf1a788f9ba5eea5ca78ba24d869806f

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'c30fea4e';
