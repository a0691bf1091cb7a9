// Bundles pages. A page is a folder whose index.html loads main.js, built from main.js or main.ts.

import { cpSync, existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { root } from './run.js';

/** The folder of every demo page, relative to demo/. */
export function demoPages() {
  const files = readdirSync(join(root, 'demo'), { recursive: true, encoding: 'utf8' });
  return files.filter((file) => file.endsWith('index.html') && !/^dist/.test(file)).map(dirname);
}

/**
 * Builds pages into `outdir` under their own paths. Imported styles become main.css, and a page's
 * worker.js is bundled beside it.
 * @param {string[]} pages folders relative to `base`
 * @param {string} outdir
 * @param {string} [base]
 */
export async function buildPages(pages, outdir, base = join(root, 'demo')) {
  const names = ['main.js', 'main.ts', 'worker.js'];
  await build({
    entryPoints: pages.flatMap((page) => names.map((n) => join(base, page, n))).filter(existsSync),
    outbase: base,
    outdir,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    logLevel: 'warning',
  });
  for (const page of pages)
    cpSync(join(base, page, 'index.html'), join(outdir, page, 'index.html'));
}
