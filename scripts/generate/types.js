// The package's type declarations, from the JSDoc in js/.

import { existsSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { root, run, tool } from '../run.js';
import { checking, publish, read, stale } from './publish.js';

/** @param {string} folder */
function declarationsIn(folder) {
  if (!existsSync(join(root, folder))) return [];
  const names = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' });
  return names.filter((name) => name.endsWith('.d.ts'));
}

/** The declarations in build/types that the package's entries reach. The rest are not shipped. */
function publicDeclarations() {
  const entries = Object.values(JSON.parse(read('package.json').toString()).exports);
  const names = new Set(entries.flatMap(({ types }) => (types ? relative('js/types', types) : [])));
  const built = declarationsIn('build/types');
  for (const name of names) {
    const text = built.includes(name) ? read(join('build/types', name)).toString() : '';
    for (const [, path] of text.matchAll(/["'](\.[\w./-]+)\.js["']/g)) {
      names.add(join(dirname(name), `${path}.d.ts`));
    }
  }
  return built.filter((name) => names.has(name));
}

export function generateTypes() {
  rmSync(join(root, 'build/types'), { recursive: true, force: true });
  // Checking the types takes most of the time, and is a step of its own in `npm test`.
  run(tool('tsc'), ['-p', 'js', '--noCheck', '--outDir', 'build/types']);
  const names = publicDeclarations();
  for (const name of names) publish(join('js/types', name), read(join('build/types', name)));
  for (const name of declarationsIn('js/types').filter((old) => !names.includes(old))) {
    stale.push(join('js/types', name));
    if (!checking) rmSync(join(root, 'js/types', name));
  }
}
