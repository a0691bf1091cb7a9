// Bundles pages. A page is a folder whose index.html loads main.js, built from main.js, .ts or .tsx.

import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { root } from './run.js';

/** The folder of every demo page, relative to demo/. */
export function demoPages() {
  const files = readdirSync(join(root, 'demo'), { recursive: true, encoding: 'utf8' });
  return files.filter((file) => file.endsWith('index.html') && !/^dist/.test(file)).map(dirname);
}

/**
 * Builds pages into `outdir` under their own paths. Imported styles become main.css, and a page's
 * worker.js is bundled beside it. A page's data.js runs here, in Node: what its default export
 * returns becomes data.json, and what an export NAME returns becomes NAME.json.
 * @param {string[]} pages folders relative to `base`
 * @param {string} outdir
 * @param {string} [base]
 */
export async function buildPages(pages, outdir, base = join(root, 'demo')) {
  const names = ['main.js', 'main.ts', 'main.tsx', 'worker.js'];
  await build({
    entryPoints: pages.flatMap((page) => names.map((n) => join(base, page, n))).filter(existsSync),
    outbase: base,
    outdir,
    bundle: true,
    minify: true,
    splitting: true,
    jsx: 'automatic',
    // The React example shows StrictMode, which acts only in React's development build.
    define: { 'process.env.NODE_ENV': '"development"' },
    // Leaflet's style sheet refers to its icons.
    loader: { '.png': 'dataurl' },
    format: 'esm',
    target: 'es2022',
    logLevel: 'warning',
  });
  for (const page of pages) {
    cpSync(join(base, page, 'index.html'), join(outdir, page, 'index.html'));
    const script = join(base, page, 'data.js');
    if (!existsSync(script)) continue;
    for (const [name, makeData] of Object.entries(await import(pathToFileURL(script).href))) {
      const file = `${name === 'default' ? 'data' : name}.json`;
      writeFileSync(join(outdir, page, file), JSON.stringify(await makeData()));
    }
  }
}
