// Each bundler, told only the entry, the output folder and whether the target is a server.

import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import webpack from 'webpack';

async function runWebpack(options) {
  // Its advice on bundles over 244 KiB is off: size.test.js guards the size, and install.md tells of it.
  const stats = await promisify(webpack)({ mode: 'production', performance: false, ...options });
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  assert.deepEqual([...errors, ...warnings], []);
}

async function runEsbuild(options) {
  const { warnings } = await esbuild.build({ bundle: true, ...options });
  assert.deepEqual(warnings, []);
}

const runVite = (options) => vite.build({ configFile: false, logLevel: 'warn', ...options });

const copyPage = (project, out) => cpSync(join(project, 'index.html'), join(out, 'index.html'));

/** `page` builds index.html into `out`; `server` builds server.js and returns the file's name. */
export const BUNDLERS = {
  Vite: {
    page: (root, outDir) => runVite({ root, build: { outDir, emptyOutDir: false } }),
    async server(root, outDir) {
      const build = { ssr: 'server.js', outDir, emptyOutDir: false };
      await runVite({ root, build, ssr: { noExternal: true } });
      return 'server.js';
    },
  },
  webpack: {
    async page(context, path) {
      await runWebpack({ context, entry: './main.js', output: { path } });
      copyPage(context, path);
    },
    async server(context, path) {
      const output = { path, filename: 'server.cjs' };
      await runWebpack({ context, entry: './server.js', target: 'node', output });
      return 'server.cjs';
    },
  },
  esbuild: {
    async page(absWorkingDir, outdir) {
      const entryPoints = ['main.js', 'worker.js'];
      await runEsbuild({ absWorkingDir, entryPoints, outdir, format: 'esm' });
      copyPage(absWorkingDir, outdir);
    },
    async server(absWorkingDir, outdir) {
      const outfile = join(outdir, 'server.cjs');
      await runEsbuild({ absWorkingDir, entryPoints: ['server.js'], outfile, platform: 'node' });
      return 'server.cjs';
    },
  },
};
