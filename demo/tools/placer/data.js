// The paths of this project's own files and folders.

import { readdirSync } from 'node:fs';

const FOLDERS = ['bench', 'docs', 'include', 'js', 'scripts', 'src', 'tests', 'wasm'];

/** @param {string} folder */
function pathsIn(folder) {
  const url = new URL(`../../../${folder}`, import.meta.url);
  const names = readdirSync(url, { recursive: true, encoding: 'utf8' });
  return [folder, ...names.map((name) => `${folder}/${name.replaceAll('\\', '/')}`)];
}

export default () => FOLDERS.flatMap(pathsIn).sort();
